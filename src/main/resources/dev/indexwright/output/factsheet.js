"use strict";

// Shows one index at a time, and lists its constituents. Text only ever becomes text nodes.
{
  const ROWS_AT_ONCE = 200;
  const picker = document.getElementById("index");
  const section = document.getElementById("constituents");
  const lists = section && JSON.parse(section.querySelector("script").textContent);
  const order = { column: null, descending: false };
  const chosen = () => picker?.value ?? document.querySelector("[data-index]")?.dataset.index ?? Object.keys(lists.indices)[0];

  const make = (tag, className, ...children) => {
    const element = Object.assign(document.createElement(tag), { className });
    element.append(...children);
    return element;
  };

  const compare = (style) => (style === "number"
    ? (one, other) => Number(one.replaceAll(",", "")) - Number(other.replaceAll(",", ""))
    : (one, other) => one.localeCompare(other));

  const heading = (column, place) => {
    const sort = make("button", "link", column.heading);
    sort.onclick = () => {
      Object.assign(order, { descending: order.column === place ? !order.descending : column.style === "number", column: place });
      list();
    };
    const cell = make("th", column.style === "number" ? "number" : "", sort);
    if (order.column === place) cell.ariaSort = order.descending ? "descending" : "ascending";
    return cell;
  };

  const list = () => {
    const members = Object.hasOwn(lists.indices, chosen()) && lists.indices[chosen()];
    section.hidden = !members;
    if (!members) return;
    const columns = [...lists.columns, { heading: "Weight, %", style: "number" }];
    const words = section.querySelector("input").value.toLowerCase().split(/\s+/);
    const rows = members.securities.map((place, rank) => [...lists.securities[place], members.weights[rank].toFixed(4)])
      .filter((row) => words.every((word) => row.join(" ").toLowerCase().includes(word)));
    if (order.column !== null) {
      const by = compare(columns[order.column].style);
      rows.sort((one, other) => by(one[order.column], other[order.column]) * (order.descending ? -1 : 1));
    }
    section.querySelector("[role=status]").textContent = `${rows.length.toLocaleString("en-US")} of ${members.securities.length.toLocaleString("en-US")}`;
    const [holder, body] = [section.querySelector(".scroll"), make("tbody", "")];
    const more = () => body.append(...rows.slice(body.rows.length, body.rows.length + ROWS_AT_ONCE)
      .map((row) => make("tr", "", ...row.map((text, place) => make("td", columns[place].style, text)))));
    holder.replaceChildren(make("table", "", make("thead", "", make("tr", "", ...columns.map(heading))), body));
    holder.onscroll = () => holder.scrollTop + 2 * holder.clientHeight > holder.scrollHeight && more();
    more();
  };

  const show = () => {
    document.querySelectorAll("[data-index]").forEach((part) => { part.hidden = part.dataset.index !== chosen(); });
    if (lists) list();
  };

  // A link to an index chooses it, and one to a folded section opens that.
  const follow = () => {
    const target = decodeURIComponent(location.hash.slice(1));
    document.getElementById(target)?.setAttribute("open", "");
    if ([...(picker?.options ?? [])].some((option) => `index-${option.value}` === target)) {
      picker.value = target.slice("index-".length);
      show();
      picker.scrollIntoView({ block: "center" });
    }
  };

  picker?.addEventListener("change", () => {
    history.replaceState(null, "", `#index-${picker.value}`);
    show();
  });
  section?.querySelector("input").addEventListener("input", list);
  document.getElementById("print")?.addEventListener("click", () => print());
  addEventListener("hashchange", follow);
  show();
  follow();
}
