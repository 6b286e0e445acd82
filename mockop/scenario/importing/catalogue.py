"""Settings, and the lists that an administrator keeps."""

from mockop.scenario.importing.harvest import Harvest
from mockop.scenario.importing.remote import CopyError
from mockop.scenario.importing.resource import Resource

ALL_YEARS = [{"date": {"operator": "<>d", "values": ["2000-01-01", "2099-12-31"]}}]
FLAGS = {
    "statuses": {
        "closed": "isClosed",
        "read_only": "isReadonly",
        "excluded_from_totals": "excludedFromTotals",
        "percent_complete": "defaultDoneRatio",
    },
    "priorities": {"active": "isActive"},
    "types": {"milestone": "isMilestone", "created_at": "createdAt", "updated_at": "updatedAt"},
}


async def read_settings(harvest: Harvest) -> None:
    remote = harvest.remote
    root = await remote.get("")
    if root is None or root.get("_type") != "Root":
        raise CopyError(f"there is no OpenProject API at {remote.site}/api/v3; give its home page's address")
    me = await remote.get("/users/me") if root.link("user") else None
    if me is None:
        raise CopyError(f"{remote.site} takes the request for a visitor's; does a proxy drop the key?")
    harvest.me = me
    harvest.person(root.link("user"))
    harvest.settings |= root.pick(instance_name="instanceName")
    harvest.settings |= (await remote.get("/configuration") or Resource()).pick(
        attachment_max_size="maximumAttachmentFileSize",
        per_page_options="perPageOptions",
        hours_per_day="hoursPerDay",
    )
    # The copy should not send a browser to Gravatar unless the original does.
    harvest.settings["gravatar"] = "gravatar.com" in me.text("avatar")

    if week := [day["day"] for day in await harvest.list("/days/week", "the working week") if day["working"]]:
        harvest.settings["working_days"] = week
    for id, day in enumerate(await harvest.list("/days/non_working", "holidays", filters=ALL_YEARS), 1):
        harvest.add("non_working_days", {"id": id} | day.pick("id", "name", "date"))


async def read_catalogue(harvest: Harvest) -> None:
    for kind, flags in FLAGS.items():
        for each in await harvest.list(f"/{kind}", kind):
            harvest.add(kind, each.pick("id", "name", "position", "color", default="isDefault", **flags))

    # Workflows are hidden. A stock type keeps the stock one as long as the statuses are the stock ones too.
    stock_types = {type["name"]: type for type in harvest.stock["types"]}
    has_stock_statuses = _names(harvest, "statuses") == {each["name"] for each in harvest.stock["statuses"]}
    taken_over = ["backlogs", "attribute_groups", *(["statuses"] if has_stock_statuses else [])]
    for type in harvest.tables["types"].values():
        type |= {key: value for key, value in stock_types.get(type["name"], {}).items() if key in taken_over}


def _names(harvest: Harvest, kind: str) -> set[str]:
    return {entry["name"] for entry in harvest.tables[kind].values()}
