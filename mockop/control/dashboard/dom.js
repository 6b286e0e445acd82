// Building the page. A string only ever becomes a text node or an attribute, never markup.

/** `h("a.quiet", {href, onclick}, "text", node)`. Attributes and children that are false or null are left out. */
export function h(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  const attributes = children[0]?.constructor === Object ? children.shift() : {};
  for (const [name, value] of Object.entries(attributes).filter(([, value]) => isPresent(value))) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else element.setAttribute(name, value === true ? "" : value);
  }
  for (const child of children.flat(Infinity).filter(isPresent)) element.append(child);
  return element;
}

/** Replace what an element holds. The focus moves on to the new element with the same `data-key`. */
export function fill(element, ...children) {
  const focused = element.contains(document.activeElement) ? document.activeElement : null;
  element.replaceChildren(...children.flat(Infinity).filter(isPresent));
  if (!focused || document.activeElement === focused) return;
  const heir = [...element.querySelectorAll("[data-key]:not(:disabled)")].find(
    (each) => each.dataset.key === focused.dataset.key,
  );
  if (!heir) element.tabIndex = -1;
  (heir ?? element).focus({ preventScroll: true });
}

/** Give a select these `[value, label]` pairs, and keep its choice if that is among them. */
export function fillOptions(select, pairs, chosen = select.value) {
  select.replaceChildren(...pairs.map(([value, label]) => h("option", { value }, label)));
  if (pairs.some(([value]) => value === chosen)) select.value = chosen;
}

/**
 * Make the `.cell`s of a table one tab stop, between which the arrow keys move.
 * Call the returned function after each drawing.
 */
export function arrowKeys(container) {
  const steps = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
  const cellsOf = (parent) => [...parent.querySelectorAll(".cell")];
  let lastKey;

  function placeTabStop() {
    const cells = cellsOf(container);
    const stop = cells.find((cell) => cell.dataset.key === lastKey) ?? cells[0];
    for (const cell of cells) cell.tabIndex = cell === stop ? 0 : -1;
  }

  container.addEventListener("focusin", ({ target }) => {
    if (!target.matches(".cell")) return;
    lastKey = target.dataset.key;
    placeTabStop();
  });
  container.addEventListener("keydown", (event) => {
    if (!(event.key in steps && event.target.matches(".cell")) || event.altKey) return;
    event.preventDefault();
    const [down, right] = steps[event.key];
    const rows = [...container.querySelectorAll("tr:has(.cell)")];
    const row = event.target.closest("tr");
    const nextRow = rows[rows.indexOf(row) + down] ?? row;
    cellsOf(nextRow)[cellsOf(row).indexOf(event.target) + right]?.focus();
  });
  return placeTabStop;
}

function isPresent(value) {
  return value !== null && value !== undefined && value !== false;
}
