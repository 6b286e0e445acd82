import { act, form } from "../actions.js";
import { fill, h } from "../dom.js";
import { watch } from "../live.js";
import { get, send } from "../server.js";
import { badge, button, card, checkbox, count, field, pairs, submit } from "../widgets.js";

export const title = "Clock and limits";
export const summary = "These hold until the next reset.";

const STEPS = { "5 minutes": "PT5M", "1 hour": "PT1H", "1 day": "P1D", "1 week": "P7D" };
const SIZES = ["1 KiB", "100 KiB", "5 MiB", "100 MiB"];

export async function open(signal) {
  const [clock, limit, others] = await Promise.all(
    [clockCard, limitCard, settingsCard].map((make) => make(signal)),
  );
  return [h("div.split", clock, limit), others];
}

async function clockCard(signal) {
  const [reading, tools] = [h("div"), h("div.row")];
  let isFrozen;
  await watch(
    signal,
    () => get("/clock"),
    ({ now, frozen }) => {
      const day = new Date(now).toLocaleDateString("en-GB", { dateStyle: "full", timeZone: "UTC" });
      fill(reading, h("p.figure", now.slice(11, 19)), h("p.muted", `${day}, UTC`));
      if (frozen === isFrozen) return;
      isFrozen = frozen;
      const toggle = button(frozen ? "Resume" : "Freeze", () => send("PATCH", "/clock", { frozen: !frozen }));
      toggle.dataset.key = "toggle";
      fill(tools, frozen ? badge("frozen", "info") : badge("running", "good"), toggle);
    },
  );

  const step = ([label, advance]) => button(`+ ${label}`, () => send("PATCH", "/clock", { advance }));
  const now = h("input", { name: "now", required: true, placeholder: "2040-01-02T09:00Z or -3d" });
  const set = ({ now }) => send("PUT", "/clock", { now, frozen: isFrozen });
  const setting = form(set, h("div.fields", field("New time", now), submit("Set the clock")));
  return card(
    "Clock",
    tools,
    h("div.padded", reading, h("div.row", Object.entries(STEPS).map(step)), setting),
  );
}

async function limitCard(signal) {
  const reading = h("div");
  await watch(
    signal,
    async () => (await get("/settings")).attachment_max_size,
    (bytes) => {
      fill(
        reading,
        h("p.figure", formatSize(bytes)),
        h("p.muted", `Uploads over ${count(bytes, "byte")} are refused.`),
      );
    },
  );

  const set = ({ size }) => configure("attachment_max_size", size);
  const presets = SIZES.map((size) => button(size, () => set({ size })));
  const size = h("input", { name: "size", required: true, placeholder: "1024, 500 kB or 2 MiB" });
  const setting = form(set, h("div.fields", field("New limit", size), submit("Set the limit")));
  return card("Size limit", null, h("div.padded", reading, h("div.row", presets), setting));
}

async function settingsCard(signal) {
  const [flags, values] = [h("div.flags"), h("div")];
  await watch(
    signal,
    () => get("/settings"),
    (settings) => {
      const entries = Object.entries(settings);
      const flag = ([name, checked]) => {
        const onchange = ({ target }) => act(() => configure(name, target.checked));
        return checkbox(h("code", name), { checked, onchange, "data-key": name });
      };
      fill(flags, entries.filter(([, value]) => typeof value === "boolean").map(flag));
      const others = entries.filter(([, value]) => typeof value !== "boolean");
      fill(
        values,
        pairs(Object.fromEntries(others.map(([name, value]) => [name, [value].flat().join(", ") || "–"]))),
      );
    },
  );
  return card("All settings", null, h("div.split.aside-first.padded", flags, values));
}

function configure(name, value) {
  return send("PATCH", "/settings", { [name]: value });
}

function formatSize(bytes) {
  const units = ["bytes", "KiB", "MiB", "GiB"];
  const power = Math.max(
    0,
    units.findLastIndex((_, index) => bytes >= 1024 ** index),
  );
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${units[power]}`;
}
