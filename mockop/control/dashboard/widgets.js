// The pieces that panels are made of.

import { act, copy } from "./actions.js";
import { h } from "./dom.js";
import { icon } from "./icons.js";
import { withQuery } from "./server.js";

export function addressOf(panel, parameters = {}) {
  return withQuery(`#/${panel}`, parameters);
}

export function card(title, tools, ...body) {
  const head = h("header", h("h2", title), h("div.row", tools));
  return h("section.card", { "aria-label": title }, head, body);
}

/** A heading that is empty stands over buttons. */
export function table(headings, rows, whenEmpty) {
  if (!rows.length) return empty(whenEmpty);
  const cells = headings.map((text) => h("th", { scope: "col" }, text || h("span.unseen", "Actions")));
  return h("table.list", h("thead", h("tr", cells)), h("tbody", rows));
}

export function empty(text) {
  return h("p.empty", text);
}

export function badge(text, tone = "plain") {
  return h(`span.badge.${tone}`, text);
}

/** The log has null for a dropped connection, and -1 for a webhook's receiver that stayed silent. */
export function isAnswer(status) {
  return status > 0;
}

export function statusBadge(status) {
  if (!isAnswer(status)) return badge("no answer", "bad");
  const tones = { 2: "good", 3: "info", 4: "warn" };
  return badge(status, tones[Math.floor(status / 100)] ?? "bad");
}

export function field(label, control) {
  return h("label.field", h("span", label), control);
}

export function checkbox(label, attributes) {
  return h("label.check", h("input", { type: "checkbox", ...attributes }), label);
}

export function searchBox(label, oninput) {
  return h("input", { type: "search", placeholder: label, "aria-label": label, oninput });
}

/** `of` tells it from its like in other rows, for a screen reader and for keeping the focus. */
export function button(label, work, { of = "", kind = "plain", disabled = false } = {}) {
  const name = `${label} ${of}`.trim();
  const attributes = { type: "button", "aria-label": of ? name : null, "data-key": name, disabled };
  return h(`button.${kind}`, { ...attributes, onclick: () => act(work) }, label);
}

export function submit(label) {
  return h("button.primary", label);
}

export function copyable(text, what) {
  const name = `Copy ${what}`;
  const attributes = {
    "aria-label": name,
    title: name,
    "data-key": name,
    onclick: () => act(() => copy(text)),
  };
  return h("span.copyable", h("code", text), h("button.quiet", attributes, icon("copy")));
}

/** Names and values, such as headers. */
export function pairs(object) {
  return h(
    "dl.pairs",
    Object.entries(object).map(([name, value]) => [h("dt", name), h("dd", value)]),
  );
}

export function count(number, noun) {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}

export function contains(texts, search) {
  return texts.join(" ").toLowerCase().includes(search.trim().toLowerCase());
}
