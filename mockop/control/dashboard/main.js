// The frame around the panels: the menu, the sandbox, the theme, the token and the polling.
//
// A panel has a `title`, a `summary` and `open(signal, parameters)`, which resolves to its elements.
// The signal aborts when the user leaves it.

import { explain, form } from "./actions.js";
import { fill, fillOptions, h } from "./dom.js";
import { icon } from "./icons.js";
import { refresh, watch } from "./live.js";
import * as explorer from "./panels/explorer.js";
import * as faults from "./panels/faults.js";
import * as permissions from "./panels/permissions.js";
import * as projects from "./panels/projects.js";
import * as requests from "./panels/requests.js";
import * as settings from "./panels/settings.js";
import * as state from "./panels/state.js";
import * as users from "./panels/users.js";
import { get, rememberToken, sandbox, withQuery } from "./server.js";
import { addressOf, card, field, submit } from "./widgets.js";

const PANELS = { users, projects, requests, explorer, permissions, faults, settings, state };
const POLL_MILLISECONDS = 1000;
const THEME = "mockop-theme";

const byId = (id) => document.getElementById(id);
let visit = new AbortController();
// "open" while a panel shows, "locked" while the token is asked for, "failed" if the panel did not open.
let phase = "open";

async function showPanel({ focus = false } = {}) {
  const [, path, query] = location.hash.match(/^#?\/?([^?]*)\??(.*)$/);
  const name = Object.hasOwn(PANELS, path) ? path : "users";
  const { title, summary, open } = PANELS[name];
  visit.abort();
  const { signal } = (visit = new AbortController());
  phase = "open";
  document.title = `${title} · mockop`;
  for (const link of byId("menu").children) link.ariaCurrent = link.hash === addressOf(name) ? "page" : null;

  let content;
  try {
    content = await open(signal, Object.fromEntries(new URLSearchParams(query)));
  } catch (error) {
    if (signal.aborted) return;
    if (error.status === 401) return askForToken();
    phase = "failed";
    content = h("p.problem", { role: "alert" }, explain(error));
  }
  if (signal.aborted) return;
  fill(byId("panel"), h("header", h("h1", { tabindex: -1 }, title), h("p.muted", summary)), content);
  if (focus) focusPanel();
}

function focusPanel() {
  byId("panel").querySelector("h1")?.focus();
}

function askForToken() {
  if (phase === "locked") return;
  phase = "locked";
  visit.abort();
  showConnection("Locked", "warn");
  async function unlock({ token }) {
    rememberToken(token);
    await get("/clock").catch((error) => {
      throw error.status === 401 ? new Error("That is not the server's token.") : error;
    });
    showConnection("Live", "good");
    await showPanel({ focus: true });
  }
  const input = h("input", { name: "token", type: "password", required: true, autocomplete: "off" });
  const hint = h(
    "p.muted",
    "It was started with ",
    h("code", "--control-token"),
    ". This tab will remember it.",
  );
  const body = h("div.padded", hint, form(unlock, field("Control token", input), submit("Unlock")));
  fill(byId("panel"), h("div.gate", card("This server needs its token", null, body)));
  input.focus();
}

function showConnection(text, tone) {
  const connection = byId("connection");
  if (connection.textContent !== text) connection.textContent = text;
  connection.className = `connection ${tone}`;
}

async function poll(update) {
  try {
    await update();
    if (phase === "failed") await showPanel();
    if (phase !== "locked") showConnection("Live", "good");
  } catch (error) {
    if (error.status === 401) askForToken();
    else showConnection(explain(error), "bad");
  }
  setTimeout(poll, POLL_MILLISECONDS, () => document.hidden || phase === "locked" || refresh());
}

function watchServer() {
  const showInstance = ({ instance_name, dialect }) => {
    byId("instance").textContent = instance_name;
    byId("dialect").textContent = dialect;
  };
  const loadNames = async () => (await get("/sandboxes")).sandboxes.map(({ name }) => name).sort();
  const showSandboxes = (names) => {
    const named = [...new Set([...names, sandbox])].filter(Boolean).map((name) => [name, name]);
    fillOptions(byId("sandbox"), [["", "(main)"], ...named], sandbox);
  };
  showSandboxes([]);
  return Promise.all([
    watch(null, () => get("/settings"), showInstance),
    watch(null, loadNames, showSandboxes),
  ]);
}

function setTheme(theme) {
  byId("theme").value = document.documentElement.dataset.theme = theme;
  localStorage.setItem(THEME, theme);
}

const menu = Object.entries(PANELS).map(([name, { title }]) =>
  h("a", { href: addressOf(name) }, icon(name), title),
);
fill(byId("menu"), menu);
setTheme(localStorage.getItem(THEME) ?? "");
byId("theme").addEventListener("change", ({ target }) => setTheme(target.value));
byId("sandbox").addEventListener("change", ({ target }) => {
  location.assign(withQuery(location.pathname, { sandbox: target.value }) + location.hash);
});
byId("skip").addEventListener("click", focusPanel);
addEventListener("hashchange", () => showPanel({ focus: true }));
showPanel();
poll(watchServer);
