// What does not stop a run but should be known. The server puts first what may have changed a level.

import { el, empty, heading, table } from "./dom.js";
import { fixed, sentence, words } from "./format.js";

export const warningCount = (run) => run.warnings.reduce((sum, summary) => sum + summary.count, 0);

export function warningsView({ run }) {
  if (run.warnings.length === 0) return empty("No warnings", "No price was carried forward, and no fallback was needed.");
  return run.warnings.map(({ type, concern, count, first }) => [
    heading(sentence(words(type)), fixed(count) + (concern === "suspect" ? ", which may have changed a level" : "")),
    table([
      ["Date", (warning) => warning.date],
      ["About", (warning) => [warning.index, warning.id].filter(Boolean).join(" "), "id"],
      ["Detail", (warning) => warning.detail, "name.wide"],
    ], first),
    count > first.length && el("p.muted.aside", `These are the first ${first.length}. The download of all the files has the rest, in warnings.csv.`),
  ]);
}
