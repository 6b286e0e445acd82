"""All filters of work packages."""

from mockop.domain.attributes import CREATED_AT, UPDATED_AT
from mockop.domain.search.date_filters import DateFilter, TimeFilter
from mockop.domain.search.filters import OPTIONAL_CHOICE, IntegerFilter, WordsFilter
from mockop.domain.search.record_filters import RecordFilter
from mockop.domain.work_package_search import field_filters as fields
from mockop.domain.work_package_search import people_filters as people
from mockop.domain.work_package_search import project_filters as projects
from mockop.domain.work_package_search import relation_filters as relations
from mockop.domain.work_package_search import text_filters as texts
from mockop.domain.work_package_search.base_filters import WorkPackageFilter, on_link, on_value, reader
from mockop.domain.work_package_search.scope import Scope
from mockop.domain.work_package_search.storage_filters import storage_filters
from mockop.domain.work_packages import attributes


def working_in(scope: Scope, *, include_subprojects: bool = True) -> list[WorkPackageFilter]:
    """Every filter that a search understands, whether a schema offers it or not."""
    hidden = [relations.RelatableFilter(scope), people.shared_with_me(), *storage_filters(scope)]
    return [*_described(scope, include_subprojects), *hidden]


def offered_in(scope: Scope) -> list[WorkPackageFilter]:
    """The filters that schemas list, in OpenProject's order."""
    world, project = scope.world, scope.project
    backlog_roles = {type.backlogs for type in world.types}
    conditions = {
        "category": project and world.categories.where("project", project.id),
        "subprojectId": scope.subprojects,
        "onlySubproject": scope.subprojects,
        "sharedWithUser": scope.may("view_shared_work_packages"),
        "projectPhaseDefinition": scope.may("view_project_phases"),
        "backlogsWorkPackageType": scope.has_module("backlogs") and {"story", "task"} <= backlog_roles,
    }
    return [each for each in _described(scope, include_subprojects=True) if conditions.get(each.name, True)]


def known_to(scope: Scope) -> list[WorkPackageFilter]:
    """Those that can be looked up by name: also the custom fields that only a project can filter by."""
    return [*working_in(scope), *(fields.custom_field(scope, field) for field in scope.custom_fields)]


def _described(scope: Scope, include_subprojects: bool) -> list[WorkPackageFilter]:
    is_known = scope.admits_principal
    return [
        relations.ancestor(scope),
        on_link(scope, attributes.ASSIGNEE, admits=is_known, operators=OPTIONAL_CHOICE),
        people.assignee_or_group(scope),
        texts.attachment_content(scope),
        texts.attachment_name(scope),
        on_link(scope, attributes.AUTHOR, admits=is_known),
        _category(scope),
        on_value(TimeFilter, CREATED_AT),
        *(fields.custom_field(scope, field) for field in (scope.custom_fields if scope.project else ())),
        on_value(IntegerFilter, attributes.PERCENT_COMPLETE),
        on_value(DateFilter, attributes.DUE_DATE),
        on_value(fields.WorkFilter, attributes.WORK),
        people.member_of_group(scope),
        relations.OtherWorkPackagesFilter(scope, "id", "ID"),
        on_link(scope, attributes.PRIORITY, admits=lambda priority: priority.active),
        projects.project(scope, include_subprojects=include_subprojects),
        _phase(scope),
        on_link(scope, attributes.RESPONSIBLE, admits=is_known, operators=OPTIONAL_CHOICE),
        people.RoleFilter(scope),
        people.shared_with_user(scope),
        on_value(DateFilter, attributes.START_DATE),
        on_link(scope, attributes.STATUS, fields.StatusFilter),
        on_value(WordsFilter, attributes.SUBJECT),
        projects.subproject(scope),
        projects.only_subproject(scope),
        on_link(scope, attributes.TYPE, admits=scope.admits_type),
        on_value(TimeFilter, UPDATED_AT),
        on_link(scope, attributes.VERSION, admits=scope.admits_version, operators=OPTIONAL_CHOICE),
        people.WatcherFilter(scope),
        fields.DatesIntervalFilter(),
        relations.OtherWorkPackagesFilter(scope, "parent", "Parent", reader(attributes.PARENT)),
        *(relations.related(scope, name) for name in relations.RELATION_LABELS),
        on_value(WordsFilter, attributes.DESCRIPTION),
        texts.search(scope),
        texts.comment(scope),
        texts.subject_or_id(),
        relations.ManualSortFilter(scope),
        fields.is_milestone(scope),
        texts.typeahead(scope),
        on_value(fields.DurationFilter, attributes.DURATION),
        fields.BacklogTypeFilter(scope),
    ]


def _category(scope: Scope) -> WorkPackageFilter:
    project = scope.project
    return on_link(
        scope,
        attributes.CATEGORY,
        RecordFilter if project else fields.GlobalCategoryFilter,
        admits=lambda category: project is not None and category.project == project.id,
        operators=OPTIONAL_CHOICE,
    )


def _phase(scope: Scope) -> WorkPackageFilter:
    """No work package is in a phase."""
    return RecordFilter(
        scope.actor,
        "projectPhaseDefinition",
        "Project phase",
        lambda work_package: None,
        targets=("project_phase_definitions",),
        operators=OPTIONAL_CHOICE,
    )
