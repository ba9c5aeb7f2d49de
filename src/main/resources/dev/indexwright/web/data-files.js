// The dialog of a data folder: its files, how they are read, and the data.yaml that says so.

import { send } from "./api.js";
import { entryCard } from "./data-entry.js";
import { byId, choice, el, fill, heading, table, workButton } from "./dom.js";
import { failureView, problemList } from "./messages.js";
import { ask, field } from "./question.js";
import { fileButton, upload } from "./uploads.js";

// The folder that is shown, with its unsaved data.yaml. It outlasts the dialog, so closing that loses nothing.
let shown = null;
let work = Promise.resolve();

const isEdited = () => shown?.reading != null && shown.reading.text !== shown.saved;
addEventListener("beforeunload", (event) => isEdited() && event.preventDefault());

// One step at a time, for each starts from the text that the last one left.
function step(workspace, action) {
  work = work.then(async () => {
    const dialog = byId("data-files");
    if (!dialog.open) dialog.showModal();
    dialog.ariaBusy = "true";
    const failure = await action().then(() => null, (thrown) => thrown);
    dialog.ariaBusy = "false";
    if (dialog.open) draw(workspace, failure);
  });
  return work;
}

async function read(workspace, more) {
  const { methodology, text } = workspace.request();
  shown.reading = await send("POST", "data/reading", { data: shown.folder, methodology, methodology_text: text, text: shown.reading?.text, ...more });
  shown.version ??= shown.reading.version;
}

async function open(workspace, folder) {
  if (shown?.folder === folder && isEdited()) return;
  shown = { folder };
  await read(workspace);
  shown.saved = shown.reading.text;
}

export function showDataFiles(workspace) {
  const folder = isEdited() ? shown.folder : workspace.request().data;
  return step(workspace, async () => (folder ? open(workspace, folder) : (shown = null)));
}

// Invented data must not be mixed with real, so one's own files start a folder of their own.
function ownFolder(workspace) {
  const { methodology, data } = workspace.request();
  const current = shown && (byId("data-files").open || isEdited()) ? shown.folder : data;
  if (current && !workspace.project().invented.includes(current)) return current;
  const name = el("input", { id: "own-folder", value: `${methodology.slice(0, methodology.lastIndexOf("/") + 1).replace(/^methodologies\/.*/, "")}my-data` });
  return ask("A folder for your data", [el("p", current ? `The data in ${current} is invented, so your files get a folder of their own.` : "Your files need a folder in the project."), field("Folder", name)],
    "Use this folder", async () => name.value.trim().replace(/\/+$/, ""));
}

export async function addFiles(workspace, files) {
  const folder = await ownFolder(workspace);
  if (!folder) return;
  await step(workspace, async () => {
    for (const file of files) {
      if (await upload(folder, file)) {
        await open(workspace, folder);
        await read(workspace, { add: file.name });
      }
    }
  });
}

async function save(workspace) {
  const { folder, reading, version } = shown;
  if (isEdited()) Object.assign(shown, { version: (await send("PUT", "data/map", { data: folder, text: reading.text, version })).version, saved: reading.text });
  byId("data-files").close();
  workspace.useData(folder);
}

function draw(workspace, failure) {
  const dialog = byId("data-files");
  const [top, focused] = [dialog.scrollTop, document.activeElement?.id];
  const unfolded = [...dialog.querySelectorAll("details[open]")].map((details) => details.id);
  const change = (...changes) => step(workspace, () => read(workspace, { changes: changes.map((one) => ({ column: "", value: "", ...one })) }));
  const reading = shown?.reading;
  const discard = () => step(workspace, () => {
    shown.reading = null;
    return open(workspace, shown.folder);
  });
  fill(dialog, el("div.drawer",
    el("div.toolbar",
      el("h2", reading ? `Files in ${shown.folder}` : "Your files"),
      isEdited() && el("span.tag.dated", "data.yaml is unsaved"),
      el("div.actions",
        isEdited() && el("button", { id: "discard-data", onclick: discard }, "Discard changes"),
        el("button", { onclick: () => dialog.close() }, "Close"),
        reading && workButton("button.primary", { id: "save-data" }, isEdited() ? "Save data.yaml and run" : "Run", () => step(workspace, () => save(workspace))))),
    el("p.drop", "Drop Excel, CSV or Parquet files anywhere on the page, or ", fileButton("choose files", (files) => addFiles(workspace, files), true)),
    failure && failureView(failure),
    reading && [
      reading.problems.length > 0 && problemList(reading.problems),
      reading.entries.map((entry) => entryCard(entry, reading, shown.folder, change)),
      reading.entries.flatMap((entry) => entry.columns).filter((column) => workspace.acceptedBy(column.name).length > 0)
        .map((column) => el("datalist", { id: `values-of-${column.name}` }, workspace.acceptedBy(column.name).map((value) => new Option(value)))),
      unread(reading, change),
      el("details.map", { id: "map", open: reading.problems.length > 0 }, el("summary", "data.yaml, which these lists write"),
        el("textarea", { id: "map-text", ariaLabel: "data.yaml", rows: 14, spellcheck: false, value: reading.text, onchange: (event) => step(workspace, () => read(workspace, { text: event.target.value })) })),
    ]));
  unfolded.forEach((id) => byId(id) && (byId(id).open = true));
  byId(focused)?.focus();
  dialog.scrollTop = top;
}

function unread(reading, change) {
  const tables = [["", "Choose a table…"], ...reading.tables.map((name) => [name])];
  return reading.unread.length > 0 && [
    heading("Files that are not read"),
    table([
      ["File", (file) => file, "id"],
      ["Holds", (file) => choice(tables, "", (name) => change({ table: name, entry: -1, key: "file", value: file }), { ariaLabel: `What ${file} holds` })],
    ], reading.unread.slice(0, 40)),
  ];
}
