// The places on a card, each in its context, with a box to untick where it would change.

import { figure, h, paged } from "./dom.js";
import { excerpt, restyled, tracked, visible, wordsOf } from "./prose.js";

/** How many places are shown at first: of a change that repeats, and of the rest. */
const FIRST = { repeated: 3, others: 12 };

function place({ blocks, items }, number, marks, tick) {
  const { block, start, end, where, caution } = items[number];
  // A comma or a space would be hard to find without the words that it belongs to.
  const around = { start, end, wrap: (node) => h("b", node) };
  const text = h("span.excerpt", excerpt(blocks[block], start, end, [...marks, around]));
  const care = tick && caution && h("b.care", `In ${caution}`);
  return h("li", h(tick ? "label" : "div", tick, text, h("span.where", care, where)));
}

export function placesAsTheyAre(manuscript, numbers) {
  const sorted = numbers.toSorted(manuscript.inReadingOrder);
  return paged(h("ul.places"), sorted, (number) => place(manuscript, number, []), FIRST.others);
}

/** `changes` pairs each item with its new prose. Her ticks change the set `unticked`. */
export function placesToChange(manuscript, changes, unticked, onchange) {
  const { blocks, items, isWord } = manuscript;
  const changing = new Set(changes.map(([number]) => number));
  const boxes = [];

  function mirror([box, numbers]) {
    const off = numbers.filter((number) => unticked.has(number)).length;
    box.checked = !off;
    box.indeterminate = off > 0 && off < numbers.length;
  }

  function tick(numbers) {
    const box = h("input", { type: "checkbox" });
    box.onchange = () => {
      for (const number of numbers.flatMap((each) => [each, ...items[each].partners])) {
        if (box.checked) unticked.delete(number);
        else if (changing.has(number)) unticked.add(number);
      }
      boxes.forEach(mirror);
      onchange();
    };
    boxes.push([box, numbers]);
    mirror(boxes.at(-1));
    return box;
  }

  function row([number, prose]) {
    const item = items[number];
    const query = { start: item.end, end: item.end, after: h("span.tag", "query") };
    const wordless = item.italic !== null && isWord ? restyled(item) : query;
    const mark = prose === null ? wordless : tracked(blocks[item.block], item, prose);
    return place(manuscript, number, [mark], tick([number]));
  }

  const kinds = byKind(manuscript, changes);
  return kinds.map(([name, own]) =>
    h(
      "div",
      h(
        "label.line.all",
        tick(own.map(([number]) => number)),
        name ?? (kinds.length > 1 ? "Others" : "All the places that will change"),
        h("span.soft", figure(own.length)),
      ),
      paged(h("ul.places"), own, row, kinds.length > 1 && name ? FIRST.repeated : FIRST.others),
    ),
  );
}

/** The changes that come up again and again, each under its name, and then the rest. */
function byKind(manuscript, changes) {
  const sorted = changes.toSorted(([a], [b]) => manuscript.inReadingOrder(a, b));
  const name = ([number, prose]) => `${visible(wordsOf(manuscript, number))} → ${visible(prose)}`;
  const alike = new Map();
  for (const change of sorted.filter(([, prose]) => prose)) {
    const key = name(change).toLowerCase();
    if (!alike.has(key)) alike.set(key, []);
    alike.get(key).push(change);
  }
  const kinds = [...alike.values()].filter((own) => own.length > 1);
  const repeated = new Set(kinds.flat());
  const rest = sorted.filter((change) => !repeated.has(change));
  const named = kinds.sort((a, b) => b.length - a.length).map((own) => [name(own[0]), own]);
  return rest.length ? [...named, [null, rest]] : named;
}
