import { act } from "../actions.js";
import { fill, h } from "../dom.js";
import { watch } from "../live.js";
import { get } from "../server.js";
import { addressOf, badge, button, card, searchBox, table } from "../widgets.js";

export const title = "Projects";
export const summary = "Everything that the server holds now, whoever may see it.";

const PAGE_SIZE = 25;

export async function open(signal) {
  const [tree, list, pager] = [h("div.tree"), h("div.scrolling"), h("footer")];
  const search = searchBox("Subject or #id", () => act(() => show({ search: search.value })));
  let wanted = { project: "", search: "", skip: 0 };

  function show(change) {
    wanted = { ...wanted, skip: 0, ...change };
  }

  async function load() {
    const { projects } = await get("/overview");
    // A reset may have taken the project or the page away.
    if (wanted.project && !projects.some((each) => each.identifier === wanted.project)) show({ project: "" });
    const asked = wanted;
    const page = await get("/work_packages", { ...asked, limit: PAGE_SIZE });
    if (!asked.skip || page.work_packages.length) return { projects, ...page, ...asked };
    show({});
    return load();
  }

  function draw({ projects, work_packages: rows, total, project: chosen, skip }) {
    const choice = ({ identifier, name, work_packages, ...project }) => {
      const onclick = () => act(() => show({ project: identifier }));
      const attributes = { "aria-pressed": `${identifier === chosen}`, "data-key": identifier, onclick };
      const flags = [project.public && badge("public", "info"), project.archived && badge("archived")];
      return h("button", attributes, h("span", name), flags, h("small", work_packages.toLocaleString("en")));
    };
    const branch = (parent) => {
      const children = projects.filter((project) => project.parent === parent);
      return (
        children.length > 0 &&
        h(
          "ul",
          children.map((each) => h("li", choice(each), branch(each.id))),
        )
      );
    };
    const all = projects.reduce((sum, project) => sum + project.work_packages, 0);
    fill(tree, choice({ identifier: "", name: "All projects", work_packages: all }), branch(null));

    const headings = ["Id", "Subject", "Status", "Assignee", "Due"];
    fill(list, table(headings, rows.map(row), "No work packages."));
    const turn = (label, to) => button(label, () => show({ skip: to }), { disabled: to < 0 || to >= total });
    const range = `${skip + 1}–${skip + rows.length} of ${total.toLocaleString("en")}`;
    const turns = [turn("Previous", skip - PAGE_SIZE), turn("Next", skip + PAGE_SIZE)];
    fill(pager, total > 0 && h("span.muted", range), total > PAGE_SIZE && h("div.row", turns));
  }

  await watch(signal, load, draw);
  return h("div.split.aside-first", card("Projects", null, tree), card("Work packages", search, list, pager));
}

function row({ id, subject, project, type, status, closed, assignee, due_date }) {
  const href = addressOf("explorer", { path: `/api/v3/work_packages/${id}` });
  return h(
    "tr",
    h("td.tight.muted", `#${id}`),
    h("td.subject.wide", h("a", { href, "data-key": id }, subject), h("small", `${type} · ${project}`)),
    h("td.tight", badge(status, closed ? "plain" : "info")),
    h("td.tight", assignee),
    h("td.tight.muted", due_date),
  );
}
