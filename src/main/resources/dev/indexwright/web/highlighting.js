// CodeMirror's YAML mode, with formulas and prose taken out of it: it reads "par >= 25" as the start of a text block.

export const CONDITION_KEYS = ["require", "exclude", "unless", "where", "is", "by", "limit", "floor"];
const PROSE_KEYS = ["name", "says", "description", "source", "notice", "setting"];
const KEY = /^(\s*(?:- +)?)(\w+):(?= |$)/;
const CONDITION_TOKENS = [
  [/^'[^']*'?/, "string"],
  [/^\d[\d.-]*%?/, "number"],
  [/^(?:million|billion|thousand|business|days?|months?|years?|true|false)\b/, "number"],
  [/^(?:and|or|not|in|is|empty|if|then|else|per|where|distinct|ascending|descending)\b/, "operator"],
  [/^[a-z]\w*/, "variable"],
  [/^[A-Z]\w*[+-]?/, "string"],
  [/^[<>=!+*/^-]+/, "operator"],
];

function valueToken(stream, sort) {
  if (stream.eatSpace()) return null;
  if (/\s/.test(stream.string[stream.pos - 1] ?? " ") && stream.match(/^#.*/)) return "comment";
  if (stream.match(/^[>|][+-]?$/)) return "meta";
  const known = sort === "condition" && CONDITION_TOKENS.find(([pattern]) => stream.match(pattern));
  if (!known) stream.match(sort === "prose" ? /^\S+/ : /^./);
  return known ? known[1] : null;
}

CodeMirror.defineMode("methodology", (config) => {
  const yaml = CodeMirror.getMode(config, "yaml");
  return {
    lineComment: "#",
    startState: () => ({ yaml: CodeMirror.startState(yaml), sort: null, column: 0, from: 0, section: "", measures: 0 }),
    copyState: (state) => ({ ...state, yaml: CodeMirror.copyState(yaml, state.yaml) }),
    token(stream, state) {
      if (stream.sol()) {
        state.from = 0;
        if (!state.sort || stream.indentation() <= state.column) {
          const [whole = "", lead = "", key] = KEY.exec(stream.string) ?? [];
          const nested = /^\s*(\{|$)/.test(stream.string.slice(whole.length));
          if (key && !lead) Object.assign(state, { section: key, measures: 0 });
          if (key && lead && state.section === "measures") state.measures ||= lead.length;
          const isMeasure = key && lead.length > 0 && lead.length === state.measures;
          state.sort = nested ? null : isMeasure || CONDITION_KEYS.includes(key) ? "condition" : PROSE_KEYS.includes(key) ? "prose" : null;
          state.column = lead.length;
          state.from = whole.length;
        }
      }
      if (state.sort && stream.pos >= state.from) return valueToken(stream, state.sort);
      const inWord = /\w/.test(stream.string[stream.pos - 1] ?? "");
      return inWord && stream.eat("'") ? null : yaml.token(stream, state.yaml);
    },
  };
});
