// The unsaved text against the saved file.

import { get } from "./api.js";
import { chart, ofIndex } from "./charts.js";
import { el, empty, figures, heading, link, notes, table } from "./dom.js";
import { explainBond, explainDay } from "./explanation.js";
import { basisPoints, fixed, percent, seriesLabel, signed } from "./format.js";
import { grid } from "./grid.js";
import { showFailure } from "./messages.js";
import { proposalForm } from "./proposal.js";

const gain = (row) => (row.return_after == null ? null : row.return_after - row.return_before);
const difference = (row) => (gain(row) == null ? `${signed(row.mean_difference, 3)} points` : basisPoints(gain(row)));
const lastLevels = (row) => `${fixed(row.level_before, 2)} → ${fixed(row.level_after, 2)}`;

// As by a new base value, which changes no return.
const isRescaled = (row) => gain(row) != null && Math.abs(gain(row)) < 1e-9 && Math.abs(row.level_after / row.level_before - 1) > 1e-6;

function movement(row) {
  if (isRescaled(row)) return `level ${lastLevels(row)}`;
  return `${gain(row) == null ? "mean level" : "return"} ${difference(row)}`;
}

function chosen({ run, index, date }) {
  return {
    rebalancing: run.effect.rebalancings.find((row) => row.index === index && row.date === date),
    series: run.effect.performance.find((row) => row.index === index) ?? (index ? null : run.effect.performance[0]),
  };
}

const hasMoved = (row) => row.mean_difference !== 0 || row.level_after !== row.level_before;

// Those whose levels or weights differ on any day.
const touched = (effect) => [...new Set([
  ...effect.performance.filter(hasMoved),
  ...effect.rebalancings.filter((row) => row.weight_moved > 0 || row.entering + row.leaving > 0),
].map((row) => row.index))];

// One line, to stay in sight above every view.
export function effectHeadline(page) {
  const { rebalancing, series } = chosen(page);
  const indices = touched(page.run.effect);
  const others = indices.filter((index) => index !== page.index);
  const own = indices.includes(page.index) && [
    rebalancing && `${fixed(rebalancing.entering)} enter, ${fixed(rebalancing.leaving)} leave`,
    series && `${seriesLabel(series)} ${movement(series)}`,
  ].filter(Boolean).join("; ");
  const elsewhere = others.length > 0 && [
    "It leaves this index as it is, and changes ",
    link(others[0], () => page.showIndex(others[0])),
    others.length > 1 && ` and ${others.length - 1} more`,
  ];
  // An index that is added, dropped or stopped has no days to compare, so only the notices tell of it.
  const [first, ...more] = page.run.effect.notices;
  const notice = first && `${first}${more.length > 0 ? ` (${more.length} more)` : ""}`;
  const said = own ? [own, notice && `. ${notice}`] : notice || elsewhere || "It changes no level or weight";
  return el("p.effect", el("strong", "Your edit"), el("span", said), link("Details", () => page.show("effect")));
}

export function effectView(page) {
  const { effect } = page.run;
  if (!effect) {
    return [notes(page.run.notices.filter((notice) => notice.startsWith("The edit"))),
      empty("Nothing to compare", "Change a threshold in the editor, and this shows who enters, who leaves, and what happens to the return.")];
  }
  const { rebalancing, series } = chosen(page);
  return [
    summary(rebalancing, series),
    notes(effect.notices),
    effect.rules.length > 0 && proposalForm(page),
    heading("What changed"),
    effect.rules.length === 0 ? el("p.muted", "Only comments or layout.") : table([
      ["Setting", (change) => [change.where, change.setting].filter(Boolean).join(" > "), "id.name"],
      ["Saved", (change) => el("del", change.before), "name"],
      ["Edited", (change) => el("ins", change.after), "name"],
    ], effect.rules),
    rebalancing && rebalancing.entering + rebalancing.leaving > 0 && [heading("Who enters and leaves", `on ${page.date}, by weight`), moves(page)],
    series && hasMoved(series) && chart(ofIndex(effect.chart, page.index), (day, view) => explainDay(page, day, view.split(" ")[0])),
    series && [heading("Every series", "as if each text had applied throughout"), performance(effect.performance.toSorted((one, other) => hasMoved(other) - hasMoved(one)))],
  ];
}

function summary(rebalancing, series) {
  const returns = series && gain(series) != null;
  return figures([
    rebalancing && ["Members", `${fixed(rebalancing.count_before)} → ${fixed(rebalancing.count_after)}`],
    rebalancing && ["Enter", fixed(rebalancing.entering), rebalancing.entering > 0 ? "gain" : ""],
    rebalancing && ["Leave", fixed(rebalancing.leaving), rebalancing.leaving > 0 ? "loss" : ""],
    rebalancing && ["Weight moved", percent(rebalancing.weight_moved)],
    series && (!rebalancing || isRescaled(series)) && ["Last level", lastLevels(series)],
    series && [returns ? "Return" : "Mean level", difference(series)],
    returns && ["Tracking error", percent(series.tracking_error, 3)],
  ]);
}

const moves = (page) => el("div.brief", grid({
  columns: [
    ["Id", (move) => el("button.link", move.id), "id.short"],
    ["", (move) => el(`span.tag.${move.enters ? "added" : "deleted"}`, move.enters ? "enters" : "leaves"), "tiny"],
    ["Weight", (move) => percent(move.weight, 3), "number.tiny"],
    ["Rule", (move) => move.rule, "id.medium"],
    ["Reason", (move) => (move.enters ? `was out: ${move.detail}` : move.detail), "extra"],
  ],
  fetchPage: (offset, limit) => get(`runs/${page.run.id}/moves`, { index: page.index, date: page.date, offset, limit }),
  onRow: (move) => explainBond(page, move.id),
  onFailure: showFailure,
}));

const performance = (rows) => table([
  ["Series", seriesLabel, "id"],
  ["Saved", (row) => percent(row.return_before, 3) || fixed(row.level_before, 3), "number"],
  ["Edited", (row) => percent(row.return_after, 3) || fixed(row.level_after, 3), "number"],
  [rows.some((row) => gain(row) != null) ? "Difference" : "Mean difference", difference, "number"],
  ...(rows.some((row) => row.tracking_error != null) ? [["Tracking error", (row) => percent(row.tracking_error, 3), "number.extra"]] : []),
], rows);
