"use strict";

const COLOURS = ["#12304a", "#e08a3c", "#2a9d8f", "#b3261e", "#6c8ebf", "#7b5ea7", "#7a9a2e", "#d4699f", "#8c6d46", "#4fb3d9"];
const DASHES = [[], [7, 4], [2, 3]];
const HEIGHT = 380;

function isoDate(seconds) {
  return seconds == null ? "" : new Date(seconds * 1000).toISOString().slice(0, 10);
}

function draw(holder, chart, view) {
  const lines = chart.lines.filter((line) => line.view === view);
  const axis = { stroke: "#5f6b7a", grid: { stroke: "#edf0f3", width: 1 }, ticks: { show: false } };
  const day = "{D} {MMM}";
  const options = {
    width: holder.clientWidth,
    height: HEIGHT,
    tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), "Etc/UTC"),
    focus: { alpha: 0.25 },
    cursor: { focus: { prox: 16 } },
    axes: [
      { ...axis, space: 70, incrs: [1, 2, 7, 14, 30, 60, 90, 180, 365, 730, 1825].map((days) => days * 86400),
        values: [[365 * 86400, "{YYYY}"], [28 * 86400, "{MMM} {YYYY}"], [0, day]] },
      { ...axis, size: 56 },
    ],
    series: [
      { label: "Date", value: (_, seconds) => isoDate(seconds) },
      ...lines.map((line, i) => ({
        label: line.label,
        stroke: COLOURS[i % COLOURS.length],
        dash: DASHES[Math.floor(i / COLOURS.length) % DASHES.length],
        width: i === 0 && lines.length > 4 ? 2.5 : 1.25,
        value: (_, level) => (level == null ? "" : level.toFixed(3)),
      })),
    ],
  };
  return new uPlot(options, [chart.dates.map((date) => Date.parse(date) / 1000), ...lines.map((line) => line.values)], holder);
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
