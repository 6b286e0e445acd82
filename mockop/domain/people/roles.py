"""The filters of the list of roles."""

from collections.abc import Sequence
from operator import attrgetter
from typing import Any

from mockop.domain.actor import Actor
from mockop.domain.search.filters import BooleanFilter, ChoiceFilter, Filter, Test
from mockop.model.records.access import Role
from mockop.model.records.queries import Condition

OF_STRANGERS = ("non_member", "anonymous")


class UnitFilter(ChoiceFilter[Role]):
    """Non member and Anonymous are neither found by `= project` nor by `! project`."""

    def own_test(self, actor: Actor, condition: Condition) -> Test[Role]:
        is_wanted = condition.operator == "="
        if condition.values[0] == "system":
            return lambda role: role.is_global == is_wanted
        if is_wanted:
            return lambda role: not (role.is_global or role.builtin)
        return lambda role: role.is_global or role.builtin not in (None, *OF_STRANGERS)


class GrantableFilter(BooleanFilter[Role]):
    """The roles of shares are neither `t` nor `f`."""

    def comparison(self, actor: Actor, symbol: str, values: Sequence[str]) -> Test[Any]:
        return lambda builtin: builtin is None if values[0] == "t" else builtin in OF_STRANGERS


def filters() -> list[Filter[Role]]:
    return [
        UnitFilter(
            "unit", "Unit", attrgetter("is_global"), allows=lambda value: value in ("project", "system")
        ),
        GrantableFilter("grantable", "Grantable role", attrgetter("builtin")),
        BooleanFilter(
            "allowsBecomingAssignee",
            "Allows becoming assignee",
            lambda role: "work_package_assigned" in role.permissions,
        ),
    ]
