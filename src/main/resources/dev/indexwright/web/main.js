// Ties the editor to the results: what is open, and when to run it.

import { get, startJob } from "./api.js";
import { byId, el, empty, fill, offerFiles } from "./dom.js";
import { Editor } from "./editor.js";
import { fixed, sentence } from "./format.js";
import { hideBanner, progressView, setFolder, showFailure } from "./messages.js";
import { Results } from "./results.js";

const QUICK_RUN_MS = 5000;

let project;
let editor;
let results;
let job = null;
let rehearsal = null;
// The text of the run that is under way or shown, while nothing has changed since.
let askedText = null;

const say = (...words) => fill(byId("status"), el("span.muted", words));

function outdate() {
  job?.cancel();
  rehearsal?.cancel();
  job = askedText = null;
  results.setOutdated(true);
  say(results.run && "From before your last change");
}

async function run() {
  await editor.refresh();
  if (!(await editor.mayRun().catch(showFailure))) return;
  outdate();
  askedText = editor.text;
  const [data, from, to] = ["data", "from", "to"].map((id) => byId(id).value || null);
  if (!data) {
    results.setFailure({ message: project.data.length > 0 ? "choose the data to run it on" : "the project has no data folder; 'indexwright sample' invents one" });
    return;
  }
  const began = performance.now();
  const cancel = el("button", { id: "cancel", onclick: () => { outdate(); say("Cancelled"); } }, "Cancel");
  const request = { methodology: editor.path, text: editor.text, data, from, to };
  const own = (job = startJob("runs", request, (progress) => fill(byId("status"), progressView(progress, cancel))));
  const outcome = await own.result.then((made) => ({ made }), (failure) => ({ failure }));
  if (job !== own) return;
  job = null;
  if (outcome.made) {
    results.setRun(outcome.made);
    results.setOutdated(false);
    say(`Ran in ${fixed((performance.now() - began) / 1000, 1)} s`);
    if (performance.now() - began < QUICK_RUN_MS) rehearsal ??= rehearse(request);
  } else if (outcome.failure) {
    results.setFailure(outcome.failure);
    say("Could not run");
  }
}

// A new server's first comparison is its slowest, so it makes one while the analyst reads. Nobody sees the outcome.
function rehearse(request) {
  const trial = startJob("runs", { ...request, text: `${request.text}\n#` }, () => {});
  trial.result.catch(() => {});
  return trial;
}

function runIfLive() {
  if (byId("live").checked) run();
  else outdate();
}

function checked(isSound) {
  if (!isSound) say(results.run ? "From before the error" : "Mend the errors to run it");
  else if (askedText !== editor.text) runIfLive();
}

async function open() {
  const path = byId("methodology").value;
  try {
    await editor.load(path);
  } catch (failure) {
    if (editor.path) byId("methodology").value = editor.path;
    throw failure;
  }
  if (path !== byId("methodology").value) return;
  sessionStorage.setItem("methodology", path);
  byId("data").value = project.methodologies.find((entry) => entry.path === path).data ?? "";
  byId("from").value = byId("to").value = "";
  results.setRun(null);
  outdate();
  await editor.show(path);
}

async function start() {
  const schema = await get("schema");
  project = await get("project");
  setFolder(project.folder);
  if (project.methodologies.length === 0) throw { message: "this folder has no methodology; 'indexwright init' makes a starter project" };
  editor = new Editor(schema, { changed: outdate, checked, waiting: () => say("Waiting for you to trust its rule files"), saved: runIfLive });
  results = new Results(editor);
  const first = project.methodologies.find((entry) => entry.path.endsWith("muni.yaml"))?.path;
  offerFiles(byId("methodology"), project.methodologies.map((entry) => entry.path), sessionStorage.getItem("methodology") ?? first);
  offerFiles(byId("data"), project.data);
  byId("methodology").onchange = () => open().catch(showFailure);
  ["data", "from", "to"].forEach((id) => byId(id).addEventListener("change", runIfLive));
  byId("run").onclick = run;
  addEventListener("keydown", (event) => {
    const action = (event.ctrlKey || event.metaKey) && { s: () => editor.save(), Enter: run }[event.key];
    if (action) {
      event.preventDefault();
      action();
    }
  });
  await open().catch(showFailure);
}

// A new link pasted into an open page must not lose its edits.
addEventListener("admitted", () => {
  if (!editor) location.reload();
  hideBanner();
  run();
});

start().catch((failure) => {
  document.body.classList.add("shut");
  fill(document.querySelector("main"), empty("The workbench cannot open", `${sentence(failure.message)}.`));
});
