// A block's text as elements, with its type styles, its marks and its changes.

import { h } from "./dom.js";

/** How many characters on each side of a place are shown in an excerpt. */
const CONTEXT = 48;

function textOf(block, start, end) {
  const part = block.characters.slice(start, end);
  return Array.isArray(part) ? part.join("") : part;
}

/** The words of an item. */
export function wordsOf({ blocks, items }, number) {
  const { block, start, end } = items[number];
  return textOf(blocks[block], start, end);
}

/**
 * Each mark has a `start`, an `end`, and perhaps `wrap`, which is given the nodes of each piece of
 * it, and `after`, a node to follow it. Marks may overlap, so each piece is wrapped on its own.
 */
export function prose(block, marks = [], from = 0, to = block.characters.length) {
  const styles = block.type.map(([start, end, tag]) => ({ start, end, wrap: (n) => h(tag, n) }));
  const wraps = [...styles, ...marks].filter(({ wrap }) => wrap);
  const cuts = new Set([from, to]);
  for (const { start, end } of [...styles, ...marks]) cuts.add(start).add(end);
  for (const at of Object.keys(block.opaque)) cuts.add(Number(at)).add(Number(at) + 1);

  const nodes = [];
  let at = from;
  for (const cut of [...cuts].filter((each) => from <= each && each <= to).sort((a, b) => a - b)) {
    if (at < cut) {
      let node = at in block.opaque ? h("code", block.opaque[at]) : textOf(block, at, cut);
      for (const { start, end, wrap } of wraps) if (start <= at && cut <= end) node = wrap(node);
      nodes.push(node);
    }
    for (const { end, after } of marks) if (after && end === cut) nodes.push(after);
    at = cut;
  }
  return nodes;
}

/** Some marks with a few words on each side. */
export function excerpt(block, start, end, marks, reach = CONTEXT) {
  const { characters } = block;
  let [from, to] = [Math.max(start - reach, 0), Math.min(end + reach, characters.length)];
  while (from > 0 && from < start && characters[from - 1] !== " ") from += 1;
  while (to < characters.length && to > end && characters[to] !== " ") to -= 1;
  return [from > 0 && "…", prose(block, marks, from, to), to < characters.length && "…"];
}

/** Marks that show a change as Word tracks it. Whole words that stay are not struck out. */
export function tracked(block, item, replacement) {
  const old = [...textOf(block, item.start, item.end)];
  const put = [...replacement];
  const limit = Math.min(old.length, put.length);
  let [head, tail] = [0, 0];
  while (head < limit && old[head] === put[head]) head += 1;
  while (head && !(isEdge(old, head) && isEdge(put, head))) head -= 1;
  while (tail < limit - head && old.at(-1 - tail) === put.at(-1 - tail)) tail += 1;
  while (tail && !(isEdge(old, old.length - tail) && isEdge(put, put.length - tail))) tail -= 1;
  const added = put.slice(head, put.length - tail).join("");
  const [start, end] = [item.start + head, item.end - tail];
  return { start, end, wrap: (node) => h("del", node), after: added && h("ins", added) };
}

function isEdge(characters, at) {
  const inWord = (character) => /[\p{L}\p{N}'’-]/u.test(character ?? "");
  return !(inWord(characters[at - 1]) && inWord(characters[at]));
}

/** A mark for words that are to be set in italics or in roman. */
export const restyled = ({ start, end, italic }) => ({
  start,
  end,
  wrap: (node) => h(`span.restyled.${italic ? "italic" : "roman"}`, node),
});

/** Words that can be seen on their own, as a space cannot. */
export const visible = (text) => (text && !text.trim() ? "␣".repeat(text.length) : text);
