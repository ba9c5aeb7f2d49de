// The charts, and where each series ends.

import { chart, ofIndex } from "./charts.js";
import { el, empty, heading, link, notes, table } from "./dom.js";
import { explainDay } from "./explanation.js";
import { fixed, percent, sentence, seriesLabel } from "./format.js";

export function levelsView(page) {
  const { run } = page;
  const stopped = notes(run.stopped.map((stop) => `Index ${stop.index} stopped on ${stop.date}: ${stop.reason}`), "alert");
  if (run.series.length === 0) return [stopped, empty("No index has a level on any day", "The warnings say why.")];
  const [first, ...others] = run.charts.map((panel) => (run.holds
    ? chart(ofIndex(panel, page.index), (day) => explainDay(page, day, page.index))
    : chart(panel, (day) => explainDay(page, day))));
  const hasReturns = run.series.some((series) => series.period_return != null);
  const isPressing = (warning, summary) => summary.concern === "suspect" || (summary.type === "empty-index" && warning.index === page.index);
  const [pressing] = run.warnings.flatMap((summary) => summary.first.filter((warning) => isPressing(warning, summary)));
  return [
    stopped,
    pressing && el("p.alert.doubt", `${sentence([pressing.date, pressing.id, pressing.detail].filter(Boolean).join(": "))}. `, link("See the warnings", () => page.show("warnings"))),
    first,
    first && el("p.muted.aside", "Click a day to see how its level came about."),
    heading("Latest levels"),
    table([
      ["Series", (series) => link(seriesLabel(series), () => explainDay(page, series.last_date, series.index)), "id"],
      ...(run.series.some((series) => series.name !== series.index) ? [["Name", (series) => series.name, "name.extra"]] : []),
      ["From", (series) => series.first_date, "extra"],
      ["To", (series) => series.last_date],
      ["Level", (series) => fixed(series.level, 3), "number"],
      ...(hasReturns ? [["Return", (series) => el(`span.${series.period_return < 0 ? "loss" : ""}`, percent(series.period_return)), "number"]] : []),
    ], run.series),
    others,
    notes(run.notices.map(sentence)),
    el("p.muted.aside", run.notice),
  ];
}
