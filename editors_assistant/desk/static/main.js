// Shows the view that the address names, and gives it the keys.
// A view has an `element`, and perhaps `keys`, `update(changed)`, `shown()` and `focus`.

import { Book } from "./book.js";
import { cardsView } from "./cards.js";
import {
  attempt,
  button,
  byId,
  clearWarnings,
  counted,
  figure,
  fill,
  h,
  say,
  warn,
} from "./dom.js";
import { downloadView } from "./download.js";
import { partsView } from "./parts.js";
import { queriesView } from "./queries.js";
import { get } from "./server.js";
import { homeView, progressView, setupView, takeFiles } from "./start.js";

const STEPS = {
  parts: { name: "Parts", make: partsView },
  once: { name: "Decide once", make: cardsView, left: () => book.openGroups.length },
  queries: { name: "Queries", make: queriesView, left: () => book.openQueries.length },
  download: { name: "Download", make: downloadView },
};

let library = null;
let book = null;
let view = null;
let viewName = null;
let turn = Promise.resolve();
let [waiting, refusals] = [0, 0];

const address = () => location.hash.slice(1).split("/");

/** Keys that come faster than the server answers wait their turn. A refusal cancels them. */
function inTurn(work) {
  const before = refusals;
  waiting += 1;
  turn = turn.then(async () => {
    if (before === refusals && !(await attempt(work))) refusals += 1;
    waiting -= 1;
  });
  return turn;
}

async function route() {
  const [id] = address();
  if (id !== book?.id) {
    book?.close();
    book = viewName = null;
    clearWarnings();
    library = await get("books");
    if (!id) return show("home", () => homeView(library, route));
    book = new Book(id, render, lost);
    await book.refresh().catch(lost);
  } else {
    render({});
  }
}

function lost(error) {
  if (error.status !== 404) return;
  say(error.message);
  location.replace("#");
}

function render({ isNew = false, changed = [] }) {
  const { state, manuscript } = book;
  const step = address()[1];
  const isChecking = state.progress !== null;
  const again = () => button("Check it again", "", () => attempt(() => book.check()));
  warn("failure", state.error);
  warn("trouble", state.trouble);
  warn(
    "changed",
    state.changed && !isChecking
      ? `${state.name} has changed on disk since it was checked. Your decisions will be kept.`
      : null,
    again(),
  );
  if (isNew) viewName = null;
  if (step === "style" || (!isChecking && !manuscript && (state.needsStyle || state.error))) {
    show("style", () => setupView(book, library));
  } else if (!isChecking && !manuscript) {
    attempt(() => book.check());
  } else if (!manuscript || (isChecking && viewName !== "parts")) {
    show("progress", () => progressView(book));
  } else {
    const name = Object.hasOwn(STEPS, step ?? "") ? step : firstStep();
    if (name !== step) history.replaceState(null, "", `#${book.id}/${name}`);
    show(name, () => STEPS[name].make(book, { inTurn, library }));
  }
  view?.update?.(changed);
  frame();
}

/** A book that she has begun opens where there is work left. */
function firstStep() {
  if (!Object.keys(book.settled).length) return "parts";
  return book.openGroups.length ? "once" : book.openQueries.length ? "queries" : "download";
}

function show(name, make) {
  if (name === viewName && name !== "home") return;
  [viewName, view] = [name, make()];
  fill(byId("view"), view.element);
  frame();
  view.shown?.();
  view.focus?.focus({ preventScroll: true });
}

let framed = null;

/** The bars at the head and the foot of the page. */
function frame() {
  const manuscript = viewName in STEPS ? book.manuscript : null;
  const name = book?.state?.name;
  const counts = Object.values(STEPS).map(({ left }) => manuscript && left?.());
  byId("undo").disabled = !book?.canUndo;
  const now = JSON.stringify([viewName, name, manuscript?.edition, counts]);
  if (now === framed) return;
  framed = now;
  document.title = name ? `${name} – The Editor’s Assistant` : "The Editor’s Assistant";
  byId("title").textContent = name ?? "Your desk";
  byId("steps").hidden = byId("tools").hidden = !manuscript;
  fill(
    byId("steps"),
    manuscript && Object.keys(STEPS).map((step, at) => stepLink(step, at, counts[at])),
  );
  fill(
    byId("about"),
    manuscript && [
      `${counted(manuscript.words, "word")} · `,
      h("a", { href: `#${book.id}/style` }, `House style: ${manuscript.style}`),
      " · ",
      h("a", { href: "#" }, "Other manuscripts"),
    ],
  );
}

function stepLink(step, at, left) {
  return h(
    "a",
    { href: `#${book.id}/${step}`, "aria-current": step === viewName && "step" },
    h("span.ordinal", at + 1),
    STEPS[step].name,
    left !== undefined &&
      h("span.count", left ? figure(left) : "✓", h("span.unseen", left ? " left" : " done")),
  );
}

async function undo() {
  if (!book.canUndo) return say("There is nothing to undo.");
  const { item, group } = await book.decide({ action: "undo" });
  Object.assign(book.at, item === null ? { group } : { item });
  const step = item === null ? "once" : "queries";
  if (step === viewName) view.update([]);
  else location.hash = `${book.id}/${step}`;
  say("Undone.");
}

function moveStep(by) {
  const names = Object.keys(STEPS);
  const step = names[names.indexOf(viewName) + by];
  if (step) location.hash = `${book.id}/${step}`;
}

const KEYS = {
  u: undo,
  "?": () => byId("keys").showModal(),
  "[": () => moveStep(-1),
  "]": () => moveStep(1),
};

function onKey(event) {
  const { target } = event;
  const isTyping = target.matches("textarea, select, input:not([type=checkbox], [type=radio])");
  if (isTyping || byId("keys").open || !(viewName in STEPS) || event.isComposing) return;
  // Caps Lock must not turn "ignore" into "ignore all".
  const letter = event.shiftKey ? event.key.toUpperCase() : event.key.toLowerCase();
  let key = event.key.length === 1 ? letter : event.key;
  if ((event.ctrlKey || event.metaKey || event.altKey) && !"[]".includes(key)) {
    if (key !== "z" || event.altKey) return;
    key = "u";
  } else if (event.metaKey) return;
  const isOwn = key === "Enter" ? "a, button, summary" : key.startsWith("Arrow") && "[type=radio]";
  if (isOwn && target.matches(isOwn)) return;
  const command = () => view.keys?.[key] ?? KEYS[key];
  const isLetter = event.key.length === 1;
  if (!command() && !(waiting && (isLetter || key === "Enter"))) return;
  event.preventDefault();
  // A key that is held down may move on, but must not decide a chapter unseen.
  if (event.repeat && !/^(Arrow.*|[jk])$/.test(key)) return;
  inTurn(() => {
    // What she typed for a box that had yet to open is text, and not a string of commands.
    const field = document.activeElement;
    if (!field.matches("textarea")) return command()?.();
    if (isLetter) field.setRangeText(event.key, field.selectionStart, field.selectionEnd, "end");
  });
}

addEventListener("keydown", onKey);
addEventListener("hashchange", () => attempt(route));
addEventListener("focus", () => book?.refresh().catch(lost));
// Left to itself, a browser would leave the desk to show a file that is dropped on it.
addEventListener("dragover", (event) => {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dropping");
});
addEventListener("dragleave", () => document.body.classList.remove("dropping"));
addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  document.body.classList.remove("dropping");
  const files = [...event.dataTransfer.files];
  attempt(() => (view.take ?? takeFiles)(files));
});
byId("undo").onclick = () => inTurn(undo).then(() => view.focus?.focus({ preventScroll: true }));
byId("show-keys").onclick = KEYS["?"];
byId("close-keys").onclick = () => byId("keys").close();

attempt(async () => {
  const { given } = await get("books");
  if (given && !location.hash) history.replaceState(null, "", `#${given}`);
  await route();
});
