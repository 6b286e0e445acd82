// JSON in colour, with objects that fold.

import { h } from "./dom.js";

// Deeper than this, values start folded. What is folded is not built until it is opened.
const OPEN_DEPTH = 3;
const MAX_TEXT_LENGTH = 240;

/** `linkOf(object)` may give an element to show in place of the object's `href`. */
export function jsonView(value, linkOf = () => null) {
  // What a single resource embeds would bury it. A collection, a form or an error is about what it embeds.
  const embedsNeighbours = value?.id !== undefined;

  function line(name, value, depth, link) {
    const label = name !== null && [h("span.name", name), ": "];
    if (!link && typeof value === "string" && value.length > MAX_TEXT_LENGTH) return longText(label, value);
    const entries = value !== null && typeof value === "object" ? Object.entries(value) : [];
    if (!entries.length) {
      return h("div", label, link ?? h(`span.${typeof value}`, JSON.stringify(value)));
    }
    const children = h("div.children");
    function build() {
      if (children.hasChildNodes()) return;
      for (const [key, each] of entries) {
        children.append(line(key, each, depth + 1, key === "href" ? linkOf(value) : null));
      }
    }
    const open = depth < OPEN_DEPTH && !(name === "_embedded" && embedsNeighbours);
    if (open) build();
    if (name === null) return children;
    return h(
      "details",
      { open, ontoggle: build },
      h("summary", label, h("span.muted", gist(value))),
      children,
    );
  }

  return h("div.json", line(null, value, 0));
}

function longText(label, text) {
  const summary = h("summary", label, h("span.muted", `${text.length.toLocaleString("en")} characters`));
  return h("details", summary, h("div.children", JSON.stringify(text)));
}

function gist(value) {
  if (Array.isArray(value)) return `[${value.length}]`;
  const words = [value._type, value.subject ?? value.name ?? value.fileName];
  return words.filter((each) => typeof each === "string").join(" · ") || `{${Object.keys(value).length}}`;
}

/** A body as the log has it: a JSON value, or text. */
export function bodyView(body, linkOf) {
  return typeof body === "string" ? h("pre.json", body) : jsonView(body, linkOf);
}
