// Step 3: the queries, one after another, beside the manuscript.

import { button, capital, counted, figure, fill, h, say } from "./dom.js";
import { manuscriptPane } from "./manuscript.js";
import { wordsOf } from "./prose.js";
import { change, queryCard } from "./query.js";

const COMING = 6;
/** How she likes to work, which lasts for as long as the page is open. */
const habits = { order: "reading", category: "", explaining: { isOn: false } };

export function queriesView(book, { inTurn }) {
  const { items, queries } = book.manuscript;
  const categories = [...new Set(queries.map((number) => items[number].category))].sort();
  if (!categories.includes(habits.category)) habits.category = "";
  const isListed = (number) =>
    items[number].group === undefined && [items[number].category, ""].includes(habits.category);
  let [list, drawn] = [[], undefined];

  const card = h("section.card", { tabindex: -1, "aria-label": "The query" });
  const [position, coming] = [h("p.soft"), h("div.coming")];
  const bar = h("progress", { "aria-label": "Queries decided" });
  const back = () => card.focus({ preventScroll: true });
  const pane = manuscriptPane(book, isListed, (number) => {
    if (items[number].group === undefined) return go(number);
    book.at.group = items[number].group;
    location.hash = `${book.id}/once`;
  });

  function arrange() {
    list = queries.filter(isListed);
    if (habits.order === "surest") list.sort((a, b) => items[b].sureness - items[a].sureness);
  }

  /** The open queries after one, and then those that she passed over before it. */
  function openAfter(number) {
    const at = list.indexOf(number);
    return [...list.slice(at + 1), ...list.slice(0, Math.max(at, 0))].filter((n) => book.isOpen(n));
  }

  function go(number) {
    book.at.item = number;
    update([]);
    back();
  }

  function step(by) {
    const at = drawn === null && by < 0 ? list.length : list.indexOf(drawn);
    // Going back shows what was decided too, so that she can think again.
    const number = by < 0 ? list[at - 1] : openAfter(drawn)[0];
    if (number !== undefined) go(number);
  }

  async function decide(request, done) {
    const item = drawn;
    await book.decide({ ...request, item });
    say(`Saved. ${done}`);
    if (request.action !== "reopen") go(openAfter(item)[0] ?? (book.isOpen(item) ? item : null));
  }

  function select(name, label, options) {
    const element = h(
      "select",
      { "aria-label": label },
      options.map(([value, text]) =>
        h("option", { value, selected: value === habits[name] }, text),
      ),
    );
    element.onchange = () => {
      habits[name] = element.value;
      arrange();
      book.at.item = openAfter(null)[0] ?? null;
      update(name === "category" ? queries : [], true);
      // By keyboard, a change may be only a step through the options.
      if (element.dataset.byPointer) back();
    };
    element.onpointerdown = () => (element.dataset.byPointer = "yes");
    element.onkeydown = ({ key }) => {
      delete element.dataset.byPointer;
      if (key === "Escape") back();
    };
    return element;
  }

  function finished() {
    const [cards, others] = [book.openGroups.length, book.openQueries.length];
    const link = h(
      "a.button.primary",
      { href: `#${book.id}/download` },
      "Go on to the download",
      h("kbd", "Enter"),
    );
    const contents = [
      h("h2", queries.length ? "No queries are left" : "There are no queries"),
      others > 0 && h("p", `${counted(others, "query", "queries")} of other kinds can be shown.`),
      cards > 0 && h("p", `“Decide once” still has ${counted(cards, "card")}.`),
      h("p", link),
    ];
    return { contents, keys: { Enter: () => link.click() } };
  }

  function update(changed, isForced = false) {
    const number = book.at.item;
    const isMoved = number !== drawn;
    if (!isMoved && !changed.length && !isForced) return;
    drawn = number;
    pane.show(number, changed);
    // A decision elsewhere, as in another tab, must not wipe out what she is typing here.
    if (isMoved || !card.querySelector("textarea") || changed.includes(number)) {
      const tools = { decide, inTurn, back, explaining: habits.explaining };
      const { contents, keys } = number === null ? finished() : queryCard(book, number, tools);
      view.keys = { ...keys, ...moves };
      card.className = `card ${number !== null && book.isOpen(number) ? items[number].severity : ""}`;
      fill(card, contents);
    }
    const left = list.filter((each) => book.isOpen(each)).length;
    Object.assign(bar, { max: list.length || 1, value: list.length - left });
    position.textContent = `${figure(left)} of ${figure(list.length)} left`;
    const next = openAfter(number).slice(0, COMING);
    const entry = (each) => {
      const label = change(wordsOf(book.manuscript, each), items[each].replacements[0]);
      const parts = [h("span.name", label), h("span.soft", items[each].category)];
      return h(
        "li",
        button(parts, "", () => go(each), `.${items[each].severity}`),
      );
    };
    fill(coming, next.length > 0 && [h("h2.eyebrow", "Coming next"), h("ul", next.map(entry))]);
  }

  const moves = {};
  for (const key of ["j", "s", "ArrowRight"]) moves[key] = () => step(1);
  for (const key of ["k", "ArrowLeft"]) moves[key] = () => step(-1);
  arrange();
  book.at.item ??= openAfter(null)[0] ?? null;
  const margin = h(
    "div.margin",
    h(
      "div.line",
      select("order", "Order", [
        ["reading", "In reading order"],
        ["surest", "Surest first"],
      ]),
      select("category", "Kind", [
        ["", "All kinds"],
        ...categories.map((each) => [each, capital(each)]),
      ]),
    ),
    h(
      "div.line.stepper",
      bar,
      position,
      h("button", { type: "button", "aria-label": "Previous query", onclick: () => step(-1) }, "←"),
      h("button", { type: "button", "aria-label": "Next query", onclick: () => step(1) }, "→"),
    ),
    card,
    coming,
  );
  const view = { element: h("div.split.queries", pane.element, margin), focus: card, update };
  return view;
}
