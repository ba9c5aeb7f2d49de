"use strict";

const COLOURS = ["#12304a", "#e08a3c", "#2a9d8f", "#b3261e", "#6c8ebf", "#7b5ea7", "#7a9a2e", "#d4699f", "#8c6d46", "#4fb3d9"];
const DASHES = [[], [7, 4], [2, 3]];
const HEIGHT = 380;
const DAY = 86400;
const DATE_AXIS = {
  space: 70,
  incrs: [1, 2, 7, 14, 30, 60, 90, 180, 365, 730, 1825].map((days) => days * DAY),
  values: [[365 * DAY, "{YYYY}"], [28 * DAY, "{MMM} {YYYY}"], [0, "{D} {MMM}"]],
};

function isoDate(seconds) {
  return seconds == null ? "" : new Date(seconds * 1000).toISOString().slice(0, 10);
}

function draw(holder, chart, view) {
  const lines = chart.lines.filter((line) => line.view === view);
  const axis = { stroke: "#5f6b7a", grid: { stroke: "#edf0f3", width: 1 }, ticks: { show: false } };
  const dated = chart.axis === "";
  const onRight = (line) => line.label === holder.dataset.secondAxis;
  const banded = "band" in holder.dataset;
  const drawn = chart.positions.map((_, i) => i).filter((i) => lines.some((line) => line.values[i] != null));
  const options = {
    width: holder.clientWidth,
    height: HEIGHT,
    tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), "Etc/UTC"),
    scales: { x: { time: dated } },
    bands: banded ? [{ series: [1, 2], fill: "#17507e22" }] : [],
    focus: { alpha: 0.25 },
    cursor: { focus: { prox: 16 } },
    axes: [
      dated ? { ...axis, ...DATE_AXIS } : { ...axis, label: chart.axis },
      { ...axis, size: 56 },
      ...lines.filter(onRight).map((line) => ({ ...axis, scale: "right", side: 1, label: line.label, grid: { show: false } })),
    ],
    series: [
      dated ? { label: "Date", value: (_, seconds) => isoDate(seconds) } : { label: chart.axis },
      ...lines.map((line, i) => ({
        label: line.label,
        stroke: banded ? (i < 2 ? "#9db7cc" : COLOURS[i - 2]) : COLOURS[i % COLOURS.length],
        spanGaps: !dated || "secondAxis" in holder.dataset,
        dash: DASHES[Math.floor(i / COLOURS.length) % DASHES.length],
        width: i === 0 && lines.length > 4 ? 2.5 : 1.25,
        value: (_, level) => (level == null ? "" : level.toFixed(3)),
        ...(onRight(line) ? { scale: "right", stroke: "#9aa5b1", fill: "#9aa5b122", dash: [], width: 1 } : {}),
      })),
    ],
  };
  const positions = drawn.map((i) => chart.positions[i] * (dated ? DAY : 1));
  return new uPlot(options, [positions, ...lines.map((line) => drawn.map((i) => line.values[i]))], holder);
}

for (const holder of document.querySelectorAll("[data-chart]")) {
  const chart = JSON.parse(holder.dataset.chart);
  const views = [...new Set(chart.lines.map((line) => line.view))];
  if (views.length > 0) {
    const picker = holder.appendChild(document.createElement("select"));
    picker.ariaLabel = "Series shown";
    picker.hidden = views.length === 1;
    views.forEach((view) => picker.add(new Option(view)));
    let plot = draw(holder, chart, views[0]);
    picker.onchange = () => {
      plot.destroy();
      plot = draw(holder, chart, picker.value);
    };
    new ResizeObserver(() => plot.setSize({ width: holder.clientWidth, height: HEIGHT })).observe(holder);
  }
}

// A link to a folded section opens it.
addEventListener("hashchange", () => document.getElementById(decodeURIComponent(location.hash.slice(1)))?.setAttribute("open", ""));
