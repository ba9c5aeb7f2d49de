// The right-hand side: the latest run, the choice of index and date, and the tabs.

import { bondsView, lookAtRule } from "./bonds.js";
import { drawCharts } from "./charts.js";
import { byId, el, fill, offer } from "./dom.js";
import { downloadButtons } from "./downloads.js";
import { droolsView } from "./drools.js";
import { effectHeadline, effectView } from "./effect.js";
import { fixed, plural } from "./format.js";
import { funnelView } from "./funnel.js";
import { ledgerView } from "./ledger.js";
import { levelsView } from "./levels.js";
import { failureView } from "./messages.js";
import { reconcileView } from "./reconcile.js";
import { scenariosView } from "./scenarios.js";
import { warningCount, warningsView } from "./warnings.js";

const always = () => true;
const hasRun = (page) => page.run !== null;
const hasBonds = (page) => page.date !== "";
const TABS = [
  { name: "levels", label: () => "Levels", view: levelsView, offered: hasRun },
  { name: "funnel", label: () => "Funnel", view: funnelView, offered: hasBonds },
  { name: "bonds", label: ({ run }) => plural(run.holds), view: bondsView, offered: hasBonds },
  { name: "effect", label: () => "Effect of edit", view: effectView, offered: hasRun },
  { name: "scenarios", label: () => "Scenarios", view: scenariosView, offered: always },
  { name: "reconcile", label: () => "Reconcile", view: reconcileView, offered: hasRun },
  { name: "ledger", label: () => "Ledger", view: ledgerView, offered: always },
  { name: "drools", label: () => "Drools", view: droolsView, offered: always },
  { name: "warnings", label: ({ run }) => ["Warnings", el("small", fixed(warningCount(run)))], view: warningsView, offered: hasRun },
];

// Each view is given this, as its page.
export class Results {
  run = null;
  #wanted = "levels";
  #shown = null;
  #drawing = 0;
  #failure = null;
  // Null follows the latest rebalancing.
  #pinnedDate = null;

  // The workspace has request(), which says what to run, and open(path).
  constructor(editor, workspace) {
    this.editor = editor;
    this.workspace = workspace;
    fill(byId("downloads"), downloadButtons(this));
    byId("index").onchange = () => this.#choose();
    byId("date").onchange = () => {
      this.#pinnedDate = byId("date").selectedIndex > 0 ? this.date : null;
      this.#draw();
    };
  }

  get index() {
    return byId("index").value;
  }

  get date() {
    return byId("date").value;
  }

  // Null clears the page for another methodology.
  setRun(run) {
    this.run = run;
    this.#failure = null;
    if (!run) {
      this.#pinnedDate = null;
      lookAtRule(null);
    }
    byId("title").textContent = run?.name ?? "No results yet";
    const withLevels = (run?.indices ?? []).filter((index) => run.series.some((series) => series.index === index.id));
    offer(byId("index"), withLevels.map((index) => [index.id, index.name]));
    byId("choice").hidden = withLevels.length === 0;
    byId("invented").hidden = !run?.invented;
    this.#choose();
  }

  setFailure(failure) {
    this.#failure = failure;
    this.#drawHeadline();
  }

  // Numbers that no longer follow from the editor's text must not look as if they did.
  setOutdated(outdated) {
    byId("results").classList.toggle("outdated", outdated);
    byId("downloads").inert = outdated;
    if (["scenarios", "drools", "reconcile"].includes(this.#shown)) this.#drawView();
  }

  show(tab) {
    this.#wanted = tab;
    this.#draw();
  }

  showIndex(id) {
    byId("index").value = id;
    this.#choose();
  }

  showBonds(rule) {
    lookAtRule(rule);
    this.show("bonds");
  }

  redraw(tab) {
    if (this.#shown === tab) this.#drawView();
  }

  #choose() {
    const dates = this.run?.indices.find((index) => index.id === this.index)?.rebalancings ?? [];
    byId("date").value = "";
    offer(byId("date"), dates.toReversed().map((date) => [date]), this.#pinnedDate);
    byId("date").parentElement.hidden = dates.length === 0;
    this.#draw();
  }

  #drawHeadline() {
    fill(byId("headline"), this.#failure ? failureView(this.#failure, this.editor) : this.run?.effect && effectHeadline(this));
  }

  #draw() {
    this.#drawHeadline();
    this.#drawView();
  }

  // A button that is replaced while it is pressed loses the click, so each stays for as long as it is offered.
  #drawTabs(offered, shown) {
    const buttons = offered.map((tab) => byId(`tab-${tab.name}`) ?? el("button", { id: `tab-${tab.name}`, role: "tab", onclick: () => this.show(tab.name) }));
    [...byId("tabs").children].filter((button) => !buttons.includes(button)).forEach((button) => button.remove());
    buttons.forEach((button, place) => {
      if (!button.isConnected) byId("tabs").insertBefore(button, byId("tabs").children[place] ?? null);
      button.ariaSelected = `${offered[place] === shown}`;
      fill(button, offered[place].label(this));
    });
  }

  async #drawView() {
    const offered = TABS.filter((tab) => tab.offered(this));
    const tab = offered.find((one) => one.name === this.#wanted) ?? (this.run && offered[0]);
    this.#drawTabs(offered, tab);
    const drawing = ++this.#drawing;
    const holder = byId("view");
    const place = (content) => {
      if (drawing !== this.#drawing) return;
      const top = this.#shown === tab?.name ? holder.scrollTop : 0;
      this.#shown = holder.dataset.tab = tab?.name;
      holder.ariaBusy = "false";
      fill(holder, content);
      drawCharts(holder);
      holder.scrollTo(0, top);
    };
    const content = tab?.view(this);
    holder.ariaBusy = "true";
    place(content instanceof Promise ? await content.catch((failure) => failureView(failure, this.editor)) : content);
  }
}
