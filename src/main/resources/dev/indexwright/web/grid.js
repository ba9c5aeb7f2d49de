// A table of any length. Only the rows in sight exist, and they are fetched a page at a time.

import { el, fill } from "./dom.js";

const ROW_PIXELS = 30;
const PAGE_ROWS = 200;
const SPARE_ROWS = 10;

// Columns are [heading, cell of a row, classes, sort key]. fetchPage(offset, limit) gives {total, rows}.
export function grid({ columns, fetchPage, onRow, onTotal, onFailure, order, onSort }) {
  const pages = new Map();
  const body = el("tbody");
  const holder = el("div.scroll.grid", { tabIndex: 0, onscroll: () => draw() }, el("table", el("thead", el("tr", columns.map(head))), body));
  let total = null;
  let drawn = "";

  function head([title, , classes = "", sort]) {
    const cell = el(`th.${classes}`, sort ? el("button.link", { onclick: () => onSort(sort) }, title) : title);
    if (sort && sort === order.sort) cell.ariaSort = order.descending ? "descending" : "ascending";
    return cell;
  }

  function rowAt(position) {
    const page = Math.floor(position / PAGE_ROWS);
    if (!pages.has(page)) {
      pages.set(page, []);
      fetchPage(page * PAGE_ROWS, PAGE_ROWS).then((found) => {
        pages.set(page, found.rows);
        total = found.total;
        drawn = "";
        if (holder.isConnected) onTotal?.(total);
        draw();
      }, onFailure);
    }
    return pages.get(page)[position % PAGE_ROWS];
  }

  function gap(rows) {
    const row = el("tr.gap");
    row.style.height = `${rows * ROW_PIXELS}px`;
    return row;
  }

  function line(row) {
    if (!row) return gap(1);
    return el("tr", { onclick: () => onRow(row) }, columns.map(([, cell, classes = ""]) => {
      const made = el(`td.${classes}`, cell(row));
      return Object.assign(made, { title: made.textContent });
    }));
  }

  function draw() {
    const first = Math.max(0, Math.floor(holder.scrollTop / ROW_PIXELS / SPARE_ROWS - 1) * SPARE_ROWS);
    const last = Math.min(total ?? 1, first + Math.ceil(innerHeight / ROW_PIXELS) + 3 * SPARE_ROWS);
    if (drawn === `${first} ${last}`) return;
    drawn = `${first} ${last}`;
    const rows = Array.from({ length: last - first }, (_, i) => line(rowAt(first + i)));
    const note = (total === null || total === 0) && el("tr", el("td.muted", { colSpan: columns.length }, total === 0 ? "Nothing matches." : "Loading…"));
    fill(body, note || [gap(first), rows, gap(total - last)]);
  }

  draw();
  return holder;
}
