// The list of switches, under the grid of permissions. It also takes those that no cell stands for.

import { form } from "../actions.js";
import { fill, fillOptions, h } from "../dom.js";
import { watch } from "../live.js";
import { get, send } from "../server.js";
import { badge, button, card, field, submit, table } from "../widgets.js";

export async function switchesCard(signal) {
  const list = h("div.scrolling");
  const who = h("select", { name: "who" });
  const project = h("select", { name: "project" });
  const effect = h(
    "select",
    { name: "effect" },
    ["deny", "grant"].map((name) => h("option", name)),
  );
  const names = h("input.mono", {
    name: "names",
    required: true,
    placeholder: "edit_work_packages, log_time",
  });

  function drawChoices({ users, groups, roles, projects }) {
    const choice = (fields, label) => [JSON.stringify(fields), label];
    fillOptions(who, [
      choice({}, "Everyone"),
      ...roles.map((role) => choice({ role }, `Role ${role}`)),
      ...groups.map((user) => choice({ user }, `Group ${user}`)),
      ...users.map(({ id, login }) => choice({ user: id }, `User ${login}`)),
    ]);
    fillOptions(project, [
      choice({}, "All projects"),
      ...projects.map(({ id, name }) => choice({ project: id }, name)),
    ]);
  }

  function drawList({ permissions }) {
    fill(list, table(["For", "In", "Effect", ""], permissions.map(row), "No switches: roles alone decide."));
  }

  await Promise.all([
    watch(signal, loadChoices, drawChoices),
    watch(signal, () => get("/permissions"), drawList),
  ]);
  const fields = [
    field("For", who),
    field("In", project),
    field("Effect", effect),
    field("Permissions", names),
  ];
  const adding = h("div.padded.ruled", form(add, h("div.fields", fields, submit("Add switch"))));
  return card(
    "Switches",
    button("Remove all", () => send("DELETE", "/permissions")),
    list,
    adding,
  );
}

async function loadChoices() {
  const { projects, ...overview } = await get("/overview");
  return { ...overview, projects: projects.map(({ id, name }) => ({ id, name })) };
}

async function add({ who, project, effect, names }) {
  const permissions = names.split(/[\s,]+/).filter(Boolean);
  await send("POST", "/permissions", { ...JSON.parse(who), ...JSON.parse(project), [effect]: permissions });
}

function row({ id, user, role, project, grant = [], deny = [] }) {
  const effect = (verb, names, tone) =>
    names.length > 0 && h("p", badge(verb, tone), " ", h("code", names.join(", ")));
  const remove = button("Remove", () => send("DELETE", `/permissions/${id}`), { of: `switch ${id}` });
  return h(
    "tr",
    h("td.tight", user ?? (role ? `Role ${role}` : "Everyone")),
    h("td.tight", project ?? "All projects"),
    h("td", effect("grant", grant, "good"), effect("deny", deny, "bad")),
    h("td.actions", remove),
  );
}
