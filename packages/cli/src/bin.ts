#!/usr/bin/env node
import module from "node:module";
import v8 from "node:v8";
import { isMainThread } from "node:worker_threads";

// A run is too short to repay most of the optimising compiler's work, so it is told to start later and do less.
// The flags differ between versions of V8. On Node 20's, the first saves about 17% of the CPU time and the second 4%.
if (isMainThread && process.versions.v8.startsWith("11.3.")) {
  v8.setFlagsFromString("--interrupt-budget=400000 --max-inlined-bytecode-size-cumulative=150");
}

// From Node 22 on, this saves compiling TypeScript's 9 MB on each run. It only covers what is imported after it.
(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();

if (isMainThread) {
  // `writeReport` learns of a failed write from its callback. Unheard, the event would end the process.
  process.stdout.on("error", () => undefined);
  const { main } = await import("./main.ts");
  process.exitCode = await main(process.argv.slice(2), new URL(import.meta.url));
} else {
  await import("./lint/worker.ts");
}
