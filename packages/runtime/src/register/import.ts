// `/register` as an ES module, which is how Vitest loads a set-up file.
import { failProcess, failTests } from "./start.ts";

// `process.env.VITEST` would not do, since the child processes of a test inherit it.
if ("__vitest_worker__" in globalThis) failTests(await import("vitest"));
else failProcess();
