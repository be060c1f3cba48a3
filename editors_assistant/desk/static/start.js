// Before the steps: dropping a manuscript, picking its house style, and watching the check.

import { attempt, button, fill, h, say } from "./dom.js";
import { get, post, request } from "./server.js";

const isRuleBase = ({ name }) => /\.ya?ml$/i.test(name);
const isList = ({ name }) => /\.(dic|csv|tsv|xlsx)$/i.test(name);
const isCompanion = ({ name }) => /\.(bib|ea-review\.json)$|^ea-words\.dic$/i.test(name);

/** Open a manuscript, with whatever was dropped together with it. */
export async function takeFiles(files) {
  const companions = files.filter(isCompanion);
  const others = files.filter((file) => !isCompanion(file));
  const style = others.some(isRuleBase) ? others.filter((f) => isRuleBase(f) || isList(f)) : [];
  const manuscripts = others.filter((file) => !style.includes(file));
  if (manuscripts.length !== 1) {
    throw new Error(
      manuscripts.length ? "Open one manuscript at a time." : "Open a manuscript first.",
    );
  }
  await Promise.all(files.map(mustBeReadable));
  const [file] = manuscripts;
  say(`Reading ${file.name}…`);
  const { id, isRevision } = await post("books", file, { name: file.name }).finally(() => say(""));
  for (const each of companions) await post(`books/${id}/companions`, each, { name: each.name });
  if (style.length) await sendStyle(id, style);
  if (isRevision) say("This is a new version of a manuscript on your desk. It has your decisions.");
  location.hash = style.length ? `${id}/style/own` : id;
}

async function mustBeReadable(file) {
  await file
    .slice(0, 1)
    .arrayBuffer()
    .catch(() => {
      throw new Error(`${file.name} cannot be read. It may be a folder, or have just been moved.`);
    });
}

async function sendStyle(id, files) {
  const encoded = (file) =>
    new Promise((resolve, reject) => {
      const reader = new FileReader();
      reader.onload = () => resolve([file.name, reader.result.split(",")[1] ?? ""]);
      reader.onerror = () => reject(new Error(`${file.name} cannot be read.`));
      reader.readAsDataURL(file);
    });
  return post(`books/${id}/styles`, Object.fromEntries(await Promise.all(files.map(encoded))));
}

function filePicker(label, style, take) {
  const input = h("input.unseen", { type: "file", multiple: true });
  input.onchange = () => {
    const files = [...input.files];
    // Otherwise the same file, once mended, could not be chosen again.
    input.value = "";
    if (files.length) attempt(() => take(files));
  };
  return h(`label.button${style}`, label, input);
}

export function homeView(library, reload) {
  const date = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });
  const remove = ({ id, name }) =>
    attempt(async () => {
      const question = `Remove the desk’s copy of ${name}, and your decisions on it? Your own file stays as it is.`;
      if (!confirm(question)) return;
      await request("DELETE", `books/${id}`);
      await reload();
      say(`Removed ${name}.`);
    });
  const row = (entry) =>
    h(
      "li",
      h("a", { href: `#${entry.id}` }, entry.name),
      entry.used && [
        h("span.soft", date.format(entry.used * 1000)),
        button(["Remove", h("span.unseen", ` ${entry.name}`)], "", () => remove(entry), ".link"),
      ],
    );
  const given = library.given ? [{ id: library.given, name: library.givenName }] : [];
  const recent = [...given, ...library.recent];
  const element = h(
    "div.page.narrow",
    h(
      "section.drop",
      h("h2", "Drop a manuscript here"),
      h("p.soft", "Word, plain text, Markdown, LaTeX or HTML"),
      filePicker("Choose a file", ".primary", takeFiles),
    ),
    h("p.soft.centred", "It stays on this computer, and your own file is never changed."),
    recent.length > 0 &&
      h(
        "section",
        h("h2", "Go on with"),
        h("ul.recent", recent.map(row)),
        library.recent.length > 0 &&
          h("p.small", `Copies are kept in ${library.folder} until you remove them.`),
      ),
  );
  return { element };
}

export function setupView(book, library) {
  const { settings } = book.state;
  const houses = h("div.houses");
  const manner = h(
    "select",
    { id: "manner" },
    h("option", { value: "" }, "Any"),
    library.styles
      .filter(({ isManner }) => isManner)
      .map(({ id, name }) => h("option", { value: id, selected: id === settings.manner }, name)),
  );
  const mannerNote = h("span.soft");
  manner.onchange = () => {
    const style = library.styles.find(({ id }) => id === manner.value);
    mannerNote.textContent = style ? firstSentence(style.description) : "";
  };
  manner.onchange();
  const thorough = h("input", { type: "checkbox", checked: settings.thorough });
  const thoroughNote = h("p.small", { role: "status" });
  thorough.onchange = async () => {
    thoroughNote.textContent = "";
    if (!thorough.checked) return;
    await get("thorough").catch((error) => {
      thorough.checked = false;
      thoroughNote.textContent = error.message;
    });
  };

  function offer(own, picked) {
    const all = [...own, ...library.styles.filter(({ isManner }) => !isManner)];
    const checked = all.find(({ id }) => id === picked) ?? all[0];
    fill(
      houses,
      all.map((style) =>
        h(
          "label.option",
          h("input", { type: "radio", name: "house", value: style.id, checked: style === checked }),
          h(
            "span",
            h("b", style.name),
            h("span.soft", style.description ?? "Your own house style."),
          ),
        ),
      ),
    );
  }
  const takeStyle = async (files) => offer(await sendStyle(book.id, files), "/own");
  const picked = location.hash.endsWith("/own") ? "/own" : settings.house;
  attempt(async () => offer(await get(`${book.path}/styles`), picked));

  const onsubmit = (event) => {
    event.preventDefault();
    const house = houses.querySelector(":checked").value;
    history.replaceState(null, "", `#${book.id}`);
    attempt(() => book.check({ house, manner: manner.value, thorough: thorough.checked }));
  };
  const submit = h("button.primary", "Check the manuscript");
  const element = h(
    "form.page.narrow",
    { onsubmit },
    h("fieldset", h("legend", h("h2", "Which house style?")), houses),
    h(
      "p.line",
      filePicker("Use my own…", "", takeStyle),
      h("span.soft", "A .yaml file, with any word lists that it names."),
    ),
    h("p.line", h("label", { for: "manner" }, "Kind of writing"), manner, mannerNote),
    h(
      "div",
      h("label.line", thorough, "Thorough", h("span.soft", "Finds more slips, and takes longer.")),
      thoroughNote,
    ),
    h("p.line", submit, book.manuscript && h("a", { href: `#${book.id}` }, "Cancel")),
  );
  const take = (files) => (files.some(isRuleBase) ? takeStyle : takeFiles)(files);
  return { element, take, focus: submit };
}

const firstSentence = (text) => text.replace(/\. .*/, ".");

export function progressView(book) {
  const bar = h("progress", { max: 1, "aria-label": "How much has been checked" });
  const words = h("p.soft");
  function update() {
    const { progress } = book.state;
    if (progress) bar.value = progress;
    words.textContent = !progress
      ? "Opening it…"
      : progress < 1
        ? `${Math.floor(progress * 100)}% read`
        : "Comparing one part with another…";
  }
  const element = h("div.page.narrow.waiting", h("h2", "Checking the manuscript"), bar, words);
  return { element, update };
}
