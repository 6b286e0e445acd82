"""The groups in which OpenProject's own form shows the attributes of a type."""

from mockop.domain import custom_fields
from mockop.domain.work_packages.attributes import is_story
from mockop.model.records.catalogue import WorkPackageType
from mockop.model.records.projects import Project
from mockop.model.world import World


def attribute_groups(world: World, project: Project, type: WorkPackageType) -> dict[str, list[str]]:
    """The names of the attributes that apply in this project, by the label of their group."""
    has_costs = "costs" in project.modules
    has_backlog = is_story(world, project.id, type.id)
    applying = custom_fields.attributes_of(custom_fields.of_work_package(world, project.id, type.id))
    estimates = ["estimatedTime", "remainingTime", "percentageDone", "spentTime"]
    groups = {
        "People": ["assignee", "responsible"],
        "Estimates and progress": estimates + (["storyPoints"] if has_backlog else []),
        "Details": ["priority", "version", "category", "projectPhase", "date"],
        "Other": (["position"] if has_backlog else []) + [attribute.name for attribute in applying],
        "Costs": ["costsByType", "laborCosts", "materialCosts", "overallCosts"] if has_costs else [],
    }
    if type.milestone:
        del groups["Estimates and progress"]
    if type.backlogs != "story" and not world.custom_fields.first("types", type.id):
        del groups["Other"]

    # A scenario calls a custom field by its own name.
    names = {attribute.label: attribute.name for attribute in applying}
    for label, members in groups.items():
        first = [names.get(name, name) for name in type.attribute_groups.get(label, ())]
        groups[label] = [name for name in dict.fromkeys([*first, *members]) if name in members]
    return groups
