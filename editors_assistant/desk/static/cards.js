// Step 2: each inconsistency, and each house rule's changes, is one card and one decision.

import { button, capital, counted, figure, fill, h, paged, say } from "./dom.js";
import { excerpt, restyled, textOf, tracked, visible } from "./prose.js";

/** How many places of one change are shown at first. */
const FIRST_PLACES = { alone: 12, amongOthers: 3 };

export function cardsView(book, { inTurn }) {
  const { blocks, items, groups, rules, inReadingOrder } = book.manuscript;
  const isHouse = (group) => !groups[group].things;
  const size = (group) => groups[group].options[0].changes.length;
  const order = [...groups.keys()].sort((a, b) => isHouse(a) - isHouse(b) || size(b) - size(a));
  const words = (number) => textOf(blocks[items[number].block], items[number].start, items[number].end);
  const card = h("section.card", { tabindex: -1, "aria-label": "The decision" });
  const list = h("nav.index", { "aria-label": "Things to decide" });
  // Her picks on the card in hand, which are not saved until she applies them.
  let [drawn, option, unticked] = [undefined, 0, new Set()];

  function title(group) {
    const { options, rule } = groups[group];
    if (isHouse(group)) return capital(rule.split(".").at(-1).replaceAll("-", " "));
    const forms = options.map(({ form }) => form).join(" / ");
    const isItalics = items[options[0].places[0]]?.italic != null;
    return isItalics ? `${words(options[0].places[0])}: ${forms}` : forms;
  }

  const entries = new Map(order.map((group) => [group, button("", "", () => go(group))]));
  fill(
    list,
    [[false, "Inconsistencies"], [true, "House style"]].map(([house, name]) => {
      const own = order.filter((group) => isHouse(group) === house);
      return own.length > 0 && [h("h2.eyebrow", name), h("ul", own.map((g) => h("li", entries.get(g))))];
    }),
  );

  function drawList() {
    for (const [group, entry] of entries) {
      const isOpen = book.isGroupOpen(group);
      const counts = isHouse(group) ? [size(group)] : groups[group].options.map((o) => o.places.length);
      entry.className = isOpen ? "" : "done";
      entry.setAttribute("aria-current", group === book.at.group);
      fill(
        entry,
        h("span.name", title(group)),
        h("span.soft", isOpen ? counts.map(figure).join(" / ") : ["✓", h("span.unseen", " decided")]),
      );
    }
  }

  function go(group) {
    book.at.group = group;
    update([]);
    card.focus({ preventScroll: true });
  }

  function pick(number) {
    if (number >= groups[drawn].options.length) return;
    option = number;
    const { changes } = groups[drawn].options[option];
    // What she has already left alone stays unticked, unless she now picks another form.
    const isSpared = ([each]) => book.decision(each)?.status === "ignored";
    unticked = new Set(option === book.option(drawn) ? changes.filter(isSpared).map(([n]) => n) : []);
    if (unticked.size === changes.length) unticked.clear();
    // A name or a title is changed only if she ticks it.
    for (const [each] of changes) {
      if (items[each].caution && book.decision(each)?.status !== "accepted") unticked.add(each);
    }
    drawCard();
  }

  function place(number, marks, tick) {
    const { block, start, end, where, caution } = items[number];
    const text = h("span.excerpt", excerpt(blocks[block], start, end, marks));
    const care = tick && caution && h("b.care", `In ${caution}`);
    return h("li", h(tick ? "label" : "div", tick, text, h("span.where", care, where)));
  }

  function drawCard() {
    const { options, things, rule } = groups[drawn];
    const { form, changes, places } = options[option];
    const boxes = [];
    const apply = button("", "", () => inTurn(choose), ".primary");
    const tally = () => {
      const count = counted(changes.length - unticked.size, "place");
      fill(apply, things ? `Use “${form}”: change ${count}` : `Change ${count}`, h("kbd", "Enter"));
      for (const [box, numbers] of boxes) {
        const off = numbers.filter((number) => unticked.has(number)).length;
        box.checked = !off;
        box.indeterminate = off > 0 && off < numbers.length;
      }
    };
    const tick = (numbers) => {
      const box = h("input", { type: "checkbox", checked: !unticked.has(numbers[0]) });
      box.onchange = () => {
        for (const number of numbers.flatMap((each) => [each, ...items[each].partners])) {
          if (box.checked) unticked.delete(number);
          else if (changes.some(([each]) => each === number)) unticked.add(number);
        }
        tally();
      };
      boxes.push([box, numbers]);
      return box;
    };
    const changeAt = ([number, prose]) => {
      const item = items[number];
      const { start, end } = item;
      const query = { start, end, wrap: (node) => h("b", node), after: h("span.tag", "query") };
      const byHand = item.italic !== null && book.manuscript.isWord ? restyled(item) : query;
      const mark = prose === null ? byHand : tracked(blocks[item.block], item, prose);
      return place(number, [mark], tick([number]));
    };
    const kinds = byKind(changes);
    const kind = ([name, own]) =>
      h(
        "div.kind",
        (kinds.length === 1 || own.length > 1 || name === null) &&
          h(
            "label.line.all",
            tick(own.map(([number]) => number)),
            name ?? (kinds.length > 1 ? "Others" : "All the places that will change"),
            h("span.soft", figure(own.length)),
          ),
        paged(h("ul.places"), own, changeAt, FIRST_PLACES[name === null ? "alone" : "amongOthers"]),
      );
    const formAt = (each, number) =>
      h(
        "label.option",
        h("input", {
          type: "radio",
          name: "form",
          checked: number === option,
          onchange: () => {
            pick(number);
            card.querySelector(":checked").focus();
          },
        }),
        h("span", h("b.form", each.form), h("span.soft", counted(each.places.length, "place"))),
        number < 9 && h("kbd", number + 1),
      );
    const inForm = (number) => place(number, [{ ...items[number], wrap: (node) => h("b", node) }]);

    fill(
      card,
      h("p.eyebrow", things ? capital(things) : "House style"),
      h("h2", things ? "Which form should the book use?" : title(drawn)),
      things
        ? h("div.forms", { role: "radiogroup", "aria-label": title(drawn) }, options.map(formAt))
        : h("p.soft", rules[rule][0]),
      h(
        "div.actions",
        apply,
        button("Leave them as they are", "I", () => inTurn(leave)),
        !book.isGroupOpen(drawn) && [button("Reopen", "O", () => inTurn(reopen)), h("span.verdict", verdict())],
      ),
      h("p.small", "Untick any place that should stay as it is."),
      kinds.map(kind),
      places.length > 0 &&
        h(
          "details",
          h("summary", `Already “${form}”: ${counted(places.length, "place")}`),
          paged(h("ul.places"), places.toSorted(inReadingOrder), inForm, FIRST_PLACES.alone),
        ),
    );
    tally();
  }

  /** The changes that come up again and again, each under its name, and then the rest. */
  function byKind(changes) {
    const sorted = changes.toSorted(([a], [b]) => inReadingOrder(a, b));
    const name = ([number, prose]) =>
      prose && `${visible(words(number))} → ${visible(prose)}`.toLowerCase().trim();
    const kinds = [...Map.groupBy(sorted, name)].filter(([key, own]) => key && own.length > 1);
    if (!isHouse(drawn) && kinds.length < 2) return [[null, sorted]];
    const repeated = new Set(kinds.flatMap(([, own]) => own));
    const rest = sorted.filter((change) => !repeated.has(change));
    const named = ([, own]) => [`${visible(words(own[0][0]))} → ${visible(own[0][1])}`, own];
    kinds.sort(([, a], [, b]) => b.length - a.length);
    return [...kinds.map(named), ...(rest.length ? [[null, rest]] : [])];
  }

  function verdict() {
    const { changes } = groups[drawn].options[book.option(drawn)];
    const decided = changes.map(([number]) => book.decision(number));
    const asked = decided.filter((each) => each?.query && each.prose === null).length;
    const made = decided.filter((each) => each?.status === "accepted").length - asked;
    if (!made && !asked) return "Left as they are.";
    const queries = asked ? ` ${counted(asked, "query", "queries")} for what must be done by hand.` : "";
    return `Changed in ${counted(made, "place")}.${queries}`;
  }

  async function decide(decision) {
    const group = drawn;
    if (group === null) return;
    await book.decide({ ...decision, group });
    say(`Saved. ${title(group)}: ${verdict().replace(/^./, (first) => first.toLowerCase())}`);
    const at = order.indexOf(group);
    go([...order.slice(at), ...order.slice(0, at)].find((each) => book.isGroupOpen(each)) ?? null);
  }

  const choose = () =>
    drawn === null
      ? card.querySelector("a").click()
      : decide({ action: "choose", option, exceptions: [...unticked] });
  const leave = () => decide({ action: "leave" });

  async function reopen() {
    if (drawn === null || book.isGroupOpen(drawn)) return;
    await book.decide({ action: "reopen", group: drawn });
    say("Reopened.");
  }

  function step(by) {
    const at = drawn === null ? (by < 0 ? order.length : -1) : order.indexOf(drawn);
    if (at + by in order) go(order[at + by]);
  }

  function update(changed) {
    const group = book.at.group;
    const isMoved = group !== drawn;
    if (!isMoved && !changed.length) return;
    drawList();
    if (!isMoved && !changed.some((number) => items[number].group === group)) return;
    drawn = group;
    if (group === null) {
      fill(
        card,
        h("h2", groups.length ? "All decided" : "Nothing to decide once"),
        !groups.length && h("p.soft", "No inconsistency was found, and no house change that repeats."),
        h("p", h("a.button.primary", { href: `#${book.id}/queries` }, "Go on to the queries", h("kbd", "Enter"))),
      );
      return;
    }
    pick(book.option(group));
    if (isMoved) {
      card.scrollTop = 0;
      entries.get(group).scrollIntoView({ block: "nearest" });
    }
  }

  book.at.group ??= order.find((group) => book.isGroupOpen(group)) ?? null;
  const keys = { a: choose, Enter: choose, i: leave, o: reopen };
  for (const key of ["j", "s", "ArrowRight"]) keys[key] = () => step(1);
  for (const key of ["k", "ArrowLeft"]) keys[key] = () => step(-1);
  for (let digit = 1; digit <= 9; digit += 1) keys[digit] = () => drawn !== null && pick(digit - 1);
  return { element: h("div.split.cards", groups.length > 0 && list, card), focus: card, keys, update };
}
