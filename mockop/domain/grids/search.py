"""Finding grids by their page."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from mockop.domain.actor import Actor
from mockop.domain.grids import access
from mockop.domain.search.filters import ChoiceFilter, Filter, Test
from mockop.model.records.grids import Grid
from mockop.model.world import World


class ScopeFilter(ChoiceFilter[Grid]):
    def comparison(self, actor: Actor, symbol: str, values: Sequence[str]) -> Test[Any]:
        return super().comparison(actor, symbol, [access.usual_scope(actor.world, each) for each in values])


def filters(world: World) -> list[Filter[Grid]]:
    return [
        ScopeFilter(name, label, partial(access.scope_of, world), operators=["="], allows=access.is_scope)
        for name, label in (("scope", "Scope"), ("page", "Page"))
    ]
