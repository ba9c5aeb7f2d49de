// Every bond or stock, in or out, with the reason.

import { get } from "./api.js";
import { debounced, el, fill, offer } from "./dom.js";
import { explainBond } from "./explanation.js";
import { amount, count, fixed, percent, plural } from "./format.js";
import { grid } from "./grid.js";
import { failureView } from "./messages.js";

const PAUSE_MS = 120;
const STANDINGS = { added: ["added", "added"], kept: ["in", "scope"], deleted: ["deleted", "deleted"], excluded: ["out", "out"] };
const OF_STOCKS = [
  ["Sector", (row) => row.bond.sector, "medium.extra", "sector"],
  ["Value", (row) => amount(row.bond.market_value), "number.date", "market-value"],
];
const OF_BONDS = [
  ["Coupon", (row) => fixed(row.bond.coupon, 3), "number.tiny.spare", "coupon"],
  ["Maturity", (row) => row.bond.maturity, "date.extra", "maturity"],
  ["Par", (row) => amount(row.bond.par), "number.tiny", "par"],
  ["Rating", (row) => row.bond.rating, "tiny.extra", "rating"],
];
const columns = (noun) => [
  ["Id", (row) => el("button.link", row.bond.id), "id.short", "id"],
  ["Name", (row) => row.bond.name, "text", "name"],
  ...(noun === "stock" ? OF_STOCKS : OF_BONDS),
  ["Weight", (row) => percent(row.weight, 3), "number.tiny.extra", "weight"],
  ["Outcome", (row) => [el(`span.tag.${STANDINGS[row.standing][1]}`, STANDINGS[row.standing][0]), " ", row.rule], "text"],
];

// It outlives the view, so that a search can be watched through an edit.
const query = { search: "", show: "all", rule: null, sort: "id", descending: false };

export function lookAtRule(rule) {
  Object.assign(query, { search: "", show: "all", rule });
}

export function bondsView(page) {
  const [total, chip, holder] = [el("span.muted.total"), el("span"), el("div.fills")];
  const search = el("input", { type: "search", placeholder: "Search id, name or rule", ariaLabel: "Search", value: query.search });
  const show = el("select", { ariaLabel: `${plural(page.run.holds)} shown` });
  offer(show, [["all", `All ${page.run.holds}s`], ["in", "In the index"], ["out", "Out"], ["changed", "Added or deleted"]], query.show);

  function ask(change) {
    const asked = { ...Object.assign(query, change), index: page.index, date: page.date };
    fill(chip, query.rule && el("button.chip", { onclick: () => ask({ rule: null }), title: "Show all" }, `Removed by ${query.rule} ×`));
    fill(holder, grid({
      columns: columns(page.run.holds),
      order: asked,
      fetchPage: (offset, limit) => get(`runs/${page.run.id}/bonds`, { ...asked, offset, limit }),
      onRow: (row) => explainBond(page, row.bond.id),
      onSort: (sort) => ask({ sort, descending: sort === query.sort ? !query.descending : ["par", "market-value", "weight"].includes(sort) }),
      onTotal: (number) => fill(total, count(number, page.run.holds)),
      onFailure: (failure) => fill(holder, failureView(failure, page.editor)),
    }));
  }

  search.oninput = debounced(PAUSE_MS, () => ask({ search: search.value }));
  show.onchange = () => ask({ show: show.value });
  ask({});
  return [el("div.filters", search, show, chip, total), holder];
}
