"use strict";

const COLOURS = ["#12304a", "#e08a3c", "#2a9d8f", "#b3261e", "#6c8ebf", "#7b5ea7", "#7a9a2e", "#d4699f", "#8c6d46", "#4fb3d9", "#d8b62b", "#7f8c8d"];
const DASHES = [[], [7, 4], [2, 3]];
const DAY = 86400;
const MOST_MARKED = 20;
const DATE_AXIS = {
  space: 70,
  incrs: [1, 2, 7, 14, 30, 60, 90, 180, 365, 730, 1825].map((days) => days * DAY),
  values: [[365 * DAY, "{YYYY}"], [28 * DAY, "{MMM} {YYYY}"], [0, "{D} {MMM}"]],
};

function isoDate(seconds) {
  return seconds == null ? "" : new Date(seconds * 1000).toISOString().slice(0, 10);
}

// Each line's outer edge, where long positions pile up from zero and short ones down. The outermost comes first, to be painted over.
function stack(lines) {
  const above = [];
  const below = [];
  return lines.map((line, i) => ({
    ...line,
    own: line.values,
    colour: COLOURS[i % COLOURS.length],
    values: line.values.map((value, at) => {
      const pile = value < 0 ? below : above;
      return value == null ? null : (pile[at] = (pile[at] ?? 0) + value);
    }),
  })).reverse();
}

function draw(holder, { chart, band, stacked, secondAxis, height, onDay }, view) {
  const inView = chart.lines.filter((line) => line.view === view);
  const lines = stacked ? stack(inView) : inView;
  const shown = (level) => (level == null ? "" : Math.abs(level) < 0.1 ? level.toPrecision(3) : level.toFixed(3));
  const axis = { stroke: "#5f6b7a", grid: { stroke: "#edf0f3", width: 1 }, ticks: { show: false } };
  const dated = chart.axis === "";
  const onRight = (line) => line.label === secondAxis;
  const drawn = chart.positions.map((_, i) => i).filter((i) => lines.some((line) => line.values[i] != null));
  const options = {
    width: holder.clientWidth,
    height,
    tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), "Etc/UTC"),
    scales: { x: { time: dated }, ...(stacked ? { y: { range: (_, low, high) => [Math.min(0, low), Math.max(1, high)] } } : {}) },
    bands: band ? [{ series: [1, 2], fill: "#17507e22" }] : [],
    focus: { alpha: stacked ? 1 : 0.25 },
    cursor: { focus: { prox: 16 } },
    axes: [
      dated ? { ...axis, ...DATE_AXIS } : { ...axis, label: chart.axis },
      { ...axis, size: 60, values: (_, ticks) => ticks.map((tick) => tick.toLocaleString("en-US", { maximumSignificantDigits: 7 })) },
      ...lines.filter(onRight).map((line) => ({ ...axis, scale: "right", side: 1, label: line.label, grid: { show: false } })),
    ],
    series: [
      { label: " ", value: (_, at) => (dated || at == null ? isoDate(at) : `${chart.axis}: ${at}`) },
      ...lines.map((line, i) => ({
        label: line.label,
        stroke: band ? (i < 2 ? "#9db7cc" : COLOURS[i - 2]) : COLOURS[i % COLOURS.length],
        spanGaps: !dated || secondAxis !== "",
        dash: DASHES[Math.floor(i / COLOURS.length) % DASHES.length],
        width: i === 0 && lines.length > 4 ? 2.5 : 1.25,
        value: (_, level, __, at) => shown(stacked ? line.own[drawn[at]] : level),
        points: { show: line.values.filter((value) => value != null).length <= MOST_MARKED },
        ...(stacked ? { stroke: line.colour, fill: line.colour, width: 0, dash: [], points: { show: false }, paths: uPlot.paths.stepped({ align: 1 }) } : {}),
        ...(onRight(line) ? { scale: "right", stroke: "#9aa5b1", fill: "#9aa5b122", dash: [], width: 1 } : {}),
      })),
    ],
  };
  const positions = drawn.map((i) => chart.positions[i] * (dated ? DAY : 1));
  const plot = new uPlot(options, [positions, ...lines.map((line) => drawn.map((i) => line.values[i]))], holder);
  if (dated && onDay) {
    plot.over.addEventListener("click", (event) => {
      const nearest = plot.posToIdx(event.clientX - plot.over.getBoundingClientRect().left);
      onDay(isoDate(positions[nearest]), view);
    });
  }
  return plot;
}

// Draws one view of a panel at a time. Returns a function that takes it down again.
function showChart(holder, panel) {
  const views = [...new Set(panel.chart.lines.map((line) => line.view))];
  const picker = holder.appendChild(document.createElement("select"));
  picker.ariaLabel = "Series shown";
  picker.hidden = views.length <= 1;
  views.forEach((view) => picker.add(new Option(view, view, false, view === panel.view)));
  let plot = draw(holder, panel, picker.value);
  picker.onchange = () => {
    plot.destroy();
    plot = draw(holder, panel, picker.value);
  };
  const watcher = new ResizeObserver(() => holder.clientWidth && plot.setSize({ width: holder.clientWidth, height: panel.height }));
  watcher.observe(holder);
  return () => {
    watcher.disconnect();
    plot.destroy();
  };
}

for (const holder of document.querySelectorAll("[data-chart]")) {
  const { chart, band, stacked, secondAxis } = holder.dataset;
  const panel = { chart: JSON.parse(chart), band: band === "true", stacked: stacked === "true", secondAxis, height: 300 };
  if (panel.chart.lines.length > 0) showChart(holder, panel);
}
