// The run that is shown, as files.

import { getFile } from "./api.js";
import { el, saveFile, workButton } from "./dom.js";
import { showFailure } from "./messages.js";

const FILES = [
  ["report", "Report", "A factsheet on one HTML page, which prints cleanly"],
  ["results", "All files", "Levels, constituents, changes and the rest, as CSV in a zip"],
  ["rule-book", "Rule book", "The methodology in words, with its scenarios"],
];

export const downloadButtons = (page) => [el("span", "Download"), FILES.map(([file, label, title]) =>
  workButton("button", { id: `download-${file}`, title }, label,
    () => getFile(`runs/${page.run.id}/download`, { file }).then(([name, content]) => saveFile(name, content), showFailure)))];
