// How one rebalancing narrowed the securities down, and what the caps then did.

import { get } from "./api.js";
import { bar, el, figures, heading, link, table } from "./dom.js";
import { amount, fixed, percent, plural } from "./format.js";

export async function funnelView(page) {
  const { dates, statistics, funnel, caps } = await get(`runs/${page.run.id}/rebalancing`, { index: page.index, date: page.date });
  const whole = Math.max(1, funnel.candidates);
  const top = { says: funnel.from ? `Eligible for ${funnel.from}` : `Known on ${dates.reference}, the reference date`, remaining: funnel.candidates, removed: 0 };
  return [
    figures([
      [plural(page.run.holds), fixed(statistics.count)],
      ["Added", fixed(statistics.additions)],
      ["Deleted", fixed(statistics.deletions)],
      [["Market value", statistics.currency].filter(Boolean).join(", "), amount(statistics.market_value)],
      statistics.yield_to_worst != null && ["Yield to worst", `${fixed(statistics.yield_to_worst, 2)}%`],
      statistics.modified_duration != null && ["Duration", fixed(statistics.modified_duration, 2)],
    ]),
    heading("Eligibility", "each rule in turn; click one for those that it removes"),
    table([
      ["Rule", (step) => [step.rule && el("div.id", link(step.rule, () => page.showBonds(step.rule))), el("div.muted", step.says)], "name"],
      ["Removed", (step) => (step.removed > 0 ? fixed(-step.removed) : ""), "number"],
      ["Left", (step) => fixed(step.remaining), "number"],
      ["", (step) => bar([step.remaining / whole], [step.removed / whole, "cut"]), "bars.extra"],
    ], [top, ...funnel.steps]),
    caps.map(capView),
  ];
}

export function capView(cap) {
  return [
    heading(`Cap ${cap.rule}`, cap.says),
    cap.groups.length === 0 ? el("p.muted", "It does not apply.") : table([
      [cap.group_by, (group) => group.name, "name"],
      ["Before", (group) => percent(group.before), "number"],
      ["After", (group) => percent(group.after), "number"],
      ["", (group) => (group.cut || group.lifted) && el("span.tag.dated", group.cut ? "cut" : "lifted")],
    ], cap.groups),
  ];
}
