// Filters and navigation. Without this script the page is still whole, and its links still work.
"use strict";

(() => {
  const form = document.querySelector("form");
  if (!form) return;
  const cards = [...document.querySelectorAll(".card")];
  const chart = document.querySelector(".chart");
  const bars = [...chart.querySelectorAll("a")];
  const why = Object.assign(document.createElement("p"), { className: "why" });

  // Each card's elements: itself, its marks in the text and its tree.
  const parts = new Map(cards.map((card) => [card, []]));
  const cardOf = (element) => cards[element.dataset.finding - 1];
  for (const element of document.querySelectorAll("[data-finding]")) {
    parts.get(cardOf(element)).push(element);
  }
  const partOf = (card, selector) => parts.get(card).find((element) => element.matches(selector));

  let shown = cards;
  let current = null;

  function flag(card, name, on) {
    for (const element of parts.get(card)) element.classList.toggle(name, on);
  }

  function select(card) {
    if (current) flag(current, "current", false);
    current = card;
    why.remove();
    bars.forEach((bar, index) => bar.classList.toggle("current", card?.dataset.bar === `${index}`));
    const count = shown.length.toLocaleString("en");
    form.querySelector("output").value = card ? `${shown.indexOf(card) + 1} of ${count}` : `${count} shown`;
    if (!card) return;
    flag(card, "current", true);
    const reasons = document.getElementById(`rule-${card.dataset.rule}`)?.querySelectorAll("dd p");
    why.textContent = [...(reasons ?? [])].map((reason) => reason.textContent).join(" ");
    if (why.textContent) card.querySelector(".more").before(why);
    card.focus({ preventScroll: true });
    centreClash(partOf(card, ".tree"));
  }

  function centreClash(tree) {
    if (!tree) return;
    const drawing = tree.querySelector(".drawing");
    const word = tree.querySelector("rect").getBoundingClientRect();
    drawing.scrollLeft += word.left - drawing.getBoundingClientRect().left - drawing.clientWidth / 2;
    drawing.scrollTop = drawing.scrollHeight;
  }

  function goTo(card) {
    if (!card) return;
    select(card);
    const [mark, tree] = [partOf(card, "mark"), partOf(card, ".tree")];
    const floor = Math.min(innerHeight, tree?.getBoundingClientRect().top ?? Infinity);
    const { top, bottom } = mark.getBoundingClientRect();
    if (top < 100 || bottom > floor) mark.scrollIntoView({ block: "center" });
    card.scrollIntoView({ block: "nearest" });
  }

  function step(by) {
    const at = current ? shown.indexOf(current) + by : Math.min(by, 0);
    goTo(shown.at(at % shown.length));
  }

  function filter() {
    const chosen = new FormData(form);
    const [severities, categories] = ["severity", "category"].map((name) => chosen.getAll(name));
    const wanted = ({ dataset }) =>
      severities.includes(dataset.severity) &&
      categories.includes(dataset.category) &&
      ["", dataset.rule].includes(chosen.get("rule"));
    shown = cards.filter(wanted);
    for (const card of cards) flag(card, "filtered", !wanted(card));
    drawChart();
    select(null);
  }

  function drawChart() {
    const inBar = bars.map(() => []);
    for (const card of shown) inBar[card.dataset.bar].push(card);
    bars.forEach((bar, index) => {
      const found = inBar[index];
      for (const piece of bar.children) {
        const alike = found.filter((card) => card.dataset.severity === piece.className);
        piece.style.setProperty("--count", alike.length);
      }
      bar.title = bar.title.replace(/[\d,]+ findings?$/, `${found.length} finding${found.length === 1 ? "" : "s"}`);
    });
    chart.style.setProperty("--tallest", Math.max(1, ...inBar.map((found) => found.length)));
  }

  const followHash = () => goTo(shown.find((card) => `#${card.id}` === location.hash));
  const keys = { j: () => step(1), k: () => step(-1), Escape: () => select(null) };

  document.addEventListener("keydown", (event) => {
    const isTaken = event.ctrlKey || event.metaKey || event.altKey || event.target.matches("select");
    if (!isTaken) keys[event.key]?.();
  });
  document.querySelector("main").addEventListener("click", (event) => {
    const element = event.target.closest(":is(mark, .callout, .card):not(.filtered)");
    if (!element || event.target.closest(".more a")) return;
    event.preventDefault();
    if (cardOf(element) !== current) goTo(cardOf(element));
  });
  bars.forEach((bar, index) => {
    bar.addEventListener("click", (event) => {
      event.preventDefault();
      goTo(shown.find((card) => card.dataset.bar === `${index}`));
    });
  });
  form.addEventListener("change", filter);
  form.elements.next.addEventListener("click", () => step(1));
  form.elements.previous.addEventListener("click", () => step(-1));
  addEventListener("hashchange", followHash);

  document.body.classList.add("scripted");
  form.parentElement.hidden = false;
  select(null);
  followHash();
})();
