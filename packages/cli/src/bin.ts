#!/usr/bin/env node
import module from "node:module";

// From Node 22 on, this saves compiling TypeScript's 9 MB on each run. It only covers what is imported after it.
(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // The reader has seen enough, as in `comparator-lint | head`.
  if (error.code !== "EPIPE") throw error;
});

const { main } = await import("./main.ts");
process.exitCode = await main(process.argv.slice(2));
