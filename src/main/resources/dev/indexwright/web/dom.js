// Builds elements. Text only ever becomes text nodes, so nothing in a user's files can be markup.

export const byId = (id) => document.getElementById(id);

const present = (children) => children.flat(Infinity).filter((child) => child != null && child !== false);

// The name may carry classes: "td.number.loss". A plain object before the children sets properties.
export function el(name, ...children) {
  const [tag, ...classes] = name.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes.filter(Boolean));
  if (children[0]?.constructor === Object) Object.assign(element, children.shift());
  element.append(...present(children));
  return element;
}

export function fill(holder, ...children) {
  holder.replaceChildren(...present(children));
}

// Each column is [heading, cell of a row, classes].
export function table(columns, rows) {
  return el("div.scroll", el("table",
    el("thead", el("tr", columns.map(([heading, , classes = ""]) => el(`th.${classes.replace(/\bid\b/, "")}`, heading)))),
    el("tbody", rows.map((row) => el("tr", columns.map(([, cell, classes = ""]) => el(`td.${classes}`, cell(row))))))));
}

export const heading = (title, note) => el("h3", title, note && [" ", el("small", note)]);

export const link = (text, onclick) => el("button.link", { onclick }, text);

export const notes = (lines, classes = "notices") => lines.length > 0 && el(`ul.${classes}`, lines.map((line) => el("li", line)));

export const empty = (title, ...more) => el("div.empty", el("strong", title), el("p", more));

// Each is [label, value, classes].
export const figures = (all) =>
  el("dl.figures", all.filter(Boolean).map(([label, value, classes = ""]) => el("div", el("dt", label), el(`dd.${classes}`, value))));

// Each part is [share of the whole width, classes].
export function bar(...parts) {
  return el("div.bar", parts.map(([share, classes = ""]) => {
    const part = el(`i.${classes}`);
    part.style.width = `${100 * share}%`;
    return part;
  }));
}

// Each is [value, label]. The choice stays if it is still offered.
export function offer(select, options, fallback) {
  const chosen = [select.value, fallback].find((value) => options.some(([offered]) => offered === value));
  select.replaceChildren(...options.map(([value, label = value]) => new Option(label, value, false, value === chosen)));
}

// Files by name, under their folders.
export function offerFiles(select, paths, chosen) {
  const folderOf = (path) => path.slice(0, path.lastIndexOf("/") + 1);
  fill(select, [...new Set(paths.map(folderOf))].map((folder) => {
    const options = paths.filter((path) => folderOf(path) === folder).map((path) => new Option(path.slice(folder.length), path, false, path === chosen));
    return folder ? el("optgroup", { label: folder }, options) : options;
  }));
}

// Each option is [value, label].
export function choice(options, chosen, onchange, properties = {}) {
  return el("select", { ...properties, onchange: (event) => onchange(event.target.value) },
    options.map(([value, label = value]) => new Option(label, value, false, value === chosen)));
}

export function saveFile(name, content) {
  const href = URL.createObjectURL(new Blob([content]));
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

// A button that cannot be pressed again while its work goes on.
export function workButton(name, properties, label, work) {
  const button = el(name, { ...properties, onclick: async () => {
    button.disabled = true;
    await work().finally(() => (button.disabled = false));
  } }, label);
  return button;
}

export function debounced(milliseconds, action) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
}
