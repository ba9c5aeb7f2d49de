// Problems, failures and progress, as they are shown.

import { byId, el, fill, link } from "./dom.js";
import { sentence } from "./format.js";

let folder = "";

export function setFolder(path) {
  folder = path;
}

// A place in a file, without the project's own folder.
export const place = (text) => (text.startsWith(folder) ? text.slice(folder.length + 1).replaceAll("\\", "/") : text);

const where = (problem) => [problem.file, problem.line, problem.column].filter(Boolean).join(":");

export function problemList(problems, editor) {
  return el("ul.problems", problems.map((problem) => el(`li.${problem.severity}`,
    problem.file === editor?.path && problem.line > 0
      ? link(`Line ${problem.line}`, () => editor.goTo(problem.line, problem.column))
      : el("span.id", where(problem)),
    el("span", sentence(problem.message), problem.hint && el("span.hint", sentence(problem.hint))))));
}

export const failureView = (failure, editor) =>
  el("div.failure", failure.problems?.length ? problemList(failure.problems, editor) : el("p", `${sentence(failure.message)}.`));

export function progressView(job, cancel) {
  const meter = el("progress", job.total > 0 ? { max: job.total, value: job.done } : {});
  return [el("span.stage", job.stage), meter, cancel];
}

export function hideBanner() {
  byId("banner").hidden = true;
}

// The buttons are [label, action].
export function showBanner(text, ...buttons) {
  const banner = byId("banner");
  banner.className = "";
  const close = (action) => () => {
    hideBanner();
    action?.();
  };
  fill(banner, el("span", `${sentence(text)}.`),
    el("div.actions", [...buttons, ["Dismiss"]].map(([label, action]) => el("button", { onclick: close(action) }, label))));
  banner.hidden = false;
}

export function showNews(text, ...buttons) {
  showBanner(text, ...buttons);
  byId("banner").className = "news";
}

export function showFailure(failure) {
  const first = failure.problems?.[0];
  showBanner(first ? [`${where(first)} ${first.message}`.trim(), first.hint].filter(Boolean).join("; ") : failure.message);
}
