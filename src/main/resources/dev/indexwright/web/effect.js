// The unsaved text against the saved file.

import { get } from "./api.js";
import { chart } from "./charts.js";
import { el, empty, figures, heading, link, notes, table } from "./dom.js";
import { explainBond, explainDay } from "./explanation.js";
import { basisPoints, fixed, percent, sentence, seriesLabel, signed } from "./format.js";
import { grid } from "./grid.js";
import { showFailure } from "./messages.js";

const gain = (row) => (row.return_after == null ? null : row.return_after - row.return_before);
const difference = (row) => (gain(row) == null ? `${signed(row.mean_difference, 3)} points` : basisPoints(gain(row)));

function chosen({ run, index, date }) {
  return {
    rebalancing: run.effect.rebalancings.find((row) => row.index === index && row.date === date),
    series: run.effect.performance.find((row) => row.index === index) ?? (index ? null : run.effect.performance[0]),
  };
}

// One line, to stay in sight above every view.
export function effectHeadline(page) {
  const { rebalancing, series } = chosen(page);
  const parts = [
    rebalancing && `${fixed(rebalancing.entering)} in, ${fixed(rebalancing.leaving)} out`,
    series && `${gain(series) == null ? "mean level" : "return"} ${difference(series)}`,
  ].filter(Boolean);
  return el("p.effect", el("strong", "Your edit "), sentence(parts.join("; ")) || "Has nothing to compare for this index", link("Details", () => page.show("effect")));
}

export function effectView(page) {
  const { effect } = page.run;
  if (!effect) {
    return [notes(page.run.notices.filter((notice) => notice.startsWith("The edit"))),
      empty("Nothing to compare", "Change a threshold in the editor, and this shows who enters, who leaves, and what happens to the return.")];
  }
  const { rebalancing, series } = chosen(page);
  const view = series && [series.index, series.currency, series.return_type].filter(Boolean).join(" ");
  return [
    summary(rebalancing, series),
    notes(effect.notices),
    heading("What changed"),
    effect.rules.length === 0 ? el("p.muted", "Only comments or layout.") : table([
      ["Setting", (change) => [change.where, change.setting].filter(Boolean).join(" > "), "id.name"],
      ["Saved", (change) => el("del", change.before), "name"],
      ["Edited", (change) => el("ins", change.after), "name"],
    ], effect.rules),
    rebalancing && rebalancing.entering + rebalancing.leaving > 0 && [heading("Who enters and leaves", `on ${page.date}, by weight`), moves(page)],
    series && chart(effect.chart, (day, shown) => explainDay(page, day, shown.split(" ")[0]), view),
    series && [heading("Every series", "as if each text had applied throughout"), performance(effect.performance)],
  ];
}

function summary(rebalancing, series) {
  const returns = series && gain(series) != null;
  return figures([
    rebalancing && ["Bonds", `${fixed(rebalancing.count_before)} → ${fixed(rebalancing.count_after)}`],
    rebalancing && ["Enter", fixed(rebalancing.entering), rebalancing.entering > 0 ? "gain" : ""],
    rebalancing && ["Leave", fixed(rebalancing.leaving), rebalancing.leaving > 0 ? "loss" : ""],
    rebalancing && ["Weight moved", percent(rebalancing.weight_moved)],
    series && !rebalancing && ["Last level", `${fixed(series.level_before, 2)} → ${fixed(series.level_after, 2)}`],
    series && [returns ? "Return" : "Mean level", difference(series)],
    returns && ["Tracking error", percent(series.tracking_error, 3)],
  ].filter(Boolean));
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
  ...(rows.some((row) => row.tracking_error != null) ? [["Tracking error", (row) => percent(row.tracking_error, 3), "number"]] : []),
], rows);
