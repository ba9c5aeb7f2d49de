// The Drools that the text in the editor becomes, exactly as it runs.

import { send } from "./api.js";
import { el, empty, heading } from "./dom.js";
import { place } from "./messages.js";

const NOTES = { generated: "written from the methodology", own: "the methodology's own code", shipped: "shipped" };

export async function droolsView({ editor }) {
  const { files, own } = await send("POST", "rules", { methodology: editor.path, text: editor.text });
  if (files.length === 0) return empty("No rules to show", "Mend the errors in the methodology first.");
  const isOpen = (file) => file.origin !== "shipped" || file === files[0];
  return [
    heading("Drools", "exactly as it runs"),
    [...own, ...files.filter((file) => file.origin !== "own")].map((file) => el("details.drools", { open: isOpen(file) }, el("summary", place(file.name), el("small", NOTES[file.origin])), el("pre", file.text))),
  ];
}
