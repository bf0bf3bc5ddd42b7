/** How an installed package becomes a project of its own. */
export interface Recipe {
  readonly name: string;
  /** Each directory of the project, and where it comes from under `node_modules`. */
  readonly sources: Readonly<Record<string, string>>;
  /** Files that the sources import but that are not linted, in the same form. */
  readonly support?: Readonly<Record<string, string>>;
  /** Paths under `node_modules` that are not the project's own source. */
  readonly omit?: RegExp;
  readonly compilerOptions: Readonly<Record<string, unknown>>;
}

export const SHARED_OPTIONS = {
  target: "es2023",
  lib: ["esnext", "dom", "dom.iterable"],
  module: "preserve",
  moduleResolution: "bundler",
  types: [],
  strict: true,
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  skipLibCheck: true,
  noEmit: true,
};

export const TESTS = /\.(test|bench)\.[jt]sx?$|\/(test|__tests__|__snapshots__)$/;

const TLDRAW_SIBLINGS = ["driver", "editor", "state", "state-react", "store", "tlschema", "utils", "validate"];

export const RECIPES: readonly Recipe[] = [
  {
    name: "chrome-devtools-frontend",
    sources: { front_end: "chrome-devtools-frontend/front_end" },
    omit: /\/third_party$|\/tsconfig[.\w]*\.json$|\/Images$|(?<!\.d)\.js$/,
    // Relative imports of third_party fall back on the installed package.
    compilerOptions: { rootDirs: ["front_end", "../node_modules/chrome-devtools-frontend/front_end"] },
  },
  {
    name: "webpack",
    sources: { lib: "webpack/lib" },
    support: { schemas: "webpack/schemas", "package.json": "webpack/package.json" },
    omit: /\.check\.js$/,
    compilerOptions: { allowJs: true, checkJs: true, lib: ["esnext"], types: ["node"] },
  },
  {
    name: "monaco-editor",
    sources: { vs: "monaco-editor/esm/vs" },
    // A bundled TypeScript compiler, translations, and declarations that would hide the sources beside them.
    omit: /\/typescript\/lib$|\/nls\/lang$|\.d\.ts$/,
    compilerOptions: { allowJs: true },
  },
  {
    name: "maplibre-gl",
    sources: { src: "maplibre-gl/src" },
    support: { "package.json": "maplibre-gl/package.json" },
    compilerOptions: { strict: false, types: ["geojson"] },
  },
  {
    name: "hls.js",
    sources: { src: "hls.js/src" },
    compilerOptions: { noImplicitAny: false },
  },
  {
    name: "tldraw",
    sources: {
      "packages/tldraw": "tldraw/src",
      ...Object.fromEntries(TLDRAW_SIBLINGS.map((name) => [`packages/${name}`, `@tldraw/${name}/src`])),
    },
    compilerOptions: {
      jsx: "react-jsx",
      experimentalDecorators: true,
      paths: { tldraw: ["./packages/tldraw/index.ts"], "@tldraw/*": ["./packages/*/index.ts"] },
    },
  },
];
