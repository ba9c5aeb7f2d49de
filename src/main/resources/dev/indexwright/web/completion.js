// Suggests keys and values from the JSON Schema, and names inside formulas. The text may not parse, so it goes by layout.

import { el } from "./dom.js";
import { CONDITION_KEYS } from "./highlighting.js";

const FIELD_KEYS = [...CONDITION_KEYS, "per", "within", "group_by", "effective_maturity", "statistics_rating"];
const LINE = /^(\s*(?:- +)*)(?:([\w-]+):(?= |$))?/;

// The keys that lead to the cursor, and whether a value, rather than another key, belongs there.
function context(doc, cursor) {
  const before = doc.getLine(cursor.line).slice(0, cursor.ch);
  const path = [];
  let column = LINE.exec(before)[1].length;
  for (let line = cursor.line - 1; line >= 0 && column > 0; line--) {
    const [, lead, key] = LINE.exec(doc.getLine(line));
    if (key && lead.length < column) {
      path.unshift(key);
      column = lead.length;
    }
  }
  const open = [{ bracket: "" }];
  for (const [token, key] of before.matchAll(/'[^']*'?|([\w-]+): |[{}[\],]/g)) {
    if (key) open.at(-1).key ??= key;
    else if (token === "{" || token === "[") open.push({ bracket: token });
    else if ((token === "}" || token === "]") && open.length > 1) open.pop();
    else if (token === "," && open.at(-1).bracket === "{") delete open.at(-1).key;
  }
  path.push(...open.map((level) => level.key).filter(Boolean));
  const inValue = "key" in open.at(-1) || open.at(-1).bracket === "[" || CONDITION_KEYS.includes(path.at(-1));
  return { before, path: path.filter((key) => key !== "versions"), inValue };
}

// Every form that a part of the schema allows, with lists opened.
function forms(schema, node) {
  if (node?.constructor !== Object) return [];
  const inner = node.$ref ? [schema.$defs[node.$ref.split("/").pop()]] : [...(node.anyOf ?? []), node.items];
  return [node, ...inner.flatMap((part) => forms(schema, part))];
}

const formsAt = (schema, path) => path.reduce(
  (nodes, key) => nodes.flatMap((node) => forms(schema, node.properties?.[key] ?? node.additionalProperties)),
  forms(schema, schema));

function namesIn(before, names, inData) {
  if (/passes\([^)]*$/.test(before)) return names.filter((word) => word.type === "rule").map((word) => ({ label: word.name, text: `'${word.name}'`, note: word.type }));
  const compared = /(\w+) *(?:!?= *|(?:not )?in *\[[^\]]*?)(?:'[^']*|[\w-]*)$/.exec(before);
  const values = [...(inData.get(compared?.[1]) ?? []), ...(names.find((word) => word.name === compared?.[1])?.values ?? [])];
  if (values.length > 0) return values.map((value) => ({ label: value, text: `'${value.replaceAll("'", "''")}'`, note: compared[1] }));
  const insideText = before.split("'").length % 2 === 0;
  return insideText ? [] : names.filter((word) => word.type !== "rule")
    .map((word) => ({ label: word.name, text: word.type === "function" ? `${word.name}(` : word.name, note: word.type }));
}

function suggestions({ before, path, inValue }, { schema, keys, names, values }) {
  const isFormula = FIELD_KEYS.includes(path.at(-1)) || path.at(-2) === "measures" || path.slice(-2).join() === "coverage,of";
  if (inValue && isFormula) return namesIn(before, names, values);
  const nodes = formsAt(schema, path);
  if (inValue) return nodes.flatMap((node) => node.enum ?? node.examples ?? []).map((value) => ({ label: `${value}`, text: `${value}` }));
  return nodes.flatMap((node) => Object.entries(node.properties ?? {}))
    .filter(([key]) => path.length > 0 || keys.length === 0 || keys.includes(key))
    .map(([key, node]) => ({ label: key, text: `${key}: `, note: node.description }));
}

// The vocabulary is {schema, keys, names, values}.
export function complete(doc, vocabulary) {
  const cursor = doc.getCursor();
  const at = context(doc, cursor);
  if (/(^|\s)#/.test(at.before)) return null;
  const insideText = at.before.split("'").length % 2 === 0;
  const typed = (insideText ? /'[^']*$/ : /(?:\w[\w-]*)?$/).exec(at.before)[0];
  const start = typed.replace("'", "").toLowerCase();
  const all = [...new Map(suggestions(at, vocabulary).map((one) => [one.label, one])).values()];
  const begins = (one) => one.label.toLowerCase().startsWith(start);
  const found = [...all.filter(begins), ...all.filter((one) => !begins(one) && one.label.includes(`_${start}`))];
  const rest = typed.startsWith("'") ? /^(?:[\w-]*')?/.exec(doc.getLine(cursor.line).slice(cursor.ch))[0] : "";
  return {
    from: { line: cursor.line, ch: cursor.ch - typed.length },
    to: { line: cursor.line, ch: cursor.ch + rest.length },
    // With the word finished, Enter must make a new line.
    list: found.some((one) => one.text === typed) ? [] : found.map(({ label, text, note }) => ({
      text,
      render: (item) => item.append(el("b", label), el("span", note ?? "")),
    })),
  };
}
