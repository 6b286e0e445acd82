from mockop.domain import reminders
from mockop.model.world import World


def test_the_clock_is_not_read_while_no_reminder_is_pending():
    world = World()
    reminders.fire_due(world)
    assert (world.clock.readings, world.revision) == (0, 0)
