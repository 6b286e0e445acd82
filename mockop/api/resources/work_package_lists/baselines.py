"""A work package at several timestamps: as it was at the last, with what differed at each of the others."""

import re
from collections.abc import Callable, Sequence
from urllib.parse import quote

from mockop.api.kit.call import Call
from mockop.api.kit.hal import href_of, link
from mockop.api.kit.reply import Json
from mockop.domain.actor import Actor
from mockop.domain.errors import bad_request, internal_error
from mockop.domain.work_package_search import timestamps
from mockop.domain.work_package_search.finder import Finder
from mockop.domain.work_package_search.past import Past
from mockop.model.records.work_packages import WorkPackage

COMPARED = re.compile(
    r"subject|startDate|dueDate|date|customField\d+"
    r"|assignee|responsible|project|status|priority|type|version|parent"
)
NOT_YET_THERE = {"subject": "", "startDate": None, "dueDate": None}


def absolute(actor: Actor, asked: Sequence[str]) -> str:
    """As links carry timestamps, so that they mean the same when they are followed later."""
    moments = (timestamps.moment_of(actor, timestamp) for timestamp in asked)
    return ",".join(moment.isoformat(timespec="seconds").replace("+00:00", "Z") for moment in moments)


def represent_as_requested(call: Call, work_package: WorkPackage) -> Json:
    """A work package that is read alone, at the request's `timestamps`."""
    try:
        asked = timestamps.parse_all((call.param("timestamps") or "").split(","))
    except timestamps.TimestampError as error:
        raise internal_error(str(error)) from error
    if forbidden := timestamps.forbidden(call.actor, asked):
        raise bad_request(timestamps.refusal(forbidden))
    if not timestamps.are_historic(asked):
        return call.represent_alone(work_package)
    return Baseline(call, asked).represent(work_package, call.represent_alone)


class Baseline:
    """With a finder, each timestamp also says whether the work package passed its filters then."""

    def __init__(self, call: Call, asked: Sequence[str], finder: Finder | None = None) -> None:
        self.call = call
        self.asked = asked
        self.finder = finder
        self.pasts = [Past(call.actor, timestamp) for timestamp in asked]

    def shown_state(self, work_package: WorkPackage) -> WorkPackage:
        """As in OpenProject, its custom fields keep today's values."""
        state = self.pasts[-1].state_of(work_package) or work_package
        return state.replace(custom_fields=work_package.custom_fields, watchers=work_package.watchers)

    def represent(self, work_package: WorkPackage, represent: Callable[[WorkPackage], Json]) -> Json:
        states = [past.state_of(work_package) for past in self.pasts]
        last = self.call.represent(states[-1]) if states[-1] else None
        entries = [
            self._entry(timestamp, state, last) for timestamp, state in zip(self.asked, states, strict=True)
        ]
        if states[-1] is None:
            entries[-1] |= NOT_YET_THERE
        shown = self.shown_state(work_package)
        json = represent(shown)
        return json | {
            "_meta": entries[-1]["_meta"],
            "_embedded": json.get("_embedded", {}) | {"attributesByTimestamp": entries},
            "_links": json["_links"] | {"self": self._self_link(shown, self.asked)},
        }

    def _entry(self, timestamp: str, state: WorkPackage | None, last: Json | None) -> Json:
        meta = {"exists": state is not None, "timestamp": timestamp}
        if self.finder:
            meta["matchesFilters"] = self.finder.passes(state)
        if state is None:
            return {"_meta": meta}
        then = self.call.represent(state)
        links = {"self": self._self_link(state, [timestamp]), "schema": then["_links"]["schema"]}
        links |= _changed(then["_links"], last and last["_links"])
        return {"_meta": meta, **_changed(then, last), "_links": links}

    def _self_link(self, state: WorkPackage, asked: Sequence[str]) -> Json:
        target = href_of(state)
        if timestamps.are_historic(asked):
            target += "?timestamps=" + quote(absolute(self.call.actor, asked))
        return link(target, title=state.subject)


def _changed(then: Json, last: Json | None) -> Json:
    """Where there was no work package at the last timestamp, all but custom fields count as different."""
    compared = {name: value for name, value in then.items() if COMPARED.fullmatch(name)}
    if last is None:
        return {name: value for name, value in compared.items() if not name.startswith("customField")}
    return {name: value for name, value in compared.items() if value != last.get(name)}
