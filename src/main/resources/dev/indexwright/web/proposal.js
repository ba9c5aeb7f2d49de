// Turns the unsaved edit into a dated overlay and its consultation page.

import { send } from "./api.js";
import { el, saveFile, workButton } from "./dom.js";
import { showFailure, showNews } from "./messages.js";

export function proposalForm(page) {
  const after = el("input", { id: "proposal-date", type: "date", value: page.run.series.map((series) => series.last_date).sort().at(-1) ?? "" });
  const propose = async () => {
    if (document.querySelector("#results.outdated")) throw { message: "these results are from before your last change; run it again first" };
    const { path, consultation } = await send("POST", "proposals", { run: page.run.id, after: after.value || null });
    saveFile(path.split("/").pop().replace(/\.yaml$/, "-consultation.html"), consultation);
    showNews(`The overlay is saved as ${path}, and its consultation page is downloaded`, ["Open the overlay", () => page.workspace.open(path).catch(showFailure)]);
  };
  return el("div.proposal",
    el("div.filters", el("label", "Take effect after the close of", after), workButton("button.primary", { id: "propose" }, "Make overlay and consultation", () => propose().catch(showFailure))),
    el("p.muted.aside", "The overlay is a new file beside this one. It leaves the levels up to that day as they are."));
}
