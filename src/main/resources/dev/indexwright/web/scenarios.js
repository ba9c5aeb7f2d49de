// Runs the features against the text in the editor, and shows each rule pass or fail.

import { startJob } from "./api.js";
import { el, empty, fill } from "./dom.js";
import { count, fixed } from "./format.js";
import { failureView, progressView } from "./messages.js";

const status = el("div.actions");
let last = {};
let job = null;

async function start(page) {
  if (!(await page.editor.mayRun())) return;
  const asked = { methodology: page.editor.path, text: page.editor.text };
  const cancel = el("button", { onclick: () => job?.cancel() }, "Cancel");
  job = startJob("tests", asked, (progress) => fill(status, progressView(progress, cancel)));
  page.redraw("scenarios");
  const outcome = await job.result.then((proof) => proof && { proof }, (failure) => ({ failure }));
  job = null;
  if (outcome) last = { ...asked, ...outcome };
  fill(status);
  page.redraw("scenarios");
}

export function scenariosView(page) {
  const { proof, failure, text } = last.methodology === page.editor.path ? last : {};
  const outdated = proof && text !== page.editor.text;
  return [
    el("div.filters",
      el("button.primary", { id: "run-scenarios", disabled: job !== null, onclick: () => start(page) }, "Run scenarios"),
      proof && el(`strong.${proof.failed > 0 ? "loss" : "gain"}`, `${fixed(proof.passed)} passed, ${fixed(proof.failed)} failed`),
      outdated && el("span.tag.dated", "before your last edit"),
      status),
    failure && failureView(failure, page.editor),
    !proof && !failure && empty("Prove the rules", "Runs every scenario in the project that names this methodology, against the text in the editor."),
    proof && (proof.passed + proof.failed === 0
      ? empty("No scenario names this methodology", `Add a .feature file to the project, with: Given the methodology "${page.editor.path}". A name without .yaml means the shipped file, not a copy of it.`)
      : rules(proof)),
  ];
}

const failures = (rule) => rule.scenarios.filter((scenario) => !scenario.passed);

function rules(proof) {
  const others = { rule: "other scenarios", says: "Those that are tagged with no rule's id.", scenarios: proof.others };
  const all = [...proof.rules, ...(proof.others.length > 0 ? [others] : [])];
  const failing = all.filter((rule) => failures(rule).length > 0);
  return [...failing, ...all.filter((rule) => !failing.includes(rule))].map((rule) => ruleView(rule, rule === failing[0]));
}

function ruleView(rule, open) {
  const failed = failures(rule);
  const [label, colour] = failed.length > 0 ? ["fails", "deleted"] : rule.scenarios.length > 0 ? ["passes", "added"] : ["unproven", "dated"];
  return el("details.proof", { open },
    el("summary",
      el(`span.tag.${colour}`, label),
      el("span", el("span.id", rule.rule), el("span.muted", rule.says)),
      el("span.muted", failed.length > 0 ? `${failed.length} of ${rule.scenarios.length}` : count(rule.scenarios.length, "scenario"))),
    [...failed, ...rule.scenarios.filter((scenario) => scenario.passed)].map((scenario) => [
      el("p", el(`span.${scenario.passed ? "gain" : "loss"}`, scenario.passed ? "✓ " : "✗ "), scenario.name, " ", el("small", `${scenario.file.split("/").pop()}:${scenario.line}`)),
      !scenario.passed && el("pre.alert", scenario.explanation),
    ]));
}
