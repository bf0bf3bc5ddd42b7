// Keeps the engine's imports flowing one way. See docs/contributing/architecture.md.
const CORE = "^packages/core/src/";

/** Each may import only those before it. The files directly in `src/` come before them all. */
const LAYERS = [
  "syntax",
  "ir",
  "flow",
  "sites",
  "evidence",
  "lower",
  "search",
  "report",
  "edits",
  "checks",
  "analysis",
  "inspection",
];

const anyOf = (layers) => `${CORE}(${layers.join("|")})/`;

export default {
  forbidden: [
    { name: "no-circles", severity: "error", from: {}, to: { circular: true } },
    ...LAYERS.slice(0, -1).map((layer, index) => ({
      name: `${layer}-imports-a-later-layer`,
      severity: "error",
      from: { path: anyOf([layer]) },
      to: { path: anyOf(LAYERS.slice(index + 1)) },
    })),
    {
      name: "shared-file-imports-a-layer",
      severity: "error",
      from: { path: `${CORE}[^/]+$`, pathNot: `${CORE}index\\.ts$` },
      to: { path: anyOf(LAYERS) },
    },
    {
      name: "sites-import-settings",
      severity: "error",
      from: { path: anyOf(["sites"]) },
      to: { path: `${CORE}settings\\.ts$` },
    },
    {
      name: "product-reaches-into-engine",
      severity: "error",
      from: { path: "^(rules|packages/(cli|project|playground)/src)/" },
      to: { path: CORE, pathNot: `${CORE}index\\.ts$` },
    },
    {
      name: "plugin-loads-the-command",
      severity: "error",
      from: { path: "^(rules|packages/(core|project)/src)/" },
      to: { path: "^packages/cli/" },
    },
    {
      name: "runtime-imports-another-package",
      severity: "error",
      from: { path: "^packages/runtime/" },
      to: { pathNot: "^packages/runtime/" },
    },
  ],
  options: {
    includeOnly: "^(rules|packages/[^/]+/src)/",
    tsConfig: { fileName: "tsconfig.json" },
    tsPreCompilationDeps: true,
  },
};
