"""How a new work package takes over links that had none."""

from collections.abc import Iterable

from mockop.domain.actor import Actor
from mockop.domain.attributes import Attribute, Format
from mockop.domain.violations import DOES_NOT_EXIST, Violations
from mockop.model.records.work_packages import WorkPackage

FILE_LINKS = Attribute("fileLinks", "File links", Format.LINK, targets=("file_links",), many=True)


def claim(actor: Actor, work_package: WorkPackage, ids: Iterable[int], violations: Violations) -> None:
    """An unknown id is skipped."""
    links = [link for id in dict.fromkeys(ids) if (link := actor.world.file_links.get(id))]
    if links and work_package.project in actor.world.projects:
        actor.require(work_package.project, "manage_file_links")
    if any(link.work_package is not None or link.creator != actor.id for link in links):
        violations.add(FILE_LINKS, DOES_NOT_EXIST)
        return
    for link in links:
        actor.world.put(link.replace(work_package=work_package.id))
