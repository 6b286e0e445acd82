from datetime import date, timedelta

from hypothesis import given
from hypothesis import strategies as st

from mockop.domain.working_days import WorkingDays
from mockop.model.records.catalogue import NonWorkingDay
from mockop.model.world import World

days = st.dates(date(2027, 1, 1), date(2027, 3, 31))


@given(
    st.sets(st.integers(1, 7), min_size=1), st.sets(days), days, st.integers(1, 60), st.sampled_from([1, -1])
)
def test_leaping_by_weeks_ends_where_counting_day_by_day_does(weekdays, holidays, start, count, step):
    world = World()
    world.configure(world.settings.replace(working_days=tuple(weekdays)))
    for id, holiday in enumerate(sorted(holidays), 1):
        world.put(NonWorkingDay(id=id, name="Holiday", date=holiday))
    calendar = (start + timedelta(step * offset) for offset in range(1000))
    working = [day for day in calendar if day.isoweekday() in weekdays and day not in holidays]

    end = WorkingDays(world).nth(start, step * count)
    assert end == working[count - 1]
    assert WorkingDays(world).count(min(start, end), max(start, end)) == count
