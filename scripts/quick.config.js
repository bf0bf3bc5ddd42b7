// `npm run test:quick`: the engine's own tests, in shared workers and with nothing built or installed.
import { defineConfig } from "vitest/config";
import { configWith } from "../vitest.config.js";

export default defineConfig(
  configWith({
    include: [
      "packages/core/test/**/*.test.ts",
      "tests/repair/*.test.ts",
      "tests/fixtures/*.test.ts",
      "tests/plugin/{rule-pages,wording}.test.ts",
      "tests/property/laws.test.ts",
    ],
    exclude: ["tests/repair/generated.test.ts", "packages/core/test/engine/limits.test.ts"],
    isolate: false,
  }),
);
