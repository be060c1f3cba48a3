// The whole manuscript, with open queries underlined and accepted changes tracked.

import { h } from "./dom.js";
import { PARTS } from "./parts.js";
import { prose, restyled, tracked } from "./prose.js";

/** A browser lays out only the sections in view, which keeps a book quick. */
const BLOCKS_IN_SECTION = 20;

export function manuscriptPane(book, isListed, onpick) {
  const { blocks, items } = book.manuscript;
  let current = null;

  function marksOf(block, number, shown) {
    const item = items[number];
    const { start, end } = item;
    const decision = book.decision(number);
    const isCurrent = number === current;
    const isOpen = !decision && isListed(number);
    const isAccepted = decision?.status === "accepted";
    if (!isOpen && !isAccepted && !isCurrent) return [];
    const isLit = isCurrent || items[current]?.partners.includes(number);
    const classes = `.${decision ? "settled" : item.severity}${isLit ? ".current" : ""}`;
    const wrap = (node, more = "") => h(`mark${classes}${more}`, { "data-item": number }, node);
    const marks = [];
    // Two rules may have changed the same words, which is shown as one change.
    if (isAccepted && decision.prose !== null && !shown.has(`${start} ${end}`)) {
      shown.add(`${start} ${end}`);
      const change = tracked(block, item, decision.prose);
      marks.push({ ...change, after: change.after && wrap(change.after) });
    }
    const isRestyled =
      isAccepted && item.italic !== null && !(decision.query && decision.prose === null);
    if (isRestyled) marks.push(restyled(item));
    marks.push({
      start,
      end,
      wrap,
      after: start === end && !decision?.prose && wrap("", ".caret"),
    });
    if (decision?.query || (isAccepted && decision.prose === null && !isRestyled)) {
      marks.push({ start: end, end, after: wrap(h("span.tag", "query")) });
    }
    for (const [from, to] of isCurrent && !decision ? item.related : []) {
      marks.push({ start: from, end: to, wrap: (node) => h("span.related", node) });
    }
    return marks;
  }

  function draw(number) {
    const block = blocks[number];
    const shown = new Set();
    const marks = block.items.flatMap((item) => marksOf(block, item, shown));
    const startsPart =
      !["prose", block.kind].includes(block.part) && block.part !== blocks[number - 1]?.part;
    const element = h(
      `p.prose.${block.kind}.part-${block.part}`,
      { "data-label": startsPart ? PARTS[block.part]?.[0] : block.kind === "note" && block.place },
      prose(block, marks),
    );
    element.style.setProperty("--depth", Math.min(block.level, 6));
    return element;
  }

  const drawn = blocks.map((block, number) => draw(number));
  const sheet = h("div.sheet");
  for (let at = 0; at < drawn.length; at += BLOCKS_IN_SECTION) {
    sheet.append(h("div.section", drawn.slice(at, at + BLOCKS_IN_SECTION)));
  }
  const element = h("section.manuscript", { tabindex: 0, "aria-label": "The manuscript" }, sheet);
  element.onclick = ({ target }) => {
    const mark = target.closest("mark");
    if (mark && getSelection().isCollapsed) onpick(Number(mark.dataset.item));
  };

  /** Draw again the blocks that some items are in. */
  function redraw(numbers) {
    for (const block of new Set(numbers.map((number) => items[number].block))) {
      const fresh = draw(block);
      drawn[block].replaceWith(fresh);
      drawn[block] = fresh;
    }
  }

  /** The page moves only when it must, so that she does not lose her place. */
  function reveal(tries = 3) {
    const mark =
      current !== null && drawn[items[current].block].querySelector(`[data-item="${current}"]`);
    if (!mark) return;
    const [frame, { top }] = [element.getBoundingClientRect(), mark.getBoundingClientRect()];
    const share = (top - frame.top) / frame.height;
    if (share < 0.08 || share > 0.8) element.scrollTop += (share - 0.3) * frame.height;
    // Sections take their true height as they come into view, which can move the mark.
    if (tries) requestAnimationFrame(() => reveal(tries - 1));
  }

  function show(number, changed) {
    const moved = number === current ? [] : [current, number].filter((each) => each !== null);
    current = number;
    redraw([...changed, ...moved]);
    if (moved.length) reveal();
  }

  return { element, show };
}
