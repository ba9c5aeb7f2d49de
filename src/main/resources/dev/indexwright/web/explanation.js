// The drawer that says why a bond or a stock is in or out, or how a day's level came about.

import { get } from "./api.js";
import { byId, el, figures, fill, heading, link, notes, table } from "./dom.js";
import { amount, basisPoints, fixed, percent, sentence, significant, words } from "./format.js";
import { failureView, place } from "./messages.js";

const LARGEST_SHOWN = 15;
const VERDICT_COLOURS = { passed: "added", failed: "deleted", "missing-data": "deleted", exempt: "scope", waived: "dated", "not-reached": "out" };
const drawer = byId("explanation");
drawer.onclick = (event) => event.target === drawer && drawer.close();

async function open(page, title, ask) {
  const body = el("div", el("progress"));
  const subtitle = el("small");
  fill(drawer, el("div.drawer", el("div.toolbar", el("h2", title, subtitle), el("button", { onclick: () => drawer.close() }, "Close")), body));
  if (!drawer.open) drawer.showModal();
  fill(body, await ask(subtitle).catch((failure) => failureView(failure, page.editor)));
}

const decisions = (all) => notes(all.map((one) =>
  `Committee, ${one.date}: ${[words(one.action), one.id, one.value].filter(Boolean).join(" ")}. ${one.reason} (${one.by})`));

export function explainBond(page, bond, index = page.index, date = page.date) {
  return open(page, bond, async (subtitle) => {
    const found = await get(`runs/${page.run.id}/explain-bond`, { bond, index, date });
    fill(subtitle, found.name);
    return [
      found.indices.map((membership) => membershipView(page, membership, found.dates)),
      decisions(found.committee),
      notes(found.notices),
      found.row && el("p.muted.aside", `The rules saw ${place(found.row)}, as known on ${found.dates.reference}.`),
    ];
  });
}

function membershipView(page, { name, included, summary, rules, constituent, capping, measures, weighting }, dates) {
  const decisive = (rule) => !["passed", "not-reached"].includes(rule.verdict);
  return [
    el(`p.outcome.${included ? "in" : "out"}`, el("strong", sentence(summary)), el("span", `${name}, at the rebalancing of ${dates.rebalance}`)),
    constituent && figures([
      ["Weight", percent(constituent.weight, 4)],
      [dates.pricing === dates.reference ? "At reference prices" : `At the prices of ${dates.pricing}`, percent(constituent.reference_weight, 4)],
      constituent.uncapped_weight !== constituent.reference_weight && ["Before capping", percent(constituent.uncapped_weight, 4)],
      constituent.awf != null && ["Weight factor", fixed(constituent.awf, 4)],
      constituent.par == null ? ["Index shares", significant(constituent.index_shares)] : [`Par, ${constituent.currency}`, amount(constituent.par)],
      ["Price", fixed(constituent.price, 3)],
    ]),
    heading("Rules", rules.some(decisive) && "those that it does not simply pass come first"),
    [...rules.filter(decisive), ...rules.filter((rule) => !decisive(rule))].map((rule) => ruleView(page, rule)),
    measures.length > 0 && [heading("Measures"), measures.map(measureView)],
    weighting && [heading("Weight", `at the prices of ${dates.pricing}`), weightView(weighting, constituent)],
    capping.length > 0 && [heading("Caps", "on its own group"), table([
      ["Cap", (cap) => [cap.rule, cap.idle && el("span.tag.out", "idle")], "id"],
      ["Group", (cap) => cap.groups[0]?.name ?? "exempt", "name"],
      ["Floor", (cap) => (cap.groups[0]?.floor ? percent(cap.groups[0].floor) : ""), "number"],
      ["Limit", (cap) => percent(cap.limit), "number"],
      ["Before", (cap) => percent(cap.groups[0]?.before), "number"],
      ["After", (cap) => percent(cap.groups[0]?.after), "number"],
    ], capping)],
  ];
}

const inputsView = (inputs) => inputs.length > 0 && el("div.seen", inputs.map((input) => el("span", `${input.name} is `, el("b", input.value))));

function measureView(measure) {
  return el("div.trace",
    el("span.tag.scope", "measure"),
    el("div",
      el("div", el("span.id", measure.name), " is ", el("b", measure.value), measure.says && `. ${measure.says}`),
      el("div.seen", el("code", measure.formula)),
      inputsView(measure.inputs),
      el("div.muted.aside", [measure.source, `read by ${measure.read_by.join(", ")}`].filter(Boolean).join(" · "))));
}

function weightView(weighting, constituent) {
  return el("div.trace",
    el("span.tag.scope", "formula"),
    el("div",
      el("div", el("span.id", weighting.rule), " ", weighting.says),
      el("div.seen", el("code", weighting.formula), el("span", "is ", el("b", significant(weighting.value)), ` of ${significant(weighting.total)} for all members`)),
      inputsView(weighting.inputs),
      el("div.seen", `That is ${percent(constituent.uncapped_weight, 4)} before caps`,
        weighting.weight_by_market_value != null && `, against ${percent(weighting.weight_by_market_value, 4)} by market value`, ".")));
}

function ruleView(page, rule) {
  const [, file, line] = /^(.*?)(?::(\d+))?(?::\d+)?$/.exec(place(rule.defined_at));
  const jump = () => {
    drawer.close();
    page.editor.goTo(Number(line));
  };
  return el("div.trace",
    el(`span.tag.${VERDICT_COLOURS[rule.verdict]}`, words(rule.verdict)),
    el("div",
      el("div", el("span.id", file === page.editor.path && line ? link(rule.rule, jump) : rule.rule), " ", rule.says),
      rule.observations.map((seen) => el("div.seen",
        el("code", seen.exemption && "unless ", seen.check),
        el("span", `${seen.subject} is `, el("b", seen.observed), seen.threshold && !seen.check.includes(seen.threshold) && `, against ${seen.threshold}`))),
      (rule.observations.every((seen) => / (a|de)scending$/.test(seen.check)) || rule.verdict === "missing-data") && el("div.seen", rule.detail),
      el("div.muted.aside", [rule.source, rule.in_force].filter(Boolean).join(" · "))));
}

export function explainDay(page, date, index) {
  return open(page, date, async () => {
    const { explanations } = await get(`runs/${page.run.id}/explain-day`, { date, index });
    const chosen = explanations.filter((day) => day.index === page.index);
    return [...chosen, ...explanations.filter((day) => !chosen.includes(day))].map((day, position) => (explanations.length === 1
      ? [el("p.outcome", el("strong", day.name), el("span", [day.currency && `in ${day.currency}`, since(day)].filter(Boolean).join(", "))), dayView(page, day)]
      : el("details", { open: position === 0 }, el("summary", el("strong", `${day.name} ${day.currency}`), el("span.muted", since(day))), dayView(page, day))));
  });
}

const since = (day) => [day.previous_date && `since ${day.previous_date}`, day.rebalance_date && `last rebalanced on ${day.rebalance_date}`].filter(Boolean).join(", ");

function dayView(page, day) {
  const part = (bond) => bond.weight * (bond.interest_return + bond.price_return);
  const largest = day.contributions.toSorted((one, other) => Math.abs(part(other)) - Math.abs(part(one)));
  const rest = largest.slice(LARGEST_SHOWN);
  return [
    day.levels.length > 0 && table([
      ["Series", (step) => [step.return_type, " ", el("span.id", step.ticker)]],
      ["Previous", (step) => fixed(step.previous_level, 6), "number.extra"],
      ["Return", (step) => percent(step.day_return, 4), "number"],
      ["Level", (step) => el("strong", fixed(step.level, 6)), "number"],
    ], day.levels),
    day.events.length > 0 && [heading("Events", "since the previous close, in order"), table([
      ["Event", (event) => [words(event.type), " ", el("span.id", event.id), el("div.muted.aside", event.detail)], "name"],
      ["Divisor after", (event) => significant(event.divisor_after), "number"],
    ], day.events)],
    largest.length > 0 && [
      heading("Largest contributions", "weight times return"),
      table([
        ["Id", (bond) => link(bond.id, () => explainBond(page, bond.id, day.index, page.run.holds === "stock" ? day.date : day.rebalance_date)), "id"],
        ["Weight", (bond) => percent(bond.weight, 3), "number"],
        ["Price", (bond) => [bond.price_date !== day.date && el("span.tag.dated", `of ${bond.price_date}`), ` ${fixed(bond.previous_price, 3)} → ${fixed(bond.price, 3)}`], "number.extra"],
        ["Return", (bond) => percent(bond.interest_return + bond.price_return, 3), "number"],
        ["Contribution", (bond) => basisPoints(part(bond), 3), "number"],
      ], largest.slice(0, LARGEST_SHOWN)),
      rest.length > 0 && el("p.muted.aside", `The other ${fixed(rest.length)} add ${basisPoints(rest.reduce((sum, bond) => sum + part(bond), 0), 3)}.`),
    ],
    day.figures.length > 0 && [heading("How it came about"), table([
      ["Figure", (figure) => [figure.name, el("div.muted.aside", figure.note)], "name"],
      ["Value", (figure) => significant(figure.value), "number"],
    ], day.figures)],
    decisions(day.committee),
    notes(day.notices),
  ];
}
