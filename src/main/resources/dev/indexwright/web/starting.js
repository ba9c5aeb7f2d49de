// New methodologies: from a template, or from the text in the editor.

import { get, send } from "./api.js";
import { el, fill } from "./dom.js";
import { sentence, words } from "./format.js";
import { showFailure } from "./messages.js";
import { ask, field } from "./question.js";

export async function startFromTemplate(workspace) {
  const { templates } = await get("templates");
  const about = el("p.muted");
  const folder = el("input", { id: "new-folder", value: "my-index" });
  const describe = () => fill(about, templates.find((one) => one.name === list.value).description);
  const list = el("select", { id: "template", onchange: describe }, [...new Set(templates.map((one) => one.kind))].map((kind) =>
    el("optgroup", { label: sentence(words(kind)) }, templates.filter((one) => one.kind === kind)
      .map((one) => new Option(one.name === kind ? `The smallest ${words(kind)} index` : one.title, one.name)))));
  describe();
  const made = await ask("Start from a template",
    [field("Template", list), about, field("New folder", folder), el("p", "The folder gets the methodology, its scenarios, and invented data to try it on.")],
    "Create", () => send("POST", "templates", { template: list.value, folder: folder.value }));
  if (made) await workspace.open(made.path, made.data);
}

// In the same folder, where the files that it names are still found.
export async function saveAs(editor, workspace) {
  const folder = editor.path.slice(0, editor.path.lastIndexOf("/") + 1);
  const name = el("input", { id: "new-name", value: editor.path.slice(folder.length).replace(/(\.ya?ml)$/i, "-copy$1") });
  const made = await ask("Save as", [field(`Name${folder && ` in ${folder}`}`, name), el("p", `${editor.path} stays as it was last saved.`)],
    "Save", () => send("POST", "methodology", { path: folder + name.value + (/\.ya?ml$/i.test(name.value) ? "" : ".yaml"), text: editor.text }));
  if (made) await editor.dropEdit().then(() => workspace.open(made.path)).catch(showFailure);
}
