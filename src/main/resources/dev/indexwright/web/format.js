// Numbers as analysts read them. A missing one is left blank.

const formats = new Map();

export function fixed(value, digits = 0, signDisplay = "negative") {
  const key = digits + signDisplay;
  if (!formats.has(key)) {
    formats.set(key, new Intl.NumberFormat("en-US", { minimumFractionDigits: digits, maximumFractionDigits: digits, signDisplay }));
  }
  return value == null ? "" : formats.get(key).format(value).replace("-", "−");
}

export const signed = (value, digits = 0) => fixed(value, digits, "exceptZero");

export const percent = (fraction, digits = 2) => (fraction == null ? "" : `${fixed(100 * fraction, digits)}%`);

export const basisPoints = (fraction, digits = 2) => (fraction == null ? "" : `${signed(10_000 * fraction, digits)} bp`);

export const significant = (value) => (value == null ? "" : value.toLocaleString("en-US", { maximumSignificantDigits: 8 }).replace("-", "−"));

export function amount(value) {
  if (value == null) return "";
  const [size, unit] = [[1e12, " tn"], [1e9, " bn"], [1e6, " m"]].find(([least]) => value >= least) ?? [1, ""];
  return fixed(value / size, unit ? 1 : 0) + unit;
}

export const count = (number, noun) => `${fixed(number)} ${noun}${number === 1 ? "" : "s"}`;

export const words = (keyword) => keyword.replaceAll("-", " ");

export const sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export const seriesLabel = (series) =>
  series.ticker || [series.index, series.currency, series.return_type === "level" ? "" : series.return_type].filter(Boolean).join(" ");

export const plural = (noun) => `${noun.charAt(0).toUpperCase()}${noun.slice(1)}s`;
