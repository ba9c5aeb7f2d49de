// One file of a data folder: which of its columns is which, and what its first rows then say.

import { choice, el, link } from "./dom.js";
import { count, fixed } from "./format.js";
import { problemList } from "./messages.js";

const MOST_TITLES = 20;
const ONE_VALUE = "one value";
const SCALES = [["", "as it is"], ["1000", "× 1,000"], ["1000000", "× 1 million"], ["1000000000", "× 1 billion"], ["100", "× 100"], ["0.01", "÷ 100"]];
const DATE_FORMATS = [["", "as detected"], ["dd/MM/yyyy", "day first"], ["MM/dd/yyyy", "month first"], ["yyyy/MM/dd", "year first"]];

// Change takes any number of {table, entry, key, column, value}.
export function entryCard(entry, reading, folder, change) {
  const id = `${entry.table}-${Math.max(0, entry.entry)}`;
  const at = { table: entry.table, entry: entry.entry };
  const set = (key, column = "") => (value) => change({ ...at, key, column, value });
  // Another file of the table may be joined to this one.
  const isLacking = (column) => column.required
    && !reading.entries.some((other) => other.table === entry.table && other.columns.some((its) => its.name === column.name && its.found));
  const [used, spare] = [true, false].map((wanted) => entry.columns.filter((column) => (column.found || column.required) === wanted));
  const rows = (columns) => el("div.scroll", el("table",
    el("thead", el("tr", ["Column", "In your file", "Scale, order or value", "Its first rows are read as"].map((title) => el("th", title)))),
    el("tbody", columns.map((column) => columnRow(entry, column, `${id}-${column.name}`, isLacking(column), at, change)))));
  const file = entry.file.slice(folder === "." ? 0 : folder.length + 1);
  return el("section.entry", { id: `entry-${id}` },
    el("div.filters",
      el("strong", file, entry.files > 1 && ` and ${count(entry.files - 1, "more file")}`),
      el("span.tag.scope", entry.table),
      entry.sheets.length > 1 && el("label", "Sheet", choice([["", "as detected"], ...entry.sheets.map((sheet) => [sheet])], entry.sheet, set("sheet"), { id: `${id}-sheet` })),
      el("label", "Header on line", el("input", { id: `${id}-header`, type: "number", min: 1, value: entry.header_line || "", onchange: (event) => set("header_row")(event.target.value) })),
      el("div.actions",
        entry.file.startsWith(folder) && entry.files === 1 && choice([["", "It also holds…"], ...reading.tables.map((name) => [name])], "",
          (table) => change({ table, entry: -1, key: "file", value: file }), { ariaLabel: "Another table that this file holds" }),
        entry.entry >= 0 && link("Remove", () => change({ ...at, key: "" })))),
    entry.format && el("p.muted.aside", `${entry.format}; ${entry.rows < 1000 ? count(entry.rows, "row") : `the first ${fixed(entry.rows)} rows are checked here, and all of them in a run`}`),
    entry.problems.length > 0 && problemList(entry.problems),
    entry.titles.length > 0 && [rows(used), otherTitles(entry), spare.length > 0 && el("details", { id: `${id}-spare` }, el("summary", `${count(spare.length, "other column")} that the table may have`), rows(spare))]);
}

function otherTitles(entry) {
  const others = entry.titles.filter((title) => title && !entry.columns.some((column) => column.source === title));
  const isWide = entry.table === "series" && !entry.columns.some((column) => column.name === "value" && column.found);
  return others.length > 0 && el("p.muted.aside", isWide ? "Each of these columns is a series: " : "The file's other columns: ",
    others.slice(0, MOST_TITLES).join(", "), others.length > MOST_TITLES && ` and ${others.length - MOST_TITLES} more`);
}

function columnRow(entry, column, id, lacking, at, change) {
  const setting = (key, value) => ({ ...at, key, column: column.name, value });
  const position = entry.titles.indexOf(column.source);
  const chosen = position >= 0 ? `${position}` : column.otherwise ? ONE_VALUE : "";
  const value = el("input", { id: `${id}-value`, ariaLabel: `One value for ${column.name}`, value: column.otherwise, hidden: chosen !== ONE_VALUE, onchange: () => change(setting("defaults", value.value)) });
  value.setAttribute("list", `values-of-${column.name}`);
  // The other dates may have had one format for the whole file, which a format for this one takes the place of.
  const otherFormats = entry.columns.filter((other) => other.found && other.type === "date" && other.date_format && other !== column)
    .map((other) => ({ ...at, key: "date_format", column: other.name, value: other.date_format }));
  const pick = (picked) => {
    if (picked === ONE_VALUE) {
      value.hidden = false;
      value.focus();
    } else {
      const settings = [setting("columns", picked && titleOf(entry, Number(picked))), chosen === ONE_VALUE && setting("defaults", "")];
      change(...settings.filter(Boolean));
    }
  };
  const sources = [
    ["", position >= 0 ? "as detected" : column.found && !column.otherwise ? column.source || "worked out" : lacking ? "Choose…" : "none"],
    ...entry.titles.map((title, place) => [`${place}`, title || `column ${place + 1}`]),
    ...(position >= 0 ? [] : [[ONE_VALUE, "One value for every row…"]]),
  ];
  return el(`tr.${lacking ? "lacking" : ""}`,
    el("td.id", column.name, lacking && [" ", el("span.tag.deleted", "needed")]),
    el("td", choice(sources, chosen, pick, { id, ariaLabel: `The file's column for ${column.name}` })),
    el("td", value, position >= 0 && form(column, id, (key) => (picked) => change(setting(key, picked), ...(key === "date_format" ? otherFormats : [])))),
    el("td.prose", column.values.filter(Boolean).map((text) => (column.type === "number" && Number.isFinite(Number(text)) ? Number(text).toLocaleString("en-US", { maximumFractionDigits: 10 }) : text)).join("  ·  "),
      column.notes.length > 0 && el("small", column.notes.join("; "))));
}

// A title that is empty, is there twice, or looks like a position cannot name its column.
function titleOf(entry, place) {
  const title = entry.titles[place];
  const isPlain = title && !/^(column ?)?\d+$/i.test(title) && entry.titles.filter((other) => other.toLowerCase() === title.toLowerCase()).length === 1;
  return isPlain ? title : `${place + 1}`;
}

function form(column, id, set) {
  if (column.type === "date") return choice(DATE_FORMATS, column.date_format, set("date_format"), { id: `${id}-format`, ariaLabel: `How ${column.name} is written` });
  const scale = column.scale === 1 ? "" : `${column.scale}`;
  return column.type === "number" && choice(SCALES.some(([known]) => known === scale) ? SCALES : [...SCALES, [scale, `× ${scale}`]], scale, set("scale"), { id: `${id}-scale`, ariaLabel: `The scale of ${column.name}` });
}
