// Step 4: the edited manuscript, its style sheet, and her choices for the next book.

import { attempt, button, counted, fill, h, say } from "./dom.js";
import { notices } from "./parts.js";

let author = null;

export function downloadView(book, { library }) {
  const { isWord, items, path } = book.manuscript;
  author ??= library.author;
  const name = h("input", { id: "author", type: "text", value: author, autocomplete: "name" });
  name.oninput = () => (author = name.value);

  const save = (what) =>
    attempt(async () => {
      say("Making the file…");
      const response = await book.download(what, author).finally(() => say(""));
      const file = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
      const note = decodeURIComponent(response.headers.get("X-Note"));
      const href = URL.createObjectURL(await response.blob());
      h("a", { href, download: file }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
      say(`Downloaded ${file}${note && `: ${note}`}.`);
    });
  const offer = (label, what, style) => button(label, "", () => save(what), style);

  const [tally, unfinished] = [h("p"), h("div")];
  let told = null;
  function update() {
    if (told === book.state.revision) return;
    told = book.state.revision;
    const accepted = [...items.keys()].filter((n) => book.decision(n)?.status === "accepted");
    const isChange = (n) =>
      book.decision(n).prose !== null || (items[n].italic !== null && !book.decision(n).query);
    const changes = accepted.filter(isChange).length;
    const asked = accepted.filter((n) => book.decision(n).query || !isChange(n)).length;
    tally.textContent = `You have made ${counted(changes, "change")} and ${counted(asked, "query", "queries")} to the author.`;
    const left = [
      ["once", book.openGroups.length, "card to decide once", "cards to decide once"],
      ["queries", book.openQueries.length, "query", "queries"],
    ].filter(([, count]) => count);
    const links = left.map(([step, ...count], at) => [
      at > 0 && " and ",
      h("a", { href: `#${book.id}/${step}` }, counted(...count)),
    ]);
    fill(
      unfinished,
      left.length > 0 &&
        h(
          "p.notice",
          h("span", "Still open: ", links, ". What is open is left as the author wrote it."),
        ),
    );
  }

  const main = offer(
    isWord ? "Download the Word file" : "Download the corrected text",
    "manuscript",
    ".primary",
  );
  const element = h(
    "div.page.narrow",
    h("div.stack", h("h2", "Take your work away"), tally, unfinished, notices(book.manuscript)),
    h(
      "section.panel.stack",
      h("h3", "The edited manuscript"),
      h(
        "p.soft",
        isWord
          ? "A copy, with your changes tracked and your queries as comments."
          : "A copy, with your changes made. Your queries come as a list.",
      ),
      h(
        "p.line",
        h("label", { for: "author" }, isWord ? "Name on the changes" : "Name on the queries"),
        name,
      ),
      h("div.actions", main, !isWord && offer("Download the queries", "queries")),
    ),
    h(
      "section.panel.stack",
      h("h3", "The style sheet"),
      h(
        "p.soft",
        "The words, names, abbreviations and conventions of the manuscript as you have edited it.",
      ),
      h(
        "div.actions",
        library.sheets.map(([extension, label]) =>
          offer(`Download ${label}`, `style-sheet.${extension}`),
        ),
      ),
    ),
    h(
      "section.panel.stack",
      h("h3", "Your choices, for the next book"),
      h(
        "p.soft",
        "This house style with the forms that you chose, your word list, the parts that you corrected and the rules that you ignored. Next time, pick it with “Use my own”.",
      ),
      h("div.actions", offer("Download the house style", "rulebase")),
    ),
    h(
      "details",
      h("summary", "Where your decisions are saved"),
      h("p.small", `${path}.ea-review.json`),
    ),
  );
  return { element, update, focus: main };
}
