import { agrees, form } from "../actions.js";
import { fill, h } from "../dom.js";
import { watch } from "../live.js";
import { callControl, download, get, send } from "../server.js";
import { button, card, field, submit, table } from "../widgets.js";

export const title = "State";
export const summary = "Keep a moment to come back to, take the data with you, or start over.";

export async function open(signal) {
  const list = h("div.scrolling");
  await watch(
    signal,
    () => get("/snapshots"),
    ({ snapshots }) => {
      fill(list, table(["Name", ""], snapshots.map(row), "No snapshots yet."));
    },
  );

  const name = h("input", { name: "name", required: true, maxlength: 200, placeholder: "A name" });
  const saving = form(save, h("div.fields", field("Snapshot name", name), submit("Save snapshot")));
  const file = h("input", { type: "file", name: "file", required: true, accept: ".yaml,.yml,.json" });
  const loading = form(load, h("div.fields", field("Scenario file", file), h("button", "Load")));
  return h(
    "div.split",
    card("Snapshots", null, list, h("div.padded.ruled", saving)),
    h(
      "div.stack",
      offer(
        "Download",
        "All data with its history and files, as a scenario that mockop can serve.",
        button("Download the state", () => download("/state", "state.yaml")),
      ),
      offer("Load", "Replace the scenario. A reset then goes back to the new one.", loading),
      offer(
        "Reset",
        "Go back to the scenario as it was loaded. Snapshots stay.",
        button("Reset", reset, { kind: "danger" }),
      ),
    ),
  );
}

function offer(title, text, control) {
  return card(title, null, h("div.padded", h("p.muted", text), h("div", control)));
}

function pathOf(name) {
  return `/snapshots/${encodeURIComponent(name)}`;
}

function row({ name }) {
  const restore = () => send("POST", `${pathOf(name)}/restore`).then(() => `Restored “${name}”.`);
  const buttons = [
    button("Restore", restore, { of: name }),
    button("Download", () => download(pathOf(name), `${name}.yaml`), { of: name }),
    button("Delete", () => send("DELETE", pathOf(name)), { of: name }),
  ];
  return h("tr", h("td", h("strong", name)), h("td.actions", h("div.row.end", buttons)));
}

async function save({ name }) {
  await send("PUT", pathOf(name));
  return `Saved “${name}”.`;
}

async function load({ file }) {
  if (!(await agrees(`Load ${file.name}?`, "The data that the server holds now will be lost.", "Load")))
    return;
  await callControl("PUT", "/scenario", file);
  return `Loaded ${file.name}.`;
}

async function reset() {
  const consequence =
    "Changes to the data, settings, switches, clock and faults will be lost, and so will the log.";
  if (!(await agrees("Reset to the scenario?", consequence, "Reset"))) return;
  await send("POST", "/reset");
  return "The server is back at its scenario.";
}
