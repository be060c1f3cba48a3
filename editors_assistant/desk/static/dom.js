// Builds the page from elements and text nodes. No string is ever read as markup.

export const byId = (id) => document.getElementById(id);

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

/** `h("p.note", {onclick}, "text", child)`. Children that are false, null or empty are left out. */
export function h(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.className = classes.join(" ");
  if (children[0]?.constructor === Object) {
    for (const [name, value] of Object.entries(children.shift())) {
      if (name.startsWith("on")) element[name] = value;
      else if (value === true) element.setAttribute(name, "");
      else if (value !== false && value != null) element.setAttribute(name, value);
    }
  }
  element.append(...present(children));
  return element;
}

/** Replace an element's children. If the focus was among them, it stays with the element. */
export function fill(element, ...children) {
  const hadFocus = element.contains(document.activeElement);
  element.replaceChildren(...present(children));
  if (hadFocus && !element.contains(document.activeElement)) {
    (element.closest("[tabindex]") ?? element).focus({ preventScroll: true });
  }
}

export function button(label, key, onclick, style = "") {
  // The second click of a double click would otherwise decide the next query, unseen.
  const once = (event) => event.detail < 2 && onclick(event);
  return h(`button${style}`, { type: "button", onclick: once }, label, key && h("kbd", key));
}

export const figure = (number) => number.toLocaleString("en");

export const counted = (number, noun, plural = `${noun}s`) =>
  `${figure(number)} ${number === 1 ? noun : plural}`;

export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** Say at the foot of the page, and to a screen reader, what has just been done. */
export function say(text) {
  byId("said").textContent = text;
}

const alerts = new Map();

/** Show a warning under some name, with perhaps a button. With no text, take it away. */
export function warn(name, text, action) {
  if ((alerts.get(name)?.text ?? null) === (text ?? null)) return;
  alerts.get(name)?.element.remove();
  alerts.delete(name);
  if (!text) return;
  const element = h("div.notice.error", h("p", text), action);
  alerts.set(name, { text, element });
  byId("alerts").append(element);
}

export function clearWarnings() {
  for (const name of [...alerts.keys()]) warn(name, null);
}

/** Do something that may be refused, and show the cause if it is. */
export async function attempt(work) {
  warn("refusal", null);
  try {
    await work();
    return true;
  } catch (error) {
    if (!error.isShown)
      warn(
        "refusal",
        error.message,
        button("Close", "", () => warn("refusal")),
      );
    return false;
  }
}

/** A list that shows its first entries, and more on request, since a book can have thousands. */
export function paged(list, entries, render, first, step = 200) {
  let shown = 0;
  const more = button("", "", () => show(step), ".link");
  function show(count) {
    list.append(...entries.slice(shown, shown + count).map(render));
    shown += count;
    const left = entries.length - shown;
    more.hidden = left <= 0;
    more.textContent = left > step ? `Show ${step} more of ${figure(left)}` : `Show ${left} more`;
  }
  show(entries.length === first + 1 ? first + 1 : first);
  return [list, more];
}
