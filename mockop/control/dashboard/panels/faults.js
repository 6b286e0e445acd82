import { form } from "../actions.js";
import { fill, fillOptions, h } from "../dom.js";
import { watch } from "../live.js";
import { get, send } from "../server.js";
import { button, card, checkbox, count, field, submit, table } from "../widgets.js";

export const title = "Faults";
export const summary =
  "Make requests fail, wait or lose their answer. Of several faults that match, the oldest strikes.";

const METHODS = ["GET", "POST", "PATCH", "PUT", "DELETE", "OPTIONS"];
const NUMBERS = ["status", "delay", "retry_after", "times", "rate"];
const PRESETS = {
  "Slow network": { path: "/api/v3/*", delay: 2 },
  "Flaky server": { path: "/api/v3/*", status: 503, rate: 0.3 },
  "Rate limit": { path: "/api/v3/*", status: 429, retry_after: 5, times: 3 },
  "Edit conflict": { method: "PATCH", path: "/api/v3/work_packages/*", status: 409, times: 1 },
  "Failed upload": { method: "POST", path: "/api/v3/*attachments", status: 500, times: 1 },
};

export async function open(signal) {
  const list = h("div.scrolling");
  const user = h("select", { name: "user" });
  const drawList = ({ faults }) => {
    fill(
      list,
      table(["Requests", "Effect", "Strikes", ""], faults.map(row), "No faults: the server behaves."),
    );
  };
  const loadUsers = async () => (await get("/overview")).users.map(({ login }) => [login, login]);
  await Promise.all([
    watch(signal, () => get("/faults"), drawList),
    watch(signal, loadUsers, (users) => fillOptions(user, [["", "Anyone"], ...users])),
  ]);

  const editor = faultForm(user);
  const presets = Object.entries(PRESETS).map(([name, fault]) => button(name, () => prefill(editor, fault)));
  return [
    card(
      "Active faults",
      button("Remove all", () => send("DELETE", "/faults")),
      list,
    ),
    card("Add a fault", presets, h("div.padded", editor)),
  ];
}

function faultForm(user) {
  const number = (name, placeholder, limits) => h("input", { type: "number", name, placeholder, ...limits });
  const methods = [h("option", { value: "" }, "Any"), METHODS.map((name) => h("option", name))];
  return form(
    add,
    fieldset(
      "Which requests",
      field("Method", h("select", { name: "method" }, methods)),
      field(
        "Path, where * is any text",
        h("input.mono", { name: "path", value: "/api/v3/*", required: true }),
      ),
      field("User", user),
      field("Times", number("times", "always", { min: 1 })),
      field("Share, from 0 to 1", number("rate", "1", { min: 0, max: 1, step: "any" })),
    ),
    fieldset(
      "What happens",
      field("Status", number("status", "503", { min: 400, max: 599 })),
      field("Message", h("input", { name: "message", placeholder: "the usual one" })),
      field("Delay in seconds", number("delay", "0", { min: 0, max: 600, step: "any" })),
      field("Retry-After in seconds", number("retry_after", "none", { min: 0 })),
    ),
    h(
      "div.row",
      checkbox("Drop the connection", { name: "drop" }),
      checkbox("Carry it out first", { name: "after" }),
    ),
    submit("Add fault"),
  );
}

function fieldset(legend, ...fields) {
  return h("fieldset", h("legend", legend), h("div.fields", fields));
}

function prefill(editor, fault) {
  editor.reset();
  for (const [name, value] of Object.entries(fault)) editor.elements[name].value = value;
  editor.querySelector(".primary").focus();
}

async function add({ drop, after, ...fields }) {
  const filled = Object.entries(fields).filter(([, value]) => value !== "");
  const typed = filled.map(([name, value]) => [name, NUMBERS.includes(name) ? Number(value) : value]);
  await send("POST", "/faults", { ...Object.fromEntries(typed), drop: Boolean(drop), after: Boolean(after) });
}

function row(fault) {
  const { id, method, path = "*", user, times, rate = 1 } = fault;
  const share = rate < 1 && `${Number((rate * 100).toFixed(2))}% of requests`;
  return h(
    "tr",
    h("td.wide", h("code", h("b", method ?? "ANY"), " ", path), user && h("span.muted", ` from ${user}`)),
    h("td", effectOf(fault)),
    h("td", [share, times && count(times, "more time")].filter(Boolean).join(", ") || "always"),
    h(
      "td.actions",
      button("Remove", () => send("DELETE", `/faults/${id}`), { of: `fault ${id}` }),
    ),
  );
}

function effectOf({ status, message, delay, drop, after, retry_after: retryAfter = null }) {
  const answer = status ?? (retryAfter !== null ? 429 : !(drop || after || delay) && 503);
  const drops = drop || (after && !answer && !delay);
  const effects = [
    after && "carries it out",
    delay && `waits ${delay} s`,
    drops ? "drops the connection" : answer && `answers ${answer}${message ? ` “${message}”` : ""}`,
    !drops && retryAfter !== null && `Retry-After ${retryAfter} s`,
  ];
  return effects.filter(Boolean).join(", ");
}
