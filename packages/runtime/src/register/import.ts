// `/register` as an ES module, which is how Vitest loads a set-up file.
import { createRequire } from "node:module";
import { failTests } from "./start.ts";

// `process.env.VITEST` would not do, since the child processes of a test inherit it.
if ("__vitest_worker__" in globalThis) failTests(await import("vitest"));
// The CommonJS form knows Jest, which gets here from a set-up file that is an ES module.
else createRequire(import.meta.url)("./register.cjs");
