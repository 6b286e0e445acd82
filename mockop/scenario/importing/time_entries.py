"""Logged time, and what it is spent on."""

from mockop.domain.iso import parse_time
from mockop.scenario.importing import custom_fields
from mockop.scenario.importing.harvest import BY_ID, Harvest
from mockop.scenario.importing.resource import Resource
from mockop.scenario.shapes.base import Values


async def read_time_entries(harvest: Harvest) -> None:
    used: dict[int, str] = {}
    for each in await harvest.list("/time_entries", "time entries", sortBy=BY_ID):
        if each.id_of("project") in harvest.tables["projects"]:
            harvest.add("time_entries", _entry(harvest, each))
            used |= {link.id: link.title for link in each.links("activity")}

    # The API has no list of activities. Those that nobody used can be found only if their ids are stock ones.
    for id in sorted({*used, *(each["id"] for each in harvest.stock["time_entry_activities"])}):
        if activity := await harvest.remote.get(f"/time_entries/activities/{id}"):
            harvest.add("time_entry_activities", activity.pick("id", "name", "position", "default"))
        elif id in used:
            harvest.add("time_entry_activities", {"id": id, "name": used[id] or f"Activity {id}"})


def _entry(harvest: Harvest, time_entry: Resource) -> Values:
    entry = time_entry.dated("hours", spent_on="spentOn") | {
        "project": time_entry.id_of("project"),
        "work_package": harvest.known("work_packages", time_entry.link("workPackage")),
        "user": harvest.person(time_entry.link("user")),
        "activity": time_entry.id_of("activity"),
        "comment": time_entry.text("comment"),
        "custom_fields": custom_fields.values_of(harvest, time_entry),
    }
    if "startTime" in time_entry:
        harvest.settings["track_start_and_end_times"] = True
    # The user's time zone is hidden, so a start is kept only where UTC puts it on the same day.
    if time_entry.text("startTime").startswith(time_entry["spentOn"]):
        start = parse_time(time_entry["startTime"])
        entry |= {"start_minute": 60 * start.hour + start.minute, "time_zone": "Etc/UTC"}
    return entry
