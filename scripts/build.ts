// Builds the package, plugin and command, into dist/ or into the directory given as the argument.
import { mkdir, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { build, type BuildOptions, type Plugin } from "esbuild";
import manifest from "../package.json" with { type: "json" };
import { PRESETS } from "../packages/core/src/checks/presets.ts";
import { RULE_NAMES } from "../packages/core/src/checks/index.ts";
import { buildParsers, parsersFrom } from "../packages/project/build.ts";
import { buildRuntime } from "../packages/runtime/build.ts";
import { licencesOf } from "./licences.ts";

const root = path.dirname(import.meta.dirname);
const outDir = path.resolve(process.argv[2] ?? path.join(root, "dist"));

/** Wraps the CommonJS bundle, so that `import` and `require` get the same plugin object. */
const ES_MODULE = `import { createRequire } from "node:module";

const plugin = createRequire(import.meta.url)("./index.cjs");

export const { meta, rules, configs } = plugin;
export default plugin;
`;

const ES_MODULE_TYPES = `import plugin from "./index.cjs";

export declare const meta: typeof plugin.meta;
export declare const rules: typeof plugin.rules;
export declare const configs: typeof plugin.configs;
export default plugin;
`;

/** Stated in ESLint's own types, so that users need none of the packages that the source is typed with. */
const COMMONJS_TYPES = `import type { Linter, Rule } from "eslint";

type RuleName = ${unionOf(RULE_NAMES)};
type ConfigName = ${unionOf(Object.keys(PRESETS))};
type LegacyConfig = { plugins: string[]; rules: Linter.RulesRecord; settings?: Record<string, unknown> };

declare const plugin: {
  meta: { name: string; version: string; namespace: string };
  rules: Record<RuleName, Rule.RuleModule>;
  configs: Record<ConfigName, Linter.Config> & Record<\`\${ConfigName}-legacy\`, LegacyConfig>;
};
export = plugin;
`;

function unionOf(names: readonly string[]): string {
  return names.map((name) => JSON.stringify(name)).join(" | ");
}

/** Puts a stand-in for `analysis.ts` in the main bundle, so that a run with no comparator never loads the engine. */
const lazyAnalysis: Plugin = {
  name: "lazy-analysis",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/analysis\.cjs$/ }, ({ path }) => ({ path, external: true }));
    bundler.onLoad({ filter: /rules[\\/]support[\\/]analysis\.ts$/ }, () => ({
      contents: `let loaded;
        export const analyzeFile = (...args) => (loaded ??= require("./analysis.cjs")).analyzeFile(...args);`,
    }));
  },
};

const BUNDLE: BuildOptions = {
  absWorkingDir: root,
  bundle: true,
  platform: "node",
  target: "node20",
  // A development dependency that the source imports is bundled, which spares users an install and each run its search.
  external: Object.keys(manifest.dependencies),
  metafile: true,
  logLevel: "warning",
};

const PLUGIN: BuildOptions = { ...BUNDLE, format: "cjs", define: { "import.meta.filename": "__filename" } };

const COMMAND: BuildOptions = {
  ...BUNDLE,
  entryPoints: ["packages/cli/src/bin.ts"],
  outdir: path.join(outDir, "cli"),
  format: "esm",
  // Each dynamic import gets a chunk, so a run loads only the libraries that it uses.
  splitting: true,
  chunkNames: "[name]-[hash]",
  plugins: [parsersFrom("../parsers")],
  // What the bundled CommonJS libraries expect to find.
  banner: {
    js: `import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);`,
  },
  define: { __filename: "import.meta.filename" },
};

await rm(path.join(outDir, "cli"), { recursive: true, force: true });
await mkdir(outDir, { recursive: true });
const [parsers, ...bundles] = await Promise.all([
  buildParsers(root, path.join(outDir, "parsers")),
  build(COMMAND),
  build({
    ...PLUGIN,
    stdin: { contents: `module.exports = require("./rules/index.ts").default;`, resolveDir: root },
    outfile: path.join(outDir, "index.cjs"),
    plugins: [lazyAnalysis],
  }),
  build({
    ...PLUGIN,
    entryPoints: ["rules/support/analysis.ts"],
    outfile: path.join(outDir, "analysis.cjs"),
    plugins: [parsersFrom("./parsers")],
  }),
]);
const licences = await licencesOf([...parsers, ...bundles.map(({ metafile }) => metafile)], root);
await Promise.all([
  buildRuntime(outDir),
  writeFile(path.join(outDir, "LICENSES.txt"), licences),
  writeFile(path.join(outDir, "index.d.cts"), COMMONJS_TYPES),
  writeFile(path.join(outDir, "index.js"), ES_MODULE),
  writeFile(path.join(outDir, "index.d.ts"), ES_MODULE_TYPES),
]);
