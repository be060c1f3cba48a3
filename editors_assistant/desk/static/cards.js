// Step 2: each inconsistency, and each house rule's changes, is one card and one decision.

import { button, capital, counted, figure, fill, h, say } from "./dom.js";
import { placesAsTheyAre, placesToChange } from "./places.js";
import { wordsOf } from "./prose.js";

export function cardsView(book, { inTurn }) {
  const { manuscript } = book;
  const { items, groups, rules } = manuscript;
  const isHouse = (group) => !groups[group].things;
  const size = (group) => groups[group].options[0].changes.length;
  const order = [...groups.keys()].sort((a, b) => isHouse(a) - isHouse(b) || size(b) - size(a));
  const words = (number) => wordsOf(manuscript, number);
  const card = h("section.card", { tabindex: -1, "aria-label": "The decision" });
  const list = h("nav.index", { "aria-label": "Things to decide" });
  // Her picks on the card in hand, which are not saved until she applies them.
  let [drawn, option, unticked] = [undefined, 0, new Set()];

  const isItalics = (group) => items[groups[group].options[0].changes[0]?.[0]]?.italic != null;
  /** Whether each form stands for a whole way of writing, as "9 June 2011" does. */
  const byExample = groups.map(
    ({ options }, group) =>
      !isItalics(group) &&
      options.some(({ form, places }) =>
        places.some((n) => words(n).toLowerCase() !== form.toLowerCase()),
      ),
  );

  function title(group) {
    const { options, rule, things } = groups[group];
    if (isHouse(group)) return capital(rule.split(".").at(-1).replaceAll("-", " "));
    const forms = options.map(({ form }) => form).join(" / ");
    if (isItalics(group)) return `${words(options[0].changes[0][0])}: ${forms}`;
    return byExample[group] ? `${capital(things)}: ${forms}` : forms;
  }

  const entries = new Map(order.map((group) => [group, button("", "", () => go(group))]));
  fill(
    list,
    [
      [false, "Inconsistencies"],
      [true, "House style"],
    ].map(([house, name]) => {
      const own = order.filter((group) => isHouse(group) === house);
      return (
        own.length > 0 && [
          h("h2.eyebrow", name),
          h(
            "ul",
            own.map((g) => h("li", entries.get(g))),
          ),
        ]
      );
    }),
  );

  function drawList() {
    for (const [group, entry] of entries) {
      const isOpen = book.isGroupOpen(group);
      const counts = isHouse(group)
        ? [size(group)]
        : groups[group].options.map((o) => o.places.length);
      entry.className = isOpen ? "" : "done";
      entry.setAttribute("aria-current", group === book.at.group);
      fill(
        entry,
        h("span.name", title(group)),
        h(
          "span.soft",
          isOpen ? counts.map(figure).join(" / ") : ["✓", h("span.unseen", " decided")],
        ),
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
    unticked = new Set(
      option === book.option(drawn) ? changes.filter(isSpared).map(([n]) => n) : [],
    );
    if (unticked.size === changes.length) unticked.clear();
    // A name or a title is changed only if she ticks it.
    for (const [each] of changes) {
      if (items[each].caution && book.decision(each)?.status !== "accepted") unticked.add(each);
    }
    drawCard();
  }

  function formChoice({ form, places }, number) {
    const onchange = () => {
      pick(number);
      card.querySelector(":checked").focus();
    };
    const others = [...new Set(places.map((each) => words(each).replace(/,$/, "")))].filter(
      (each) => each !== form && /\w/.test(each),
    );
    const examples =
      byExample[drawn] && others.length > 0 && `, as in ${others.slice(0, 2).join("; ")}`;
    return h(
      "label.option",
      h("input", { type: "radio", name: "form", checked: number === option, onchange }),
      h(
        "span",
        h("span", byExample[drawn] && "Like ", h("b.form", form)),
        h("span.soft", counted(places.length, "place"), examples),
      ),
      number < 9 && h("kbd", number + 1),
    );
  }

  function drawCard() {
    const { options, things, rule } = groups[drawn];
    const { form, changes, places } = options[option];
    const named = byExample[drawn] ? "this form" : `“${form}”`;
    const apply = button("", "", () => inTurn(() => apply.isConnected && choose()), ".primary");
    const tally = () => {
      const count = counted(changes.length - unticked.size, "place");
      fill(apply, things ? `Use ${named}: change ${count}` : `Change ${count}`, h("kbd", "Enter"));
    };
    tally();
    fill(
      card,
      h("p.eyebrow", things || "House style"),
      h("h2", things ? "Which form should the book use?" : title(drawn)),
      things
        ? h(
            "div.forms",
            { role: "radiogroup", "aria-label": title(drawn) },
            options.map(formChoice),
          )
        : h("p.soft", rules[rule][0]),
      h(
        "div.actions",
        apply,
        button("Leave them as they are", "I", () => inTurn(() => apply.isConnected && leave())),
        !book.isGroupOpen(drawn) && [
          button("Reopen", "O", () => inTurn(reopen)),
          h("span.verdict", verdict(drawn)),
        ],
      ),
      h("p.small", "Untick any place that should stay as it is."),
      placesToChange(manuscript, changes, unticked, tally),
      places.length > 0 &&
        h(
          "details",
          h("summary", `Already in this form: ${counted(places.length, "place")}`),
          placesAsTheyAre(manuscript, places),
        ),
    );
  }

  function verdict(group) {
    const { changes } = groups[group].options[book.option(group)];
    const decided = changes.map(([number]) => book.decision(number));
    const asked = decided.filter((each) => each?.query && each.prose === null).length;
    const made = decided.filter((each) => each?.status === "accepted").length - asked;
    if (!made && !asked) return "Left as they are.";
    const queries = asked
      ? ` ${counted(asked, "query", "queries")} for what must be done by hand.`
      : "";
    return `Changed in ${counted(made, "place")}.${queries}`;
  }

  async function decide(decision) {
    const group = drawn;
    if (group === null) return;
    await book.decide({ ...decision, group });
    say(`Saved. ${title(group)}: ${verdict(group).replace(/^./, (first) => first.toLowerCase())}`);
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
        !groups.length &&
          h("p.soft", "No inconsistency was found, and no house change that repeats."),
        h(
          "p",
          h(
            "a.button.primary",
            { href: `#${book.id}/queries` },
            "Go on to the queries",
            h("kbd", "Enter"),
          ),
        ),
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
  return {
    element: h("div.split.cards", groups.length > 0 && list, card),
    focus: card,
    keys,
    update,
  };
}
