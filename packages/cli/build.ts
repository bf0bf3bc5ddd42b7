import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import manifest from "./package.json" with { type: "json" };

const outdir = path.resolve(process.argv[2] ?? path.join(import.meta.dirname, "dist"));

fs.rmSync(path.join(outdir, "chunks"), { recursive: true, force: true });
await build({
  entryPoints: [path.join(import.meta.dirname, "src/bin.ts")],
  outdir,
  bundle: true,
  // Each dynamic import gets a chunk, so a run loads only the libraries that it uses.
  splitting: true,
  chunkNames: "chunks/[name]-[hash]",
  format: "esm",
  platform: "node",
  target: "node20",
  external: Object.keys(manifest.dependencies),
  logLevel: "warning",
});
