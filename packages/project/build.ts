// Bundles each framework's parser, without the compiler around it.
import { copyFile } from "node:fs/promises";
import { createRequire } from "node:module";
import path from "node:path";
import { build, type Metafile, type Plugin } from "esbuild";

/** What `loadParser` may be asked for: its folder in `parsers/`, and the exports that are used. */
const PARSERS = {
  "@astrojs/compiler/sync": { folder: "astro", names: "parse" },
  "@vue/compiler-dom": { folder: "vue", names: "parse, NodeTypes" },
  "svelte/compiler": { folder: "svelte", names: "parse" },
};

/** Vue and Svelte need these to compile, and not to parse. */
const withoutCompilers: Plugin = {
  name: "without-compilers",
  setup(bundler) {
    const unused = /^(?:@babel\/parser|estree-walker|source-map-js)$/;
    bundler.onResolve({ filter: unused }, ({ path }) => ({ path, namespace: "empty" }));
    bundler.onLoad({ filter: /^/, namespace: "empty" }, () => ({ contents: "" }));
    bundler.onResolve({ filter: /\/phases\/(?:2-analyze|3-transform)\/index\.js$/ }, ({ path: file, resolveDir }) => ({
      path: path.join(resolveDir, file),
      sideEffects: false,
    }));
  },
};

/** Makes a bundle load the parsers from `directory`, which is relative to it, in place of the frameworks' packages. */
export function parsersFrom(directory: string): Plugin {
  const files = Object.entries(PARSERS).map(([id, { folder }]) => [id, `${directory}/${folder}/index.cjs`]);
  const contents = `import { createRequire } from "node:module";
    const files = ${JSON.stringify(Object.fromEntries(files))};
    export const loadParser = (id) => createRequire(import.meta.filename)(files[id]);`;
  return {
    name: "bundled-parsers",
    setup(bundler) {
      bundler.onLoad({ filter: /components[\\/]parsers\.ts$/ }, () => ({ contents }));
    },
  };
}

export async function buildParsers(root: string, directory: string): Promise<Metafile[]> {
  const bundles = Object.entries(PARSERS).map(([id, { folder, names }]) =>
    build({
      absWorkingDir: root,
      stdin: { contents: `export { ${names} } from "${id}";`, resolveDir: import.meta.dirname },
      outfile: path.join(directory, folder, "index.cjs"),
      bundle: true,
      minify: true,
      metafile: true,
      platform: "node",
      format: "cjs",
      target: "node20",
      define: { "process.env.NODE_ENV": '"production"', "import.meta.url": "moduleUrl" },
      banner: { js: '"use strict"; const moduleUrl = require("node:url").pathToFileURL(__filename);' },
      plugins: [withoutCompilers],
      logLevel: "error",
    }),
  );
  const built = await Promise.all(bundles);
  // Astro's parser is WebAssembly, which it reads from the folder above its own.
  await copyFile(
    createRequire(import.meta.url).resolve("@astrojs/compiler/astro.wasm"),
    path.join(directory, "astro.wasm"),
  );
  return built.map(({ metafile }) => metafile);
}
