"""Filters that look for words."""

import re
from collections.abc import Callable, Sequence

from mockop.domain.search.filters import Test, has_words
from mockop.domain.violations import BLANK, INVALID
from mockop.domain.work_package_search.base_filters import RuleFilter, WorkPackageFilter, with_id_in
from mockop.domain.work_package_search.scope import Scope
from mockop.model.records.files import Attachment
from mockop.model.records.queries import Condition
from mockop.model.records.work_packages import WorkPackage
from mockop.model.world import World

CONTAINS = ("~", "!~")
EVERYWHERE = ("**",)


class CombinedFilter(RuleFilter):
    """One that OpenProject builds from several others, each of which then complains too."""

    def faults(self, condition: Condition) -> list[str]:
        faults = super().faults(condition)
        return [*faults, INVALID] if BLANK in faults else faults


def comment(scope: Scope) -> WorkPackageFilter:
    return RuleFilter("comment", "Comment", CONTAINS, lambda values: _in_a_comment(scope.world, values[0]))


def _in_a_comment(world: World, words: str) -> Test[WorkPackage]:
    """Internal comments count for everybody, as they do in OpenProject."""
    matches = has_words(words)
    return with_id_in(each.work_package for each in world.activities if each.text and matches(each.text))


def attachment_name(scope: Scope) -> WorkPackageFilter:
    def rule(values: Sequence[str]) -> Test[WorkPackage]:
        return _in_an_attachment(scope.world, values[0], _name_of)

    return RuleFilter("attachmentFileName", "Attachment file name", CONTAINS, rule)


def attachment_content(scope: Scope) -> WorkPackageFilter:
    def rule(values: Sequence[str]) -> Test[WorkPackage]:
        return _in_an_attachment(scope.world, values[0], _text_of)

    return RuleFilter("attachmentContent", "Attachment content", CONTAINS, rule)


def _in_an_attachment(world: World, words: str, read: Callable[[Attachment], str]) -> Test[WorkPackage]:
    """Only whole words match here."""
    wanted = _whole_words(words)
    index: dict[int, set[str]] = world.memo(f"words of attachments by {read.__name__}", world.attachments)
    ids = []
    for attachment in world.attachments:
        if attachment.container and attachment.container.kind == WorkPackage.kind:
            if attachment.id not in index:
                index[attachment.id] = _whole_words(read(attachment))
            if wanted and wanted <= index[attachment.id]:
                ids.append(attachment.container.id)
    return with_id_in(ids)


def _name_of(attachment: Attachment) -> str:
    return attachment.name


def _text_of(attachment: Attachment) -> str:
    return attachment.content.decode(errors="replace") if attachment.content_type.startswith("text/") else ""


def _whole_words(text: str) -> set[str]:
    return set(re.findall(r"[^\W_]+", text.lower()))


def search(scope: Scope) -> WorkPackageFilter:
    def rule(values: Sequence[str]) -> Test[WorkPackage]:
        world, words = scope.world, values[0]
        matches, in_comment = has_words(words), _in_a_comment(world, words)
        in_name, in_text = (_in_an_attachment(world, words, read) for read in (_name_of, _text_of))
        return lambda each: (
            matches(each.subject)
            or matches(each.description)
            or in_comment(each)
            or in_name(each)
            or in_text(each)
        )

    return CombinedFilter("search", "Search", EVERYWHERE, rule)


def subject_or_id() -> WorkPackageFilter:
    def rule(values: Sequence[str]) -> Test[WorkPackage]:
        text = values[0].strip()
        matches = has_words(text)
        return lambda each: matches(each.subject) or str(each.id) == text

    return CombinedFilter("subjectOr", "Subject or ID", EVERYWHERE, rule)


def typeahead(scope: Scope) -> WorkPackageFilter:
    def has_word(word: str) -> Test[WorkPackage]:
        project_ids = {project.id for project in scope.world.projects if word in project.name.lower()}
        number = re.fullmatch(r"#?([0-9]+)", word)
        return lambda each: (
            each.project in project_ids
            or word in each.subject.lower()
            or (number is not None and number[1] in str(each.id))
        )

    def rule(values: Sequence[str]) -> Test[WorkPackage]:
        tests = [has_word(word) for word in set(" ".join(values).lower().split())]
        return lambda each: all(test(each) for test in tests)

    return RuleFilter("typeahead", "Autocomplete", EVERYWHERE, rule)
