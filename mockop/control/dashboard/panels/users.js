import { fill, h } from "../dom.js";
import { watch } from "../live.js";
import { get, sandbox } from "../server.js";
import { addressOf, badge, card, contains, copyable, searchBox, table } from "../widgets.js";

export const title = "Users";
export const summary =
  "Sign in with Basic authentication: the name is apikey, and the password is the user's key.";

const MAX_ROWS = 200;

export async function open(signal) {
  const list = h("div.scrolling");
  const search = searchBox("Find a user", draw);
  let users = [];

  function draw() {
    const found = users.filter((user) => contains([user.name, user.login, ...user.groups], search.value));
    const rows = found.slice(0, MAX_ROWS).map(row);
    const more =
      found.length > MAX_ROWS && h("p.empty", `Search to see the other ${found.length - MAX_ROWS}.`);
    fill(list, table(["User", "API key", "Try it", ""], rows, "No user matches."), more);
  }

  await watch(
    signal,
    () => get("/overview"),
    (overview) => {
      users = overview.users;
      draw();
    },
  );
  return card("Accounts", search, list);
}

function row(user) {
  const { login, api_key: key } = user;
  const explore = {
    href: addressOf("explorer", { user: login, path: "/api/v3/users/me" }),
    "aria-label": `Explore as ${login}`,
  };
  return h(
    "tr",
    h("td.wide", person(user)),
    h("td", key ? copyable(key, `the key of ${login}`) : h("span.muted", "none")),
    h("td", key && copyable(curlLine(key), `the curl line of ${login}`)),
    h("td.actions", key && h("a", explore, "Explore")),
  );
}

function person({ id, name, login, admin, status, groups }) {
  const words = name.toUpperCase().split(" ");
  const initials = [words[0], words.at(-1)].map((word) => [...word][0]).join("");
  const src = `/__mockop/stand-ins/avatars/${id}?${new URLSearchParams({ initials })}`;
  const badges = [admin && badge("admin", "info"), status !== "active" && badge(status, "warn")];
  return h(
    "div.person",
    h("img", { src, alt: "", loading: "lazy" }),
    h("div", h("div.row", h("strong", name), badges), h("span.muted", [login, ...groups].join(" · "))),
  );
}

function curlLine(key) {
  const header = sandbox ? ["-H", `X-Mockop-Sandbox: ${sandbox}`] : [];
  return ["curl", "-u", `apikey:${key}`, ...header, `${location.origin}/api/v3/users/me`]
    .map(quote)
    .join(" ");
}

/** As one word of a POSIX shell, whatever it holds. */
function quote(word) {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
