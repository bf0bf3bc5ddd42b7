// `/register` as a CommonJS module, which is how Jest loads a set-up file.
import { failProcess, failTests, type TestRunner } from "./start.ts";

function jestGlobals(): TestRunner | undefined {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- Only Jest's own `require` provides this.
    return process.env.JEST_WORKER_ID ? (require("@jest/globals") as TestRunner) : undefined;
  } catch {
    // A child process of a test inherits the variable, but is not in Jest.
    return undefined;
  }
}

const jest = jestGlobals();
if (jest) failTests(jest);
else failProcess();
