// Doing what the user asked for, and saying how it went.

import { h } from "./dom.js";
import { refresh } from "./live.js";

export function explain(error) {
  return error instanceof TypeError ? "The server does not answer." : error.message;
}

export function toast(text, tone = "good") {
  const note = h(`p.toast.${tone}`, text);
  document.getElementById("toasts").replaceChildren(note);
  setTimeout(() => note.remove(), tone === "good" ? 3000 : 10_000);
}

/** Do the work and show its effect. If it returns a string, that is announced. */
export async function act(work, onProblem = (problem) => toast(problem, "bad")) {
  try {
    const outcome = await work();
    await refresh();
    if (typeof outcome === "string") toast(outcome);
  } catch (error) {
    onProblem(explain(error));
  }
}

/** A form whose work gets the fields by name. A refusal shows under it, and what was typed stays. */
export function form(work, ...children) {
  const problem = h("p.problem", { role: "alert" });
  function onsubmit(event) {
    event.preventDefault();
    problem.textContent = "";
    const fields = Object.fromEntries(new FormData(event.target));
    act(
      () => work(fields),
      (text) => (problem.textContent = text),
    );
  }
  return h("form", { onsubmit }, children, problem);
}

/** Whether the user agrees to lose data. */
export function agrees(question, consequence, verb) {
  const answer = (value) => ({ onclick: () => dialog.close(value) });
  const dialog = h(
    "dialog",
    { "aria-label": question },
    h("h2", question),
    h("p.muted", consequence),
    h("div.row.end", h("button", answer(""), "Cancel"), h("button.danger", answer("yes"), verb)),
  );
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue === "yes");
    });
  });
}

export async function copy(text) {
  if (navigator.clipboard) {
    await navigator.clipboard.writeText(text);
  } else {
    // Plain HTTP under any name but localhost has only the old way.
    const oncopy = (event) => {
      event.preventDefault();
      event.clipboardData.setData("text/plain", text);
    };
    document.addEventListener("copy", oncopy, { once: true });
    document.execCommand("copy");
  }
  return "Copied.";
}
