// Builds the playground into static files that work from any path.
import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import { generatedModules } from "./build/generated-modules.ts";

export default defineConfig({
  root: import.meta.dirname,
  base: "./",
  resolve: { alias: { "@comparator-contract/core": fileURLToPath(new URL("../core/src/index.ts", import.meta.url)) } },
  plugins: [generatedModules()],
  worker: { plugins: () => [generatedModules()] },
  // The worker holds the whole compiler.
  build: { target: "es2023", chunkSizeWarningLimit: 6000, modulePreload: false, license: { fileName: "licenses.txt" } },
});
