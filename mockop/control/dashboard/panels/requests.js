import { arrowKeys, fill, h } from "../dom.js";
import { bodyView } from "../json.js";
import { watch } from "../live.js";
import { get, send } from "../server.js";
import {
  badge,
  button,
  card,
  checkbox,
  contains,
  count,
  empty,
  isAnswer,
  pairs,
  searchBox,
  statusBadge,
  table,
} from "../widgets.js";

export const title = "Requests";
export const summary = "What clients sent, what they got, and why. The newest comes first.";

const MAX_KEPT = 1000;
const MAX_ROWS = 200;

export async function open(signal) {
  const [list, tally, detail] = [h("div.scrolling.log"), h("footer.muted"), h("div.detail")];
  const placeTabStop = arrowKeys(list);
  const search = searchBox("Filter", draw);
  const failedOnly = checkbox("Failed", { onchange: draw });
  const paused = checkbox("Pause");
  let entries = [];
  let chosen;

  function draw() {
    const found = entries.filter((entry) => passes(entry, search.value, failedOnly.control.checked));
    const rows = found
      .slice(-MAX_ROWS)
      .reverse()
      .map((entry) => row(entry, entry === chosen, choose));
    const whenEmpty = entries.length
      ? "No request matches."
      : "No requests yet. They show here as they arrive.";
    fill(list, table(["Status", "Request", "User", "Time"], rows, whenEmpty));
    const all = count(entries.length, "request");
    fill(tally, rows.length < entries.length ? `${rows.length} of ${all}` : all);
    placeTabStop();
  }

  function choose(entry) {
    chosen = entry;
    fill(detail, entry ? describe(entry) : empty("Pick a request to see its headers and bodies."));
    draw();
    if (entry) detail.scrollIntoView({ block: "nearest" });
  }

  async function load() {
    if (!paused.control.checked) entries = await caughtUp(entries);
    return [entries.length, entries.at(-1)?.id, entries.at(-1)?.time];
  }

  async function clear() {
    await send("DELETE", "/requests");
    entries = [];
    choose(undefined);
  }

  choose(undefined);
  await watch(signal, load, draw);
  const tools = [search, failedOnly, paused, button("Clear", clear)];
  return h(
    "div.split.wide-first",
    card("Log", tools, list, tally),
    h("section.card", { "aria-label": "Details" }, detail),
  );
}

/** It asks for the last known entry again. If that is gone, the log was cleared or the server restarted. */
async function caughtUp(entries) {
  const last = entries.at(-1);
  if (last) {
    const [first, ...newer] = (await get("/requests", { after: last.id - 1 })).requests;
    if (first?.id === last.id && first.time === last.time) return [...entries, ...newer].slice(-MAX_KEPT);
  }
  return (await get("/requests")).requests;
}

/** A webhook's delivery has the receiver's whole URL as its path. */
function isDelivery({ path }) {
  return !path.startsWith("/");
}

function hasFailed({ status }) {
  return !isAnswer(status) || status >= 400;
}

function passes(entry, search, failedOnly) {
  const texts = [entry.status, entry.method, entry.path, entry.user, reasonOf(entry)];
  return contains(texts, search) && (!failedOnly || hasFailed(entry));
}

/** The log has a reason where the answer does not tell it. Otherwise it is the error's own message. */
function reasonOf({ reason, response }) {
  if (reason || response?._type !== "Error") return reason;
  const errors = response._embedded?.errors;
  return (Array.isArray(errors) ? errors : [response]).map((error) => error?.message).join(" ");
}

function row(entry, isChosen, choose) {
  const reason = reasonOf(entry);
  const target = [h("b", entry.method), " ", entry.path];
  return h(
    "tr",
    { onclick: () => choose(entry) },
    h("td.tight", statusBadge(entry.status)),
    h(
      "td.target.wide",
      h("button.cell", { "data-key": entry.id, "aria-pressed": `${isChosen}` }, target),
      reason && h("small", reason),
    ),
    h("td.tight", isDelivery(entry) ? badge("webhook", "info") : (entry.user ?? h("span.muted", "–"))),
    h("td.tight.muted", entry.time.slice(11, 19)),
  );
}

function describe(entry) {
  const reason = reasonOf(entry);
  const sender = isDelivery(entry) ? "sent by mockop" : (entry.user ?? "no user");
  const facts = [sender, `${entry.time.slice(0, 19).replace("T", " ")} UTC`, `${entry.milliseconds} ms`];
  return [
    h("h2", statusBadge(entry.status), h("code", `${entry.method} ${entry.path}`)),
    h("p.muted", facts.join(" · ")),
    reason && h(`p.reason.${hasFailed(entry) ? "warn" : "info"}`, reason),
    entry.truncated && h("p.muted", "A body is cut short, or no longer kept."),
    h("h3", "Request"),
    fold("Query", entry.query, true),
    fold("Headers", entry.headers),
    entry.body !== null && bodyView(entry.body),
    isAnswer(entry.status) && h("h3", "Response"),
    fold("Headers", entry.response_headers),
    entry.response !== null && bodyView(entry.response),
  ];
}

function fold(label, fields, open = false) {
  const size = Object.keys(fields).length;
  return size > 0 && h("details", { open }, h("summary", `${label} (${size})`), pairs(fields));
}
