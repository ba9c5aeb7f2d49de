// Ties the editor to the results: what is open, and when to run it.

import { get, send, startJob } from "./api.js";
import { addFiles, showDataFiles } from "./data-files.js";
import { byId, el, empty, fill, offerFiles } from "./dom.js";
import { Editor } from "./editor.js";
import { fixed, sentence } from "./format.js";
import { hideBanner, progressView, setFolder, showFailure } from "./messages.js";
import { Results } from "./results.js";
import { saveAs, startFromTemplate } from "./starting.js";
import { onDrop } from "./uploads.js";

const QUICK_RUN_MS = 5000;

let project;
let editor;
let results;
let job = null;
let rehearsal = null;
// The text of the run that is under way or shown, while nothing has changed since.
let askedText = null;
// The methodology and the data whose values the editor offers.
let valuesOf = null;

const say = (...words) => fill(byId("status"), el("span.muted", words));

function outdate() {
  job?.cancel();
  rehearsal?.cancel();
  job = askedText = null;
  results.setOutdated(true);
  say(results.run && "From before your last change");
}

function request() {
  const [data, from, to] = ["data", "from", "to"].map((id) => byId(id).value || null);
  return { methodology: editor.path, text: editor.text, data, from, to };
}

async function run() {
  await editor.refresh();
  if (!(await editor.mayRun().catch(showFailure))) return;
  outdate();
  askedText = editor.text;
  const asked = request();
  if (!asked.data) {
    results.setFailure({ message: project.data.length > 0 ? "choose the data to run it on" : "the project has no data yet; drop your files on this page" });
    return;
  }
  const began = performance.now();
  const cancel = el("button", { id: "cancel", onclick: () => { outdate(); say("Cancelled"); } }, "Cancel");
  const own = (job = startJob("runs", asked, (progress) => fill(byId("status"), progressView(progress, cancel))));
  const outcome = await own.result.then((made) => ({ made }), (failure) => ({ failure }));
  if (job !== own) return;
  job = null;
  if (outcome.made) {
    results.setRun(outcome.made);
    results.setOutdated(false);
    say(`Ran in ${fixed((performance.now() - began) / 1000, 1)} s`);
    if (performance.now() - began < QUICK_RUN_MS) rehearsal ??= rehearse(asked);
  } else if (outcome.failure) {
    results.setFailure(outcome.failure);
    say("Could not run");
  }
  if (outcome.made || outcome.failure) learnValues(asked);
}

// Completion works without them, and a run has already shown whatever would make this fail.
async function learnValues({ methodology, text, data }) {
  if (valuesOf === `${methodology} ${data}`) return;
  valuesOf = `${methodology} ${data}`;
  const { fields } = await send("POST", "data/values", { methodology, text, data }).catch(() => ({ fields: [] }));
  editor.values = new Map(fields.map((field) => [field.name, field.values]));
}

// A new server's first comparison is its slowest, so it makes one while the analyst reads. Nobody sees the outcome.
function rehearse(asked) {
  const trial = startJob("runs", { ...asked, text: `${asked.text}\n#` }, () => {});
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
  const chosen = sessionStorage.getItem(`data of ${path}`);
  byId("data").value = project.data.includes(chosen) ? chosen : project.methodologies.find((entry) => entry.path === path).data ?? "";
  byId("from").value = byId("to").value = "";
  results.setRun(null);
  outdate();
  await editor.show(path);
}

async function list(methodology, data) {
  project = await get("project");
  offerFiles(byId("methodology"), project.methodologies.map((entry) => entry.path), methodology);
  offerFiles(byId("data"), project.data);
  byId("data").value = data ?? "";
}

const rememberData = (path, data) => sessionStorage.setItem(`data of ${path}`, data ?? "");

// What the dialogs and the tabs may do to the page.
const workspace = {
  request,
  project: () => project,
  acceptedBy: (name) => editor.acceptedBy(name),
  // With no data, the methodology keeps that which is chosen now.
  async open(path, data = byId("data").value) {
    rememberData(path, data);
    await list(path, data);
    await open();
  },
  async useData(data) {
    rememberData(editor.path, data);
    await list(editor.path, data);
    valuesOf = null;
    results.show("levels");
    await run();
  },
};

function welcome() {
  const reopen = (path) => {
    sessionStorage.setItem("methodology", path);
    location.reload();
  };
  document.body.classList.add("shut");
  fill(document.querySelector("main"), empty("This folder has no methodology yet",
    el("button.primary", { id: "first", onclick: () => startFromTemplate({ open: reopen }).catch(showFailure) }, "Start from a template")));
  onDrop(() => showFailure({ message: "start from a template first, and then drop your files" }));
}

async function start() {
  const schema = await get("schema");
  project = await get("project");
  setFolder(project.folder);
  if (project.methodologies.length === 0) {
    welcome();
    return;
  }
  editor = new Editor(schema, { changed: outdate, checked, waiting: () => say("Waiting for you to trust its rule files"), saved: runIfLive });
  results = new Results(editor, workspace);
  await list(sessionStorage.getItem("methodology") ?? project.methodologies.find((entry) => entry.path.endsWith("muni.yaml"))?.path);
  byId("new").onclick = () => startFromTemplate(workspace).catch(showFailure);
  byId("save-as").onclick = () => saveAs(editor, workspace);
  byId("files").onclick = () => showDataFiles(workspace);
  onDrop((files) => addFiles(workspace, files));
  byId("data").addEventListener("change", () => rememberData(editor.path, byId("data").value));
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
