// Each icon is one stroked path on a grid of 24.

const SVG = "http://www.w3.org/2000/svg";
const PATHS = {
  users: "M12 12a4 4 0 1 0 0-8 4 4 0 0 0 0 8M4.5 20.5c.5-3.5 3.5-5.5 7.5-5.5s7 2 7.5 5.5",
  projects: "M3 19V5h6l2.5 3H21v11z",
  requests: "M4 8h15m-4-4 4 4-4 4M20 16H5m4-4-4 4 4 4",
  explorer: "M12 21a9 9 0 1 0 0-18 9 9 0 0 0 0 18M15.5 8.5l-2 5-5 2 2-5z",
  permissions: "M5 11h14v10H5zM8 11V7a4 4 0 0 1 8 0v4M12 15v2",
  faults: "M13 3 5 14h6l-1 7 9-11h-6z",
  settings: "M12 21a9 9 0 1 0 0-18 9 9 0 0 0 0 18M12 7v5l3 2",
  state: "m12 3 9 5-9 5-9-5zM3 12.5l9 5 9-5M3 17l9 5 9-5",
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
};

export function icon(name) {
  const svg = document.createElementNS(SVG, "svg");
  svg.setAttribute("class", "icon");
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("aria-hidden", "true");
  svg.appendChild(document.createElementNS(SVG, "path")).setAttribute("d", PATHS[name]);
  return svg;
}
