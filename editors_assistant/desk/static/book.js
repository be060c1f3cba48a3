// The open manuscript, as the server last described it. Only the server holds decisions: the page
// shows one after it has been saved, and asks often, so that two tabs show the same.

import { get, post, request } from "./server.js";

const POLL_MS = { checking: 120, resting: 1500 };

export class Book {
  state = null;
  manuscript = null;
  settled = {};
  chosen = [];
  canUndo = false;
  /** Where she is in each step. */
  at = { item: null, group: null };
  #turn = Promise.resolve();
  #timer;
  #isClosed = false;

  /** `onchange` is told whether there is a new check, and which items' decisions differ. */
  constructor(id, onchange, onerror) {
    Object.assign(this, { id, path: `books/${id}`, onchange, onerror });
  }

  close() {
    this.#isClosed = true;
    clearTimeout(this.#timer);
  }

  refresh() {
    return this.#ask(() => get(this.path, { revision: this.state?.revision ?? "" }));
  }

  check(settings = {}) {
    return this.#ask(() => post(`${this.path}/check`, settings));
  }

  correctPart(correction) {
    return this.#ask(() => post(`${this.path}/parts`, correction, this.#edition));
  }

  /** Resolves to what the decision was about. */
  async decide(decision) {
    // The numbers in a decision belong to the check that she was looking at.
    const edition = this.#edition;
    return (await this.#ask(() => post(`${this.path}/decisions`, decision, edition))).about;
  }

  download(what, author) {
    return request("GET", `${this.path}/downloads/${what}`, {
      query: { ...this.#edition, author },
    });
  }

  /** What has been decided about an item, or null while it is open. */
  decision(number) {
    const [status, prose, query] = this.settled[number] ?? [];
    return status ? { status, prose, query } : null;
  }

  isOpen(number) {
    return !(number in this.settled);
  }

  /** The form that she chose for a group, or else the commonest. */
  option(group) {
    const { options } = this.manuscript.groups[group];
    return Math.max(
      options.findIndex(({ form }) => form === this.chosen[group]),
      0,
    );
  }

  isGroupOpen(group) {
    const { changes } = this.manuscript.groups[group].options[this.option(group)];
    return changes.some(([number]) => this.isOpen(number));
  }

  get openGroups() {
    return [...this.manuscript.groups.keys()].filter((group) => this.isGroupOpen(group));
  }

  get openQueries() {
    return this.manuscript.queries.filter((number) => this.isOpen(number));
  }

  get #edition() {
    return { edition: this.manuscript?.edition };
  }

  /** Requests take turns, so that an old answer never replaces a newer one. */
  #ask(send) {
    const answer = this.#turn.then(async () => {
      const state = await send();
      await this.#take(state);
      return state;
    });
    this.#turn = answer.catch(() => {}).then(() => this.#pollSoon());
    return answer;
  }

  #pollSoon() {
    clearTimeout(this.#timer);
    if (this.#isClosed) return;
    const wait = this.state?.progress == null ? POLL_MS.resting : POLL_MS.checking;
    this.#timer = setTimeout(() => this.refresh().catch(this.onerror), wait);
  }

  async #take(state) {
    const isNew = state.edition !== (this.manuscript?.edition ?? null);
    if (isNew) {
      const query = { edition: state.edition };
      this.manuscript = state.edition && arranged(await get(`${this.path}/manuscript`, query));
      this.at = { item: null, group: null };
    }
    const before = this.settled;
    if (state.decisions) Object.assign(this, state.decisions);
    const changed = Object.keys(state.decisions ? { ...before, ...this.settled } : {})
      .filter(
        (n) => !before[n] || !this.settled[n] || before[n].some((x, i) => x !== this.settled[n][i]),
      )
      .map(Number);
    this.state = state;
    if (!this.#isClosed) this.onchange({ isNew, changed });
  }
}

/** Add what the steps look up: each block's items, each item's group, and the queries. */
function arranged(manuscript) {
  const { blocks, items, groups, parts } = manuscript;
  const headings = new Set(parts.headings.map((number) => blocks[number]));
  let heading = null;
  for (const block of blocks) {
    if (headings.has(block)) heading = block;
    // The server counts code points, where a string here counts UTF-16 units.
    block.characters = /[\ud800-\udbff]/.test(block.text) ? [...block.text] : block.text;
    block.heading = block.kind === "note" ? null : heading;
    block.items = [];
  }
  items.forEach((item, number) => blocks[item.block].items.push(number));
  groups.forEach(({ options }, group) => {
    for (const { places, changes } of options) {
      for (const number of [...places, ...changes.map(([each]) => each)])
        items[number].group = group;
    }
  });
  manuscript.inReadingOrder = (a, b) =>
    items[a].block - items[b].block || items[a].start - items[b].start || a - b;
  manuscript.queries = [...items.keys()]
    .filter((number) => items[number].group === undefined)
    .sort(manuscript.inReadingOrder);
  return manuscript;
}
