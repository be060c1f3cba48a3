// The card of one query: what is wrong, what she can do about it, and what she did.

import { button, counted, figure, fill, h } from "./dom.js";
import { visible, wordsOf } from "./prose.js";

/** Longer words at fault are cut short on the card. */
const LONGEST = 60;
const VERDICTS = {
  ignored: "Ignored.",
  listed: "In the word list.",
  covered: "Another change has taken in these words.",
};

const shortened = (text) =>
  text.length > LONGEST ? `${[...text].slice(0, LONGEST).join("")}…` : visible(text);

/** As in "is → are". */
export function change(words, prose) {
  if (prose == null) return shortened(words);
  if (!words) return [h("span.arrow", "insert "), h("ins", visible(prose))];
  const put = prose ? h("ins", shortened(prose)) : h("span.arrow", "delete");
  return [h("del", shortened(words)), h("span.arrow", " → "), put];
}

/** `decide(request, what to say)` saves a decision. Returns the card's contents and its keys. */
export function queryCard(book, number, { decide, inTurn, explaining, back }) {
  const { items, rules, queries, isWord } = book.manuscript;
  const item = items[number];
  const decision = book.decision(number);
  const words = wordsOf(book.manuscript, number);
  const quoted = `“${shortened(words)}”`;
  const keys = {};
  const actions = h("div.stack");

  function offer(label, key, work, style) {
    keys[key.startsWith("Shift") ? key.at(-1) : key.toLowerCase()] = work;
    // A second click on a card that has gone must not decide it again.
    const element = button(label, key, () => inTurn(() => element.isConnected && work()), style);
    return element;
  }

  const accept = (choice) => {
    const prose = item.replacements[choice];
    const done = prose
      ? `${words ? `${quoted} is now` : "Inserted"} “${shortened(prose)}”.`
      : `Deleted ${quoted}.`;
    return decide({ action: "accept", choice }, done);
  };

  function write(label, text, submit, onsave) {
    const field = h("textarea", { id: "own-words", rows: 3, spellcheck: "false" }, text);
    const close = () => {
      fill(actions, buttons);
      back();
    };
    const save = () => inTurn(() => field.isConnected && onsave(field.value));
    field.onkeydown = (event) => {
      if (event.key === "Escape") close();
      if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
      event.preventDefault();
      save();
    };
    fill(
      actions,
      h("label.field", { for: "own-words" }, label),
      field,
      h("div.actions", button(submit, "Enter", save, ".primary"), button("Cancel", "Esc", close)),
    );
    field.focus();
    field.select();
  }

  const edit = () =>
    write(
      words ? `Put in place of ${quoted}` : "Insert",
      decision?.prose ?? item.replacements[0] ?? words,
      "Change",
      (text) =>
        decide(
          { action: "edit", text },
          text ? `Changed to “${shortened(text)}”.` : `Deleted ${quoted}.`,
        ),
    );
  const ask = () =>
    write("Your query to the author", decision?.query ?? item.message, "Save the query", (text) =>
      decide({ action: "query", text }, "Query written."),
    );

  function openButtons() {
    const same = queries.filter((n) => items[n].kind === item.kind && book.isOpen(n)).length;
    const ofRule = queries.filter((n) => items[n].rule === item.rule && book.isOpen(n));
    const sameRule = ofRule.length;
    const sameWords = ofRule.filter(
      (n) => wordsOf(book.manuscript, n).toLowerCase() === words.toLowerCase(),
    ).length;
    const choices = item.replacements.slice(0, 9).map((prose, choice) => {
      keys[choice + 1] = () => accept(choice);
      const label = prose ? h("span.form", shortened(prose)) : "Delete";
      return choice
        ? offer(label, `${choice + 1}`, keys[choice + 1])
        : offer(prose ? ["Accept ", label] : label, "A", keys[1], ".primary");
    });
    if (!choices.length && item.italic !== null && isWord) {
      const type = item.italic ? "italics" : "roman";
      const agree = () => decide({ action: "agree" }, `Set ${quoted} in ${type}.`);
      choices.push(offer(`Set in ${type}`, "A", agree, ".primary"));
    }
    if (keys.a) keys.Enter = keys.a;
    return [
      choices.length > 0 && h("div.actions.choices", choices),
      h(
        "div.actions",
        offer("Ignore", "I", () => decide({ action: "ignore" }, `Ignored ${quoted}.`)),
        offer("Edit", "E", edit),
        offer("Query the author", "Q", ask),
        item.isWord &&
          offer("Add to word list", "W", () =>
            decide({ action: "add-word" }, `Added ${quoted} to the word list.`),
          ),
      ),
      h(
        "div.actions.wider",
        same > 1 &&
          item.replacements.length > 0 &&
          offer(
            `Accept all ${figure(same)}`,
            "Shift A",
            () => decide({ action: "accept-all" }, `Accepted all like ${quoted}.`),
            ".link",
          ),
        offer(
          sameWords > 1 ? `Ignore all ${figure(sameWords)}` : "Ignore all",
          "Shift I",
          () => decide({ action: "ignore-all" }, `Ignoring ${quoted} under this rule.`),
          ".link",
        ),
        offer(
          `Ignore this rule (${figure(sameRule)})`,
          "Shift R",
          () =>
            decide(
              { action: "ignore-rule" },
              `Ignoring this rule, which had ${counted(sameRule, "query", "queries")}.`,
            ),
          ".link",
        ),
      ),
    ];
  }

  function settledButtons() {
    const { status, prose, query } = decision;
    const accepted = prose !== null || item.italic !== null ? "Accepted." : "Queried.";
    return [
      h("p.verdict", VERDICTS[status] ?? (query && prose === null ? "Queried." : accepted)),
      query && h("p.asked", query),
      status !== "covered" &&
        h(
          "div.actions",
          offer("Reopen", "O", () => decide({ action: "reopen" }, "Reopened.")),
          offer("Edit", "E", edit),
          offer(query ? "Change the query" : "Query the author", "Q", ask),
        ),
    ];
  }

  const buttons = decision ? settledButtons() : openButtons();
  fill(actions, buttons);
  const why = h(
    "details",
    { open: explaining.isOn, ontoggle: () => (explaining.isOn = why.open) },
    h("summary", "Why", h("kbd", "X")),
    rules[item.rule].map((paragraph) => h("p", paragraph)),
    h("p.small", item.rule),
  );
  keys.x = () => (why.open = !why.open);
  const contents = [
    h(
      "div.fault",
      { "aria-live": "polite" },
      h(
        "p.line",
        h("span.eyebrow.hued", `${item.category} ${item.severity}`),
        h("span.where", { title: item.where }, item.where),
      ),
      h(
        "h2.change",
        change(words, decision ? decision.prose : item.replacements[0]) || "Something is missing",
      ),
      h("p", item.message),
      item.caution && h("p.small", `Take care: this is in ${item.caution}.`),
      item.partners.length > 0 && h("p.small", "Its partner, also outlined, is decided with it."),
    ),
    actions,
    why,
  ];
  return { contents, keys };
}
