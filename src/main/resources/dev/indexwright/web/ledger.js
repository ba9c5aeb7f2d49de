// What a ledger has published, when, and what it has restated. Nothing here adds to one.

import { get } from "./api.js";
import { chart } from "./charts.js";
import { choice, el, empty, heading, table } from "./dom.js";
import { fixed, seriesLabel, signed } from "./format.js";
import { failureView } from "./messages.js";

const MOST_ROWS = 200;
const DAY_MS = 86_400_000;
let chosen = null;
// The number of the run after which it is shown; empty for as it stands.
let asOf = "";

export async function ledgerView(page) {
  const { ledgers } = await get("project");
  if (ledgers.length === 0) {
    return empty("The project has no ledger", "A ledger keeps what you publish. This command starts one: ",
      el("code", `indexwright publish ${page.editor.path} --data ${page.workspace.request().data ?? "DATA"} --ledger index.ledger --to DATE`));
  }
  const ledger = ledgers.includes(chosen) ? chosen : ledgers.find((path) => path.endsWith(".ledger")) ?? ledgers[0];
  const choose = (path, run) => {
    [chosen, asOf] = [path, run];
    page.redraw("ledger");
  };
  const picker = el("label", "Ledger", choice(ledgers.map((path) => [path]), ledger, (path) => choose(path, ""), { id: "ledger" }));
  try {
    const { runs } = await get("ledger/runs", { ledger });
    const then = runs.find((run) => `${run.number}` === asOf);
    const [{ levels }, { restatements }] = await Promise.all([get("ledger/levels", { ledger, as_published_at: then?.at }), get("ledger/restatements", { ledger })]);
    const times = [["", "as it stands"], ...runs.toReversed().map((run) => [`${run.number}`, `after run ${run.number}, ${time(run)}`])];
    return [el("div.filters", picker, el("label", "Show it", choice(times, asOf, (run) => choose(ledger, run), { id: "ledger-time" }))), levelsOf(levels), runsOf(runs), restatementsOf(restatements)];
  } catch (failure) {
    return [el("div.filters", picker), failureView(failure, page.editor)];
  }
}

const time = (run) => `${run.at.slice(0, 16).replace("T", " ")} UTC`;

function levelsOf(levels) {
  const dates = [...new Set(levels.map((row) => row.date))];
  const series = [...Map.groupBy(levels, (row) => `${row.index} ${row.currency} ${row.return_type}`).values()];
  const lines = series.map((rows) => {
    const byDate = new Map(rows.map((row) => [row.date, row.level]));
    return { view: `${rows[0].index} ${rows[0].currency}`.trim(), label: seriesLabel(rows[0]), values: dates.map((date) => byDate.get(date) ?? null) };
  });
  return levels.length > 0 && [
    chart({ title: "Published levels", note: "", chart: { axis: "", positions: dates.map((date) => Date.parse(date) / DAY_MS), lines } }),
    table([["Series", seriesLabel, "id"], ["Last published day", (row) => row.date], ["Level", (row) => fixed(row.level, 3), "number"]], series.map((rows) => rows.at(-1))),
  ];
}

const runsOf = (runs) => [
  heading("Runs", runs.length > MOST_ROWS ? `the latest ${MOST_ROWS} of ${fixed(runs.length)}` : "the latest first"),
  table([
    ["Run", (run) => run.number, "number"],
    ["Action", (run) => el(`span.tag.${run.action === "restate" ? "dated" : "scope"}`, run.action)],
    ["When", time],
    ["By", (run) => run.by],
    ["Through", (run) => run.through],
    ["Reason", (run) => run.reason, "name"],
  ], runs.toReversed().slice(0, MOST_ROWS)),
];

const restatementsOf = (rows) => rows.length > 0 && [
  heading("Restated levels", rows.length > MOST_ROWS ? `the latest ${MOST_ROWS} of ${fixed(rows.length)}` : fixed(rows.length)),
  table([
    ["Run", (row) => row.run, "number"],
    ["Day", (row) => row.date],
    ["Series", seriesLabel, "id"],
    ["Was", (row) => fixed(row.old_level, 4), "number"],
    ["Is", (row) => fixed(row.new_level, 4), "number"],
    ["Difference, bp", (row) => signed(row.difference_bp, 2), "number"],
  ], rows.slice(-MOST_ROWS)),
];
