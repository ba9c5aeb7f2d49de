// What leaves the result sound but should be known.

import { el, empty, heading, table } from "./dom.js";
import { fixed, sentence, words } from "./format.js";

export const warningCount = (run) => run.warnings.reduce((sum, summary) => sum + summary.count, 0);

export function warningsView({ run }) {
  if (run.warnings.length === 0) return empty("No warnings", "No price was carried forward, and no fallback was needed.");
  return run.warnings.map(({ type, count, first }) => [
    heading(sentence(words(type)), fixed(count)),
    table([
      ["Date", (warning) => warning.date],
      ["About", (warning) => [warning.index, warning.id].filter(Boolean).join(" "), "id"],
      ["Detail", (warning) => warning.detail, "name.wide"],
    ], first),
    count > first.length && el("p.muted.aside", `These are the first ${first.length}. 'indexwright run' writes them all to warnings.csv.`),
  ]);
}
