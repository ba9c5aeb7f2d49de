// Puts the reports' charts on the page, and takes them down when the view changes.

import { el, heading } from "./dom.js";

const HEIGHT = 260;
const chosenViews = new Map();
let shown = [];
const drawings = new WeakMap();

// Takes down the last view's charts, and draws those that the holder now has.
export function drawCharts(holder) {
  shown.forEach((takeDown) => takeDown());
  shown = [...holder.querySelectorAll(".chart")].map((one) => drawings.get(one)());
}

// For a chart whose views are each named after an index.
export function ofIndex(panel, index) {
  const lines = panel.chart.lines.filter((line) => !index || line.view.startsWith(`${index} `));
  return { ...panel, chart: { ...panel.chart, lines } };
}

// It is drawn once it is on the page and has a width, and shows the view that was last chosen.
export function chart(panel, onDay) {
  const holder = el("div.chart", { onchange: (event) => chosenViews.set(panel.title, event.target.value) });
  holder.classList.toggle("clickable", panel.chart.axis === "" && onDay !== undefined);
  drawings.set(holder, () => showChart(holder, {
    chart: panel.chart,
    band: panel.band,
    stacked: panel.stacked,
    secondAxis: panel.second_axis,
    view: chosenViews.get(panel.title),
    height: HEIGHT,
    onDay,
  }));
  return [heading(panel.title, panel.note), holder];
}
