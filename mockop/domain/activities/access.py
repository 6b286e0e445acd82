"""Who sees and who edits which activities."""

from mockop.domain.actor import Actor
from mockop.domain.errors import found, not_found
from mockop.model.records.activities import Activity
from mockop.model.records.work_packages import WorkPackage
from mockop.model.world import World


def project_of(world: World, activity: Activity) -> int:
    """Where the work package is now, not where it was then."""
    return world.work_packages[activity.work_package].project


def permission_to_see(activity: Activity) -> str:
    return "view_internal_comments" if activity.internal else "view_work_packages"


def is_visible(actor: Actor, activity: Activity) -> bool:
    project_id = project_of(actor.world, activity)
    return actor.may(project_id, "view_work_packages") and actor.may(project_id, permission_to_see(activity))


def find_visible(actor: Actor, id: int) -> Activity:
    activity = found(actor.world.activities.get(id), f"activity {id}")
    if not is_visible(actor, activity):
        raise not_found(actor.lacks(project_of(actor.world, activity), permission_to_see(activity)))
    return activity


def listed(actor: Actor, work_package: WorkPackage) -> list[Activity]:
    """By version. Internal comments are listed only where the project has them switched on."""
    project = actor.world.projects[work_package.project]
    with_internal = project.internal_comments and actor.may(project.id, "view_internal_comments")
    history = actor.world.activities.where("work_package", work_package.id)
    shown = [activity for activity in history if with_internal or not activity.internal]
    return sorted(shown, key=lambda activity: activity.version)


def permissions_to_edit(actor: Actor, activity: Activity) -> tuple[str, ...]:
    """Any one of them will do."""
    if activity.internal:
        anyones, own = "edit_others_internal_comments", "edit_own_internal_comments"
    else:
        anyones, own = "edit_work_package_comments", "edit_own_work_package_comments"
    return (own, anyones) if activity.author == actor.id else (anyones,)


def may_edit(actor: Actor, activity: Activity) -> bool:
    return actor.may(project_of(actor.world, activity), *permissions_to_edit(actor, activity))
