"""What the key `generate` holds. Every scenario imports this, so it imports nothing slow."""

from typing import Annotated

from msgspec import Meta

from mockop.model.record import Value
from mockop.model.world import World
from mockop.scenario import collector
from mockop.scenario.generating.errors import UnfitError
from mockop.scenario.problems import Place, refusal


class Recipe(Value, frozen=True, kw_only=True):
    seed: Annotated[int, Meta(ge=0, le=2**53)] = 1
    projects: Annotated[int, Meta(ge=0, le=1_000)] = 5
    users: Annotated[int, Meta(ge=0, le=10_000)] = 12
    work_packages: Annotated[int, Meta(ge=0, le=100_000)] = 200
    locale: str = "en_US"

    @collector.paused()
    def add_to(self, world: World, place: Place) -> None:
        from mockop.scenario.generating.populating import populate

        try:
            populate(world, self)
        except UnfitError as error:
            raise refusal(place, f"generate: {error}") from None
