"""Weekdays, holidays and the days of the calendar."""

from mockop.api.kit.call import Call
from mockop.api.kit.collections import collection
from mockop.api.kit.hal import href, link, with_query
from mockop.api.kit.listing import Listing
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.domain.days import WEEKDAYS, Day, days_asked_for, holiday_range
from mockop.domain.errors import bad_request, found, not_found
from mockop.domain.iso import parse_date
from mockop.domain.search.date_filters import DateFilter
from mockop.domain.search.filters import BooleanFilter
from mockop.model.records.catalogue import NonWorkingDay

routes = Routes()

DAY_FILTERS = [
    DateFilter[Day]("date", "Date", lambda day: day.date, operators=["<>d"]),
    BooleanFilter[Day]("working", "Working", lambda day: day.working),
]
HOLIDAY_FILTERS = [DateFilter[NonWorkingDay]("date", "Date", lambda day: day.date, operators=["<>d"])]


@routes.get("/days")
def list_days(call: Call) -> Json:
    listing = Listing(call, DAY_FILTERS)
    days = listing.matching(days_asked_for(call.actor, listing.conditions))
    return collection(with_query(href("/days"), listing.parameters), call.represent_all(reversed(days)))


@routes.get("/days/week")
def list_weekdays(call: Call) -> Json:
    return collection(href("/days/week"), [read_weekday(call, number) for number in range(1, 8)])


@routes.get("/days/week/{id}")
def read_weekday(call: Call, number: int) -> Json:
    if not 1 <= number <= 7:
        raise not_found(f"there is no weekday {number}")
    own = _weekday_link(call, number)
    working = number in call.world.settings.working_days
    return {
        "_type": "WeekDay",
        "day": number,
        "name": own["title"],
        "working": working,
        "_links": {"self": own},
    }


@routes.get("/days/non_working")
def list_holidays(call: Call) -> Json:
    listing = Listing(call, HOLIDAY_FILTERS)
    holidays = sorted(listing.matching(call.world.non_working_days), key=lambda holiday: holiday.date)
    first, last = holiday_range(call.actor, listing.conditions)
    within = [holiday for holiday in holidays if first <= holiday.date <= last]
    return collection(with_query(href("/days/non_working"), listing.parameters), call.represent_all(within))


@routes.get("/days/non_working/{date}")
def read_holiday(call: Call, date: str) -> Json:
    try:
        holiday = call.world.non_working_days.first("date", parse_date(date))
    except ValueError as error:
        raise bad_request("date is invalid") from error
    return call.represent(found(holiday, f"holiday on {date}"))


@routes.represents(Day)
def represent_day(call: Call, day: Day) -> Json:
    weekday = _weekday_link(call, day.date.isoweekday())
    holidays = call.world.non_working_days.where("date", day.date)
    name = weekday["title"]
    links: Json = {"self": link(href(f"/days/{day.date}"), title=name), "weekday": weekday}
    if not day.working:
        weekly = [] if day.date.isoweekday() in call.world.settings.working_days else [weekday]
        links["nonWorkingReasons"] = weekly + [_holiday_link(holiday) for holiday in holidays]
    return {"_type": "Day", "date": day.date, "name": name, "working": day.working, "_links": links}


@routes.represents(NonWorkingDay)
def represent_holiday(call: Call, holiday: NonWorkingDay) -> Json:
    return {
        "_type": "NonWorkingDay",
        "id": holiday.id,
        "name": holiday.name,
        "date": holiday.date,
        "_links": {"self": _holiday_link(holiday)},
    }


def _weekday_link(call: Call, number: int) -> Json:
    return link(href(f"/days/week/{number}"), title=call.translate(WEEKDAYS[number - 1]))


def _holiday_link(holiday: NonWorkingDay) -> Json:
    return link(href(f"/days/non_working/{holiday.date}"), title=holiday.name)
