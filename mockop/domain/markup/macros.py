"""What the editor's `<macro>` elements and the `{{opSetting:…}}` placeholders become."""

import re

from mockop.domain.markup.elements import Element, escape, tag
from mockop.domain.markup.links import CLASS
from mockop.domain.markup.scope import Scope

# The browser fills these in.
WIDGETS = {"embedded-table": "opce-macro-embedded-table", "github_pull_request": "opce-github-pull-request"}
NEW_WORK_PACKAGE = "create_work_package_link"
INCLUDED_PAGE = "include_wiki_page"
SETTING = re.compile(r"\{\{opSetting:(host\\?_name|base\\?_url)\}\}")


def with_settings(scope: Scope, text: str) -> str:
    host = scope.origin.partition("://")[2]
    return SETTING.sub(lambda setting: scope.origin if setting[1].startswith("base") else host, text)


def expand(scope: Scope, macro: Element) -> str:
    """One that is unknown stays as it is."""
    classes = macro.attributes.get("class", "").split()
    if NEW_WORK_PACKAGE in classes:
        return _new_work_package_link(scope, macro)
    if INCLUDED_PAGE in classes:
        return _failure(scope, INCLUDED_PAGE, scope.translate("The macro does no longer exist."))
    for name, widget in WIDGETS.items():
        if name in classes:
            kept = " ".join(each for each in classes if each != "op-uc-placeholder")
            return tag(widget, macro.attributes | {"class": kept}, macro.content)
    return str(macro)


def _new_work_package_link(scope: Scope, macro: Element) -> str:
    project = scope.project
    if project is None:
        cause = scope.translate("Calling create_work_package_link macro from outside project context.")
        return _failure(scope, NEW_WORK_PACKAGE, cause)
    href = f"/projects/{project.identifier}/work_packages/new"
    text = scope.translate("New work package")
    if name := macro.attributes.get("data-type"):
        type_id = next((id for id in project.types if scope.world.types[id].name == name), None)
        if type_id is None:
            template = "No type found with name '{type}' in project '{project}'."
            cause = scope.translate(template, type=name, project=project.name)
            return _failure(scope, NEW_WORK_PACKAGE, cause)
        href, text = f"{href}?type={type_id}", scope.translate("New {type}", type=name)
    if macro.attributes.get("data-classes") == "button":
        return tag("a", {"class": f"button {CLASS}", "href": href, "target": "_top"}, escape(text))
    return tag("a", {"href": href, "target": "_top", "class": CLASS}, escape(text))


def _failure(scope: Scope, name: str, cause: str) -> str:
    text = scope.translate("Error executing the macro {name} ({cause})", name=name, cause=cause)
    return tag("macro", {"class": "macro-unavailable", "data-macro-name": name}, escape(text))
