// All that the dashboard asks of the server.

const ROOT = "/__mockop";
const TOKEN = "mockop-control-token";

/** The sandbox that this page shows. The main one has no name. */
export const sandbox = new URLSearchParams(location.search).get("sandbox") ?? "";

export class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** The token lasts as long as the tab, and is never put in an address. */
export function rememberToken(token) {
  sessionStorage.setItem(TOKEN, token);
}

export function get(path, parameters = {}) {
  return send("GET", withQuery(path, parameters));
}

export async function send(method, path, json) {
  const response = await callControl(method, path, json && JSON.stringify(json));
  return response.status === 204 ? null : response.json();
}

export async function download(path, fileName) {
  const response = await callControl("GET", path);
  const href = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function callControl(method, path, body) {
  const token = sessionStorage.getItem(TOKEN);
  const headers = token ? { Authorization: `Bearer ${asBytes(token)}` } : {};
  const response = await request(ROOT + path, { method, body, headers });
  if (!response.ok) throw new Refusal(response.status, (await response.json()).error);
  return response;
}

export function isApiPath(path) {
  return URL.canParse(path, location) && new URL(path, location).href.startsWith(`${location.origin}/api/v3`);
}

/**
 * Call the API with a user's key, or as a visitor. A browser hides redirects and knows no reasons, so the
 * request's entry in the log comes back too. The response is null if the connection was dropped.
 */
export async function callApi(apiKey, method, path, body) {
  if (!isApiPath(path)) throw new Error("The explorer stays under /api/v3 on this server.");
  const id = crypto.getRandomValues(new Uint32Array(2)).join("-");
  const headers = { "X-Request-Id": id };
  if (apiKey) headers.Authorization = `Basic ${btoa(asBytes(`apikey:${apiKey}`))}`;
  if (method !== "GET") headers["Content-Type"] = "application/json";
  const response = await request(path, { method, body, headers, redirect: "manual" }).catch(() => null);
  const { requests } = await get("/requests", { method, path: new URL(path, location).pathname, limit: 10 });
  const entry = requests.findLast((each) => Object.values(each.headers).includes(id));
  return { response, entry };
}

export function withQuery(path, parameters) {
  const present = Object.entries(parameters).filter(([, value]) => (value ?? "") !== "");
  return present.length ? `${path}?${new URLSearchParams(present)}` : path;
}

function request(path, { headers, ...options }) {
  if (sandbox) headers["X-Mockop-Sandbox"] = asBytes(sandbox);
  // Without credentials, no cookie signs the request in, and a 401 opens no password prompt.
  return fetch(path, { ...options, headers, credentials: "omit", cache: "no-store" });
}

/** Headers and base64 take one character a byte. */
function asBytes(text) {
  return String.fromCharCode(...new TextEncoder().encode(text));
}
