// Imports point one way. Each list runs from the bottom layer up, and a layer imports only those before it.
// Names in one inner list share a layer, and do not import each other.

const LAYERS = {
  "": [["common", "files"], ["server", "client", "webview"], "page"],
  "common/": [
    ["notation", "polylines", "base64", "file-stem"],
    ["protocol", "packed"],
    ["summary", "subscription"],
    "figure",
  ],
  "server/src/": [
    "algebra",
    "problem",
    "least-field",
    ["geometry", "language"],
    "solve",
    "runtime",
    ["lsp", "cli", "library"],
  ],
  "server/src/language/": [
    "syntax",
    "expansion",
    "meaning",
    "compiled",
    ["compile", "edits", "family"],
    "fixes",
    "features",
  ],
  "server/src/solve/": [
    "serialize",
    ["recent", "solver", "wording"],
    "infinity",
    "curve",
    ["surface", "region", "points"],
    ["steps", "sketch", "slider-marks"],
    "tasks",
  ],
  "server/src/geometry/": [
    ["model", "partition", "poles", "condition"],
    "frame",
    ["plane", "local"],
    "curve",
    ["space", "drawing", "knots"],
    ["parametric", "projective"],
    "infinity",
    ["source", "sketch", "genus", "general-position"],
    ["surface", "region"],
    ["points", "papers"],
  ],
  "server/src/algebra/": [
    ["memoize", "ring", "too-large"],
    "integer",
    "modular",
    "polynomial",
    "factoring",
    "field",
    "real",
    "print",
  ],
};

/** The Node platform, and the entry points that choose it. Everything else also runs in a browser. */
const NODE_ONLY = [
  "^files/",
  "^client/src/extension\\.ts$",
  "^server/src/(cli/|library\\.ts$)",
  "^server/src/runtime/(platform/node|worker)\\.ts$",
  "^server/src/lsp/(main|background/worker)\\.ts$",
];

/** In a browser, the client and the server are one bundle. */
const BOTH_SIDES = "^client/src/browser\\.ts$";

const pattern = (folder, names) => `^${folder}(${names.join("|")})(/|\\.ts$)`;

function layerRules(folder, order) {
  const layers = order.map((layer) => [layer].flat());
  return layers.flatMap((layer, i) =>
    layer.flatMap((name) => {
      const above = layers.slice(i).flatMap((names) => names.filter((other) => other !== name));
      const rule = {
        from: { path: pattern(folder, [name]), pathNot: BOTH_SIDES },
        to: { path: pattern(folder, above) },
      };
      return above.length === 0 ? [] : { name: "imports-point-one-way", ...rule };
    }),
  );
}

const rules = [
  ...Object.entries(LAYERS).flatMap(([folder, order]) => layerRules(folder, order)),
  { name: "no-cycle-of-files", from: {}, to: { circular: true } },
  { name: "no-cycle-of-folders", scope: "folder", from: {}, to: { circular: true } },
  {
    name: "no-node",
    from: { pathNot: NODE_ONLY },
    to: { dependencyTypes: ["core"] },
  },
  { name: "no-node-through-another-file", from: { pathNot: NODE_ONLY }, to: { path: NODE_ONLY } },
  {
    name: "mathematics-knows-no-report",
    from: { path: "^server/src/(algebra|geometry)/" },
    to: { path: "^common/", pathNot: "^common/(notation/|polylines\\.ts$)" },
  },
  {
    name: "fronts-know-no-geometry",
    from: { path: "^server/src/(runtime|lsp|cli|library)" },
    to: { path: "^server/src/geometry/" },
  },
  { name: "solving-knows-no-text", from: { path: "^server/src/solve/" }, to: { path: "^server/src/language/" } },
];

module.exports = {
  forbidden: rules.map((rule) => ({ severity: "error", ...rule })),
  options: {
    exclude: "node_modules",
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
  },
};
