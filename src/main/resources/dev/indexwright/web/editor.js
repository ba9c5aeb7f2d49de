// The text of the open methodology: editing, checking and saving it. Each file keeps its edits while another is open.

import { get, send } from "./api.js";
import { complete } from "./completion.js";
import { byId, debounced, el, fill, saveFile } from "./dom.js";
import { hideBanner, place, problemList, showBanner, showFailure } from "./messages.js";

const PAUSE_MS = 200;

export class Editor {
  // By the name of a field, the values that the data has.
  values = new Map();
  #files = new Map();
  #file;
  #schema;
  #mirror;
  #listener;
  #diskWork = Promise.resolve();
  // The texts of the rule files that the analyst has agreed to run.
  #trusted = new Set();

  // The listener has changed(), checked(isSound), waiting() and saved().
  constructor(schema, listener) {
    this.#schema = schema;
    this.#listener = listener;
    this.#mirror = CodeMirror(byId("editor"), {
      lineNumbers: true,
      lineWrapping: true,
      dragDrop: false,
      styleActiveLine: true,
      screenReaderLabel: "Methodology text. Press Escape to leave it.",
      gutters: ["CodeMirror-lint-markers"],
      lint: { lintOnChange: false, getAnnotations: () => this.#underlines() },
      hintOptions: { completeSingle: false, hint: (mirror) => complete(mirror, { schema: this.#schema, ...this.#file.words, values: this.values }) },
      extraKeys: {
        "Ctrl-Space": "autocomplete",
        "Ctrl-/": "toggleComment",
        "Cmd-/": "toggleComment",
        Tab: "indentMore",
        "Shift-Tab": "indentLess",
        Esc: () => byId("revert").focus(),
      },
    });
    const checkSoon = debounced(PAUSE_MS, () => this.#check().catch(showFailure));
    this.#mirror.on("changes", () => {
      this.#showState();
      listener.changed();
      checkSoon();
    });
    this.#mirror.on("inputRead", (mirror, change) => /^[a-z_']$/i.test(change.text[0]) && mirror.showHint());
    this.#mirror.on("renderLine", hangWrappedLine);
    byId("save").onclick = () => this.save();
    byId("revert").onclick = () => this.#revert(this.#file);
    addEventListener("focus", () => this.#file && this.refresh());
    addEventListener("beforeunload", (event) => [...this.#files.values()].some(isEdited) && event.preventDefault());
  }

  get path() {
    return this.#file?.path;
  }

  get text() {
    return this.#file.doc.getValue();
  }

  // The only values that a field takes; none if it takes any.
  acceptedBy(name) {
    return this.#file.words.names.find((word) => word.name === name)?.values ?? [];
  }

  // If this fails, the file that is open stays so.
  async load(path) {
    if (this.#files.has(path)) return;
    const { text, version } = await get("methodology", { path });
    const doc = CodeMirror.Doc(text, "methodology");
    this.#files.set(path, { path, saved: text, version, doc, problems: [], words: { keys: [], names: [] } });
  }

  async show(path) {
    if (this.#file !== this.#files.get(path)) {
      this.#file = this.#files.get(path);
      this.#mirror.swapDoc(this.#file.doc);
    }
    this.#showState();
    await this.refresh();
    await this.#check();
  }

  // Takes up another editor's change, unless there is an edit here too.
  refresh(file = this.#file) {
    return this.#inTurn(async () => {
      const disk = await get("methodology", { path: file.path });
      if (disk.version === file.version) return;
      if (!isEdited(file)) {
        this.#take(file, disk);
        showBanner(`${file.path} has changed on disk, and is loaded again`);
      } else if (disk.version !== file.conflict) {
        file.conflict = disk.version;
        this.#offerChoice(file, "the file has changed on disk since it was opened, and your edit is compared with what is there now");
      }
    });
  }

  goTo(line, column = 1) {
    const position = { line: line - 1, ch: Math.max(0, column - 1) };
    this.#mirror.focus();
    this.#mirror.setCursor(position);
    this.#mirror.scrollIntoView(position, this.#mirror.getWrapperElement().clientHeight / 3);
  }

  save(file = this.#file) {
    return this.#inTurn(async () => {
      if (!isEdited(file)) return;
      try {
        const saved = await send("PUT", "methodology", { path: file.path, text: file.doc.getValue(), version: file.version });
        Object.assign(file, { saved: saved.text, version: saved.version });
        hideBanner();
        this.#showState();
        this.#listener.saved();
      } catch (failure) {
        if (failure.status !== 409) throw failure;
        this.#offerChoice(file, failure.message);
      }
    });
  }

  // Once the edit has been saved somewhere else.
  dropEdit() {
    return this.#revert(this.#file);
  }

  // One at a time, or a save of our own would look like another editor's.
  #inTurn(work) {
    this.#diskWork = this.#diskWork.then(work).catch(showFailure);
    return this.#diskWork;
  }

  #offerChoice(file, message) {
    showBanner(message, ["Download my edit", () => saveFile(file.path.split("/").pop(), file.doc.getValue())], ["Load the file on disk", () => this.#revert(file)]);
  }

  #revert(file) {
    return this.#inTurn(async () => this.#take(file, await get("methodology", { path: file.path })));
  }

  // As an edit, so that it can be undone.
  #take(file, { text, version }) {
    const { top } = this.#mirror.getScrollInfo();
    Object.assign(file, { saved: text, version });
    file.doc.setValue(text);
    this.#mirror.scrollTo(0, top);
  }

  // A methodology's own rule file is code, so nothing is checked or run with it before a click.
  async mayRun() {
    const { own } = await send("POST", "rules", { methodology: this.path, text: this.text });
    const unread = own.filter((file) => !this.#trusted.has(file.text));
    if (unread.length === 0) return true;
    const agree = () => {
      unread.forEach((file) => this.#trusted.add(file.text));
      this.#check().catch(showFailure);
    };
    fill(byId("problems"), el("div.consent",
      el("span", `This methodology has its own Drools: ${unread.map((file) => place(file.name)).join(", ")}. That is code, and can do whatever you can on this machine. The Drools tab shows it.`),
      el("button.primary", { id: "trust", onclick: agree }, "Trust it and run")));
    this.#listener.waiting();
    return false;
  }

  async #check() {
    const [file, text] = [this.#file, this.text];
    if (!(await this.mayRun())) return;
    const { problems, keys, names } = await send("POST", "validate", { methodology: file.path, text });
    if (file !== this.#file || text !== this.text) return;
    const isSound = problems.every((problem) => problem.severity !== "error");
    file.problems = problems;
    if (isSound || file.words.names.length === 0) file.words = { keys, names };
    this.#mirror.performLint();
    fill(byId("problems"), problems.length > 0
      ? problemList(problems, this)
      : el("p.sound", "No problems", el("span", "Ctrl+Space completes a key or a field")));
    this.#listener.checked(isSound);
  }

  #underlines() {
    return (this.#file?.problems ?? []).filter((problem) => problem.file === this.path && problem.line > 0).map((problem) => {
      const line = Math.min(problem.line, this.#mirror.lineCount()) - 1;
      const end = this.#mirror.getLine(line).length;
      const from = Math.max(0, Math.min(problem.column - 1, end - 1));
      return {
        from: { line, ch: from },
        to: { line, ch: problem.column > 0 ? Math.min(end, from + Math.max(1, problem.length)) : end },
        severity: problem.severity,
        message: [problem.message, problem.hint].filter(Boolean).join("; "),
      };
    });
  }

  #showState() {
    const edited = isEdited(this.#file);
    byId("file").textContent = this.path;
    byId("edited").hidden = !edited;
    byId("save").disabled = !edited;
    document.title = `${edited ? "• " : ""}${this.path.split("/").pop()} – Indexwright`;
  }
}

const isEdited = (file) => file.doc.getValue() !== file.saved;

// A wrapped line goes on further in than it starts, so that it cannot be mistaken for a key.
function hangWrappedLine(mirror, line, element) {
  const depth = /^[ -]*/.exec(line.text)[0].length + 2;
  element.style.textIndent = `-${depth}ch`;
  element.style.paddingLeft = `calc(${depth}ch + 6px)`;
}
