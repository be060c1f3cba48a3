// Step 1: what was taken for references, code or quotation, and her corrections to that.

import { button, counted, fill, h, paged, say } from "./dom.js";
import { excerpt } from "./prose.js";

const UNCHECKED = "Never checked or changed.";
const QUOTED = "No house style. Errors are queried.";
const MATTER = "Checked, and known to the rules that count and define.";
/** Each part's name, and how it is treated. */
export const PARTS = {
  prose: ["Ordinary text", "Checked in full."],
  references: ["References", "Titles and names stay as published."],
  quotation: ["Quotations", QUOTED],
  verse: ["Verse", QUOTED],
  code: ["Code", UNCHECKED],
  maths: ["Maths", UNCHECKED],
  foreign: ["Another language", UNCHECKED],
  skip: ["Not to be checked", UNCHECKED],
  address: ["Web and email addresses", UNCHECKED],
  "title-page": ["Title page", MATTER],
  contents: ["Contents", MATTER],
  abbreviations: ["List of abbreviations", MATTER],
  caption: ["Captions", MATTER],
  abstract: ["Abstract", MATTER],
};
const SAMPLE_LENGTH = 150;

export function partsView(book, { inTurn }) {
  const { blocks, parts, style } = book.manuscript;
  const signs = signsOf(book.manuscript);

  function sample([number, start, end]) {
    const block = blocks[number];
    const isWhole = end - start === block.characters.length;
    const marks = isWhole ? [] : [{ start, end, wrap: (node) => h("b", node) }];
    return h("li", excerpt(block, start, Math.min(end, start + SAMPLE_LENGTH), marks, 30));
  }

  const correct = (correction, done) =>
    inTurn(async () => {
      await book.correctPart(correction);
      say(done);
    });

  const which = h(
    "select",
    { id: "sign" },
    [
      ["styles", "Text in the style"],
      ["headings", "Text under the heading"],
    ].map(([by, label]) => {
      const options = signs.map((s, at) => s.by === by && h("option", { value: at }, s.label));
      return options.some(Boolean) && h("optgroup", { label }, options);
    }),
  );
  const what = h(
    "select",
    { id: "part" },
    Object.entries(PARTS).map(([value, [name]]) => h("option", { value }, name)),
  );
  const [preview, treatment] = [h("ul.samples"), h("p.small")];
  which.onchange = () => fill(preview, signs[which.value]?.places.map(sample));
  what.onchange = () => fill(treatment, PARTS[what.value][1]);
  which.onchange();
  what.onchange();
  const apply = h("button", "Correct it");
  const onsubmit = (event) => {
    event.preventDefault();
    const { by, name } = signs[which.value];
    correct({ by, name, part: what.value }, `Saved: “${name}” is ${lower(what.value)}.`);
  };

  function found(group) {
    const heading = blocks[group.places[0][0]].heading?.text;
    const [by, name] = group.style ? ["styles", group.style] : ["headings", heading];
    const at = signs.findIndex((sign) => sign.by === by && sign.name === name);
    const pick = () => {
      which.value = at;
      which.onchange();
      what.focus();
    };
    return h(
      "div.found",
      h(
        "p.line",
        h("span", `${group.amount}, ${group.reason}`),
        at >= 0 && button(["Correct", h("span.unseen", ` ${name}`), "…"], "", pick, ".link"),
      ),
      paged(h("ul.samples"), group.places, sample, 2, 50),
    );
  }

  const sections = Object.entries(PARTS).map(([part, [name, treated]]) => {
    const groups = parts.found.filter((group) => group.part === part);
    return (
      groups.length > 0 &&
      h("section.panel", h("h3", name, h("span.soft", treated)), groups.map(found))
    );
  });
  const correction = ({ by, name, part }) =>
    h(
      "li.line",
      h("span", `${by === "styles" ? "The style" : "Under"} “${name}”: ${lower(part)}`),
      button(
        ["Take back", h("span.unseen", ` ${name}`)],
        "",
        () => correct({ by, name, part: null }, "Correction taken back."),
        ".link",
      ),
    );

  const title = h("h2", { tabindex: -1 }, "Is each part what it was taken for?");
  const next = h("a.button.primary", { href: `#${book.id}/once` }, "Yes, go on", h("kbd", "Enter"));
  const element = h(
    "div.page.columns",
    h(
      "div.stack",
      title,
      h("p.soft", "References, code and quotations are not edited as the author’s own prose is."),
      notices(book.manuscript),
      sections.some(Boolean) ? sections : h("p.panel", "All of it was taken for ordinary text."),
    ),
    h(
      "div.stack.sticky",
      next,
      h(
        "p.small",
        `Checked under the house style ${style}. `,
        h("a", { href: `#${book.id}/style` }, "Change it"),
      ),
      signs.length > 0 &&
        h(
          "form.panel.stack",
          { onsubmit },
          h("h3", "Correct a part"),
          h("label.field", { for: "sign" }, "Style or heading"),
          which,
          preview,
          h("label.field", { for: "part" }, "Treat it as"),
          what,
          treatment,
          apply,
        ),
      parts.corrections.length > 0 &&
        h(
          "section.panel.stack",
          h("h3", "Your corrections"),
          h("ul", parts.corrections.map(correction)),
        ),
    ),
  );
  function update() {
    apply.disabled = book.state.progress !== null;
    apply.textContent = apply.disabled ? "Checking again…" : "Correct it";
  }
  return { element, update, focus: title, keys: { Enter: () => next.click() } };
}

/** What she should know of how the manuscript was read and checked. */
export const notices = (manuscript) => [
  manuscript.problems.map((text) =>
    h("p.notice.error", h("span", h("b", "The check is incomplete. "), text)),
  ),
  manuscript.notices.map((text) => h("p.notice", text)),
];

const lower = (part) => PARTS[part][0].toLowerCase();

/** The styles and headings that she can point at, each with a few of its places. */
function signsOf({ blocks, parts }) {
  const styles = parts.styles.map(({ name, count, places }) => ({
    by: "styles",
    name,
    places,
    label: `${name} (${counted(count, "use")})`,
  }));
  const headings = new Map();
  blocks.forEach(({ heading, characters }, number) => {
    if (!heading?.text.trim()) return;
    const name = heading.text;
    if (!headings.has(name)) {
      headings.set(name, { by: "headings", name, places: [], label: name.slice(0, 80) });
    }
    const { places } = headings.get(name);
    if (heading !== blocks[number] && places.length < 3)
      places.push([number, 0, characters.length]);
  });
  return [...styles, ...headings.values()];
}
