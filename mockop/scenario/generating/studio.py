"""What all makers work with."""

from mockop.model.world import World
from mockop.scenario.format.defaults import first_admin
from mockop.scenario.generating.custom_values import CustomValueMaker
from mockop.scenario.generating.timeline import Timeline
from mockop.scenario.generating.writer import Writer


class Studio:
    def __init__(self, world: World, locale: str, seed: int) -> None:
        self.world = world
        self.writer = Writer(locale, seed)
        self.dice = self.writer.dice
        self.timeline = Timeline(world)
        self.custom_values = CustomValueMaker(world, self.writer, self.timeline)
        # Who does what no member may do.
        self.admin = first_admin(world)
