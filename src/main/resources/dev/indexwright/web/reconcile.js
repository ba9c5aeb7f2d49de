// The text in the editor against the official levels: the breaks, and their likely causes.

import { get, startJob } from "./api.js";
import { chart } from "./charts.js";
import { choice, el, empty, figures, fill, heading, notes, saveFile, table } from "./dom.js";
import { fixed, percent, signed } from "./format.js";
import { failureView, progressView, showFailure } from "./messages.js";
import { fileButton, upload } from "./uploads.js";

const FOLDER = "official";
const status = el("div.actions");
const terms = { against: "", constituents: "", match: "", tolerance: "", tries: false };
let last = {};
let job = null;

const gap = (points) => `${signed(points, 2)} bp`;

async function start(page) {
  if (!(await page.editor.mayRun())) return;
  const asked = page.workspace.request();
  const given = Object.fromEntries(Object.entries(terms).filter(([, value]) => value !== ""));
  const cancel = el("button", { onclick: () => job?.cancel() }, "Cancel");
  job = startJob("reconciliations", { ...asked, ...given }, (progress) => fill(status, progressView(progress, cancel)));
  page.redraw("reconcile");
  const outcome = await job.result.then((made) => made && { made }, (failure) => ({ failure }));
  job = null;
  if (outcome) last = { asked, ...outcome };
  fill(status);
  page.redraw("reconcile");
}

export async function reconcileView(page) {
  const { other_tables: files } = await get("project");
  const now = page.workspace.request();
  const { made, failure, asked } = last.asked?.methodology === now.methodology ? last : {};
  const set = (term) => (value) => {
    terms[term] = value;
    page.redraw("reconcile");
  };
  const file = (label, term, none) => el("label", label,
    choice([["", none], ...files.map((path) => [path])], terms[term], set(term), { id: `official-${term}` }),
    fileButton("Upload…", ([chosen]) => upload(FOLDER, chosen).then((path) => path && set(term)(path), showFailure)));
  const tickers = page.run.series.map((series) => series.ticker).filter(Boolean);
  if (!tickers.includes(terms.match)) terms.match = "";
  return [
    el("div.filters", file("Official levels", "against", "Choose…"), file("Their constituents", "constituents", "none")),
    el("div.filters",
      el("label", "They are our", choice([["", "series of the same name"], ...tickers.map((ticker) => [ticker])], terms.match, set("match"), { id: "official-match" })),
      el("label", "Tolerance, bp", el("input", { type: "number", min: 0, step: "any", placeholder: "auto", value: terms.tolerance, onchange: (event) => (terms.tolerance = event.target.value) })),
      el("label", el("input", { type: "checkbox", checked: terms.tries, onchange: (event) => (terms.tries = event.target.checked) }), "Try the assumptions"),
      el("button.primary", { id: "run-reconcile", disabled: job !== null || !terms.against, onclick: () => start(page).catch(showFailure) }, "Reconcile"),
      status),
    failure && failureView(failure, page.editor),
    !made && !failure && empty("Why is our level not theirs?", "Choose or upload the provider's levels. This names each day on which the returns differ, and the likely causes."),
    made && (JSON.stringify(asked) === JSON.stringify(now) ? result(made) : [el("p", el("span.tag.dated", "from before your last change")), el("div.faded", result(made))]),
  ];
}

const result = (made) => [
  el(`p.outcome.${made.agrees ? "in" : "out"}`, el("strong", made.verdict), " ",
    el("button.link", { id: "download-reconciliation", onclick: () => saveFile("reconciliation.html", made.page) }, "Download the page")),
  chart(made.chart),
  made.series.map(seriesView),
  made.trials.length > 0 && [heading("Other values of the assumptions"), table([
    ["Assumption", (trial) => trial.assumption, "id"],
    ["Changed to", (trial) => trial.change, "name"],
    ["Gap closed", (trial) => trial.fault || percent(trial.closes, 1), "number"],
  ], made.trials)],
  notes(made.notices),
];

const seriesView = (series) => [
  heading(series.ticker, `against ${series.official}, ${series.from} to ${series.to}`),
  figures([["Gap in the return", gap(series.gap)], ["Breaks", fixed(series.break_count), series.break_count > 0 ? "loss" : "gain"],
    ...series.split.map((part) => [part.name, gap(part.basis_points)])]),
  series.causes.length > 0 && table([
    ["Likely cause, best first", (cause) => [el("strong", cause.title), cause.confidence && el("small", cause.confidence), el("div", cause.evidence)], "prose"],
    ["Share of the gaps", (cause) => percent(cause.share, 0), "number"],
  ], series.causes),
  series.breaks.length > 0 && table([
    ["Day", (day) => day.date],
    ["Gap", (day) => gap(day.gap), "number"],
    ["Then", (day) => day.then],
    ["Likely cause", (day) => day.cause, "name"],
  ], series.breaks),
];
