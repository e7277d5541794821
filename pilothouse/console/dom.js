// Building the page. Text only ever becomes a text node, so nothing that an agent writes can be markup.

export function h(spec, attributes = {}, ...children) {
  const [tag, ...classes] = spec.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  return fill(element, ...children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

// Shows the items in order. One that is already shown and has not changed keeps its element, with its focus and input.
export function keyed(parent, keyOf, draw) {
  let shown = new Map();
  return (items) => {
    shown = new Map(items.map((item) => [keyOf(item), shown.get(keyOf(item)) ?? draw(item)]));
    const wanted = new Set(shown.values());
    for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
    let next = parent.firstElementChild;
    for (const element of wanted) {
      if (element === next) next = next.nextElementSibling;
      else parent.insertBefore(element, next);
    }
  };
}

let toastTimer;

export function toast(text) {
  const element = document.getElementById("toast");
  element.textContent = text;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => (element.textContent = ""), 6000);
}

// An event handler that runs once at a time, and tells of its failure.
export function action(work) {
  return async (event) => {
    const control = event.currentTarget;
    if (event.type === "submit") event.preventDefault();
    if (control.ariaBusy === "true") return;
    control.ariaBusy = "true";
    try {
      await work(event);
    } catch (error) {
      toast(error.message);
    } finally {
      control.ariaBusy = null;
    }
  };
}

export const button = (label, work, style = "quiet", attributes = {}) =>
  h(`button.${style}`, { type: "button", onclick: action(work), ...attributes }, label);

export const field = (label, control) => h("label.field", {}, h("span", {}, label), control);

export const empty = (...words) => h("p.empty", {}, ...words);

export const badge = (state, words = state) => h("span.badge", { "data-state": state }, words);

export function page(title, ...children) {
  document.title = `${title} · Pilothouse`;
  return h("div.page", {}, h("h1", {}, title), ...children);
}

// A part of a page that is fetched. `again` fetches it anew.
export function loaded(load) {
  const element = h("div.stack", {}, empty("Loading…"));
  let latest = 0;
  element.again = async () => {
    const turn = ++latest;
    const content = await load(element.again).catch((error) => [empty(error.message), button("Try again", element.again)]);
    if (turn === latest) fill(element, content);
  };
  element.again();
  return element;
}

const ICONS = {
  home: "M4 11 12 4l8 7v9h-5v-6H9v6H4z",
  add: "M12 5v14M5 12h14",
  clock: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zm0 4v5l3 2",
  sliders: "M4 7h16M4 17h16M9 4v6M15 14v6",
  back: "m15 5-7 7 7 7",
  send: "M12 19V5m-6 6 6-6 6 6",
};

export function icon(name) {
  const [svg, path] = ["svg", "path"].map((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("aria-hidden", "true");
  path.setAttribute("d", ICONS[name]);
  svg.append(path);
  return svg;
}
