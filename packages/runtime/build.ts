// Builds `/runtime` and `/register`, each as an ES module and as CommonJS, with their declarations.
import { copyFile, mkdir, writeFile } from "node:fs/promises";
import path from "node:path";
import { build, type BuildOptions } from "esbuild";

const source = (name: string): string => path.join(import.meta.dirname, "src", name);

/** Plain assignments, which are smaller than the helpers that esbuild writes for `export`. */
const COMMONJS_ENTRY = `import * as runtime from "./index.ts";
exports.assertComparator = runtime.assertComparator;
exports.checkComparator = runtime.checkComparator;
exports.watchSorts = runtime.watchSorts;`;

export async function buildRuntime(outDir: string): Promise<void> {
  const out = (name: string): string => path.join(outDir, name);
  const bundle = (entry: string | undefined, name: string, options: BuildOptions): Promise<unknown> =>
    build({
      entryPoints: entry ? [source(entry)] : [],
      outfile: out(name),
      format: name.endsWith(".cjs") ? "cjs" : "esm",
      bundle: true,
      target: "es2022",
      logLevel: "warning",
      ...options,
    });
  const anywhere: BuildOptions = {
    platform: "neutral",
    minify: true,
    banner: { js: `"use strict";` },
    mangleProps: /^(compare|fatal|isQuick)$/,
  };
  const node: BuildOptions = { platform: "node", external: ["vitest", "@jest/globals"] };

  await mkdir(outDir, { recursive: true });
  await Promise.all([
    bundle("index.ts", "runtime.js", anywhere),
    bundle(undefined, "runtime.cjs", { ...anywhere, stdin: { contents: COMMONJS_ENTRY, resolveDir: source("") } }),
    bundle("register/import.ts", "register.js", node),
    bundle("register/require.ts", "register.cjs", node),
    ...["d.ts", "d.cts"].flatMap((extension) => [
      copyFile(source("api.ts"), out(`runtime.${extension}`)),
      writeFile(out(`register.${extension}`), "export {};\n"),
    ]),
  ]);
}
