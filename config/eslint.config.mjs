const readOnly = (names) => Object.fromEntries(names.split(" ").map((name) => [name, "readonly"]));
const errors = (rules) => Object.fromEntries(rules.split(/\s+/).map((rule) => [rule, "error"]));

export default [{
  languageOptions: {
    globals: readOnly("document location history sessionStorage performance innerHeight fetch addEventListener dispatchEvent print "
      + "setTimeout clearTimeout queueMicrotask Blob Event Option ResizeObserver URL URLSearchParams CodeMirror uPlot showChart"),
  },
  rules: {
    ...errors(`no-undef no-unused-vars no-unused-private-class-members no-unreachable no-shadow no-var prefer-const no-dupe-keys
      no-duplicate-imports no-self-compare no-constant-binary-expression array-callback-return no-eval no-implied-eval no-new-func`),
    eqeqeq: ["error", "smart"],
    // Users' text stays text.
    "no-restricted-properties": ["error", ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property }))],
  },
}];
