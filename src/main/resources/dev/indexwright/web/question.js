// A small dialog that asks for a few values, or for a decision.

import { byId, el, fill, workButton } from "./dom.js";
import { failureView } from "./messages.js";

export const field = (label, input) => el("label", label, input);

// Gives what the action gave, or null if the question was closed. A refused action leaves it open, with the reason.
export function ask(title, content, label, action) {
  const dialog = byId("question");
  const fault = el("div");
  return new Promise((resolve) => {
    let answer = null;
    const confirm = workButton("button.primary", { id: "confirm" }, label, async () => {
      try {
        answer = await action();
        dialog.close();
      } catch (failure) {
        fill(fault, failureView(failure));
      }
    });
    fill(dialog, el("h2", title), content, fault, el("div.actions", el("button", { id: "decline", onclick: () => dialog.close() }, "Cancel"), confirm));
    dialog.onkeydown = (event) => event.key === "Enter" && event.target.matches("input") && (event.preventDefault(), confirm.click());
    dialog.onclose = () => resolve(answer);
    dialog.showModal();
  });
}
