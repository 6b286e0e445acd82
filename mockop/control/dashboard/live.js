// Keeps what is shown up to date, whoever changes the server.

const watchers = new Set();

/** Draw what `load` gives, now and whenever it changes, until the signal aborts. */
export function watch(signal, load, draw) {
  let asked = 0;
  let answered = 0;
  let shown;

  async function update() {
    const turn = ++asked;
    const data = await load();
    // A slow answer must not undo a later one.
    if (signal?.aborted || turn < answered) return;
    answered = turn;
    const text = JSON.stringify(data);
    if (text !== shown) draw(data);
    shown = text;
  }

  if (!signal?.aborted) watchers.add(update);
  signal?.addEventListener("abort", () => watchers.delete(update));
  return update();
}

export function refresh() {
  return Promise.all([...watchers].map((update) => update()));
}
