import { explain, form } from "../actions.js";
import { fill, fillOptions, h } from "../dom.js";
import { bodyView } from "../json.js";
import { callApi, get, isApiPath } from "../server.js";
import { addressOf, badge, card, count, empty, field, statusBadge, submit } from "../widgets.js";

export const title = "Explorer";
export const summary =
  "Follow the API's links as any user. These are real requests: they count, and they are logged.";

const METHODS = ["GET", "POST", "PATCH", "PUT", "DELETE"];
// No login looks like this.
const VISITOR = "(visitor)";

export async function open(signal, parameters) {
  const users = (await get("/overview")).users.filter((each) => each.api_key);
  const admin = users.find((each) => each.admin && each.status === "active");
  const user = h("select", { onchange: () => method.value === "GET" && go() });
  const method = h(
    "select",
    { onchange: showBody },
    METHODS.map((name) => h("option", name)),
  );
  const path = h("input.mono", { value: parameters.path ?? "/api/v3", required: true, spellcheck: "false" });
  const body = h("textarea.mono", { rows: 6, spellcheck: "false" });
  const bodyField = field("JSON body", body);
  const [status, answer, links] = [h("div.row", { role: "status" }), h("div.detail"), h("div.links")];
  const logins = users.map(({ login }) => [login, login]);
  fillOptions(user, [...logins, [VISITOR, VISITOR]], parameters.user ?? admin?.login);
  let latest;

  function showBody() {
    bodyField.hidden = ["GET", "DELETE"].includes(method.value);
  }

  /** A read becomes the page's address, so that Back works. */
  function go() {
    const address = addressOf("explorer", { user: user.value, path: path.value });
    if (method.value === "GET" && address !== location.hash) history.pushState(null, "", address);
    return call();
  }

  async function call() {
    const key = users.find(({ login }) => login === user.value)?.api_key;
    const turn = (latest = Symbol());
    fill(status, badge("waiting"));
    try {
      const outcome = await callApi(key, method.value, path.value, bodyField.hidden ? null : body.value);
      const content = await contentOf(outcome.response);
      if (turn === latest) show(outcome, content);
    } catch (error) {
      fill(status);
      fill(links);
      fill(answer, h("p.problem", { role: "alert" }, explain(error)));
    }
  }

  function show({ response, entry }, content) {
    const target = entry?.response_headers.Location;
    const time = entry && h("span.muted", `${entry.milliseconds} ms`);
    fill(status, statusBadge(response ? response.status || (entry?.status ?? 302) : null), time);
    fill(
      answer,
      entry?.reason && h("p.reason.warn", entry.reason),
      target && h("p", "It redirects to ", linkTo({ href: target }, content) ?? pageLink(target)),
      content === null ? !target && empty("No body.") : bodyView(content, (link) => linkTo(link, content)),
    );
    const items = linksOf(content).map(([name, link]) => linkItem(name, link, linkTo(link, content, name)));
    fill(links, items.length ? h("ul", items) : empty("No links."));
  }

  /** A link that writes or has blanks only fills in the form. Nothing is changed by a click. */
  function linkTo(link, resource, label = link.href) {
    if (typeof link.href !== "string" || !isApiPath(link.href)) return null;
    if (verbOf(link) === "GET" && !link.templated) {
      const href = addressOf("explorer", { user: user.value, path: link.href });
      // After a write, a link may lead to the address that the page has already.
      return h(
        "a",
        { href, onclick: () => href === location.hash && dispatchEvent(new Event("hashchange")) },
        label,
      );
    }
    function onclick() {
      method.value = verbOf(link);
      path.value = link.href;
      const isUpdate = /update/i.test(label) || method.value === "PATCH";
      body.value = JSON.stringify(
        link.payload ?? (isUpdate ? { lockVersion: resource.lockVersion } : {}),
        null,
        2,
      );
      showBody();
      (link.templated || bodyField.hidden ? path : body).focus();
    }
    return h("button.link", { onclick }, label);
  }

  showBody();
  call();
  const bar = h(
    "div.address",
    field("User", user),
    field("Method", method),
    field("Path", path),
    submit("Send"),
  );
  return [
    h("section.card.padded", { "aria-label": "Request" }, form(go, bar, bodyField)),
    h("div.split.aside-first", card("Links", null, links), card("Response", status, answer)),
  ];
}

/** A JSON value, or text, or null. */
async function contentOf(response) {
  const blob = await response?.blob();
  if (!blob?.size) return null;
  if (!/json|text|yaml|xml/.test(blob.type)) return `${count(blob.size, "byte")} of ${blob.type}`;
  const text = await blob.text();
  return blob.type.includes("json") ? JSON.parse(text) : text;
}

/** Those that lead somewhere, as `[name, link]`. The elements of a collection come first. */
function linksOf(resource) {
  const elements = Object.values(resource?._embedded?.elements ?? []);
  const selves = elements.map((each) => [`${each._type} ${each.id ?? ""}`, each._links?.self]);
  const own = Object.entries(resource?._links ?? {}).flatMap(([name, to]) =>
    [to].flat().map((each) => [name, each]),
  );
  return [...selves, ...own].filter(([, link]) => link?.href);
}

function verbOf(link) {
  return String(link.method ?? "GET").toUpperCase();
}

function linkItem(name, link, control) {
  const flags = [verbOf(link) !== "GET" && badge(verbOf(link), "warn"), link.templated && badge("template")];
  return h("li", { title: link.href }, control ?? h("span", name), flags, h("small", link.title));
}

function pageLink(href) {
  return href.startsWith(`${location.origin}/`) ? h("a", { href, target: "_blank" }, href) : h("code", href);
}
