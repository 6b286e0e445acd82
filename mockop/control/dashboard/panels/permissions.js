import { act } from "../actions.js";
import { arrowKeys, fill, fillOptions, h } from "../dom.js";
import { watch } from "../live.js";
import { get, send } from "../server.js";
import { card, contains, empty, searchBox } from "../widgets.js";
import { switchesCard } from "./switches.js";

export const title = "Permissions";
export const summary =
  "What each user may do now. A click adds a switch that outranks their roles, or takes it back.";

const MAX_COLUMNS = 12;

export async function open(signal) {
  const [grid, note] = [h("div.scrolling.grid"), h("footer.muted")];
  const placeTabStop = arrowKeys(grid);
  const scope = h("select", { "aria-label": "Project", onchange: () => act(() => {}) });
  const permissionSearch = searchBox("Find a permission", draw);
  const userSearch = searchBox("Find a user", draw);
  let shown;

  async function load() {
    const [{ users, projects }, { permissions: switches }] = await Promise.all([
      get("/overview"),
      get("/permissions"),
    ]);
    const wanted = scope.length ? scope.value : projects[0]?.identifier;
    const project = projects.find(({ identifier }) => identifier === wanted);
    const { modules, held } = await get("/permissions/held", { project: project?.identifier });
    const scopes = [
      ...projects.map(({ identifier, name }) => [identifier, name]),
      ["", "(global permissions)"],
    ];
    return { users, scopes, project, switches, modules, held };
  }

  function draw() {
    const found = shown.users.filter((user) => contains([user.login, user.name], userSearch.value));
    const users = found.slice(0, MAX_COLUMNS);
    const modules = shown.modules.filter(({ enabled }) => enabled);
    const groups = modules
      .map((module) => group(shown, module, users, permissionSearch.value))
      .filter(Boolean);
    const heads = users.map((user) => h("th", { scope: "col", title: user.name }, user.login));
    const head = h("thead", h("tr", h("th", { scope: "col" }, "Permission"), heads));
    fill(grid, groups.length && users.length ? h("table", head, groups) : empty("Nothing matches."));
    const notes = [
      "A ring marks a switch.",
      shown.project?.archived && "The project is archived, so nobody may do anything.",
      modules.length < shown.modules.length && "Modules that are off are left out.",
      found.length > users.length && `Search to see the other ${found.length - users.length} users.`,
    ];
    fill(note, notes.filter(Boolean).join(" "));
    placeTabStop();
  }

  await watch(signal, load, (loaded) => {
    shown = loaded;
    fillOptions(scope, shown.scopes, shown.project?.identifier ?? "");
    draw();
  });
  return [
    card("Who may do what", [scope, permissionSearch, userSearch], grid, note),
    await switchesCard(signal),
  ];
}

function group(shown, module, users, search) {
  const rows = module.permissions
    .filter((permission) => contains([permission], search.trim().replaceAll(" ", "_")))
    .map((permission) => {
      const cells = users.map((user) => h("td", cell(shown, user, permission)));
      const words = permission.split(/(?<=_)/).map((word) => [word, h("wbr")]);
      return h("tr", h("th", { scope: "row" }, h("code", words)), cells);
    });
  const name = h("th", { scope: "rowgroup", colspan: users.length + 1 }, module.name.replaceAll("_", " "));
  return rows.length > 0 && h("tbody", h("tr.group", name), rows);
}

function cell({ project, switches, held }, user, permission) {
  const isHeld = held[user.login]?.includes(permission) ?? false;
  const isStuck = user.status === "locked" || Boolean(project?.archived);
  const isSwitched = switches.some(
    (each) => isFor(each, user, project) && namesOf(each).includes(permission),
  );
  const name = `${permission} for ${user.login}`;
  return h(`button.cell.toggle${isSwitched ? ".switched" : ""}`, {
    role: "switch",
    "aria-label": name,
    "aria-checked": `${isHeld}`,
    "aria-disabled": `${isStuck}`,
    "data-key": name,
    title: user.status === "locked" ? `${user.login} is locked` : name,
    onclick: () => isStuck || act(() => set(user, project, permission, !isHeld)),
  });
}

/** First take back the cell's own switch, so that two clicks leave nothing behind. */
async function set(user, project, permission, wanted) {
  const { permissions: switches } = await get("/permissions");
  for (const each of switches) {
    const isOwn = isFor(each, user, project) && namesOf(each).join() === permission;
    if (isOwn) await send("DELETE", `/permissions/${each.id}`);
  }
  const { held } = await get("/permissions/held", { project: project?.identifier });
  if (held[user.login].includes(permission) === wanted) return;
  await send("POST", "/permissions", {
    user: user.id,
    project: project?.id,
    [wanted ? "grant" : "deny"]: [permission],
  });
}

/** A switch names a record as a scenario does: by its key, or else by its id. */
function isFor(rule, user, project) {
  const places = [project?.identifier, project?.id];
  return [user.login, user.id].includes(rule.user) && places.includes(rule.project ?? undefined);
}

function namesOf({ grant = [], deny = [] }) {
  return [...grant, ...deny];
}
