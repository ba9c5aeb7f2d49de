// Gets files from the analyst's disk into the project.

import { sendFile } from "./api.js";
import { el } from "./dom.js";
import { ask } from "./question.js";

const MOST_BYTES = 200_000_000;

export function onDrop(take) {
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  const mark = (on) => document.body.classList.toggle("dragging", on);
  addEventListener("dragover", (event) => hasFiles(event) && (event.preventDefault(), mark(true)));
  addEventListener("dragleave", (event) => event.relatedTarget || mark(false));
  addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    mark(false);
    take([...event.dataTransfer.files]);
  });
}

export function fileButton(label, take, multiple) {
  const input = el("input", { type: "file", hidden: true, multiple, onchange: () => take([...input.files]) });
  return [el("button", { onclick: () => input.click() }, label), input];
}

// Gives the file's path in the project, or null if the analyst keeps the one that is there.
export async function upload(folder, file) {
  if (file.size > MOST_BYTES) throw { message: `${file.name} is over the limit of 200 MB; copy it into ${folder} yourself` };
  const put = async (replace) => (await sendFile("uploads", { folder, name: file.name, replace }, file)).path;
  try {
    return await put(false);
  } catch (failure) {
    if (failure.status !== 409) throw failure;
    return ask("Replace the file?", el("p", `The folder ${folder} has a file ${file.name} already.`), "Replace it", () => put(true));
  }
}
