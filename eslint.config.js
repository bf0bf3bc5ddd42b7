import js from "@eslint/js";
import comparatorContract from "eslint-plugin-comparator-contract";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

export default defineConfig(
  // Fixtures are faulty on purpose.
  globalIgnores(["**/dist/", "**/.cache/", "coverage/", "fixtures/"]),
  { linterOptions: { reportUnusedDisableDirectives: "error" } },
  js.configs.recommended,
  tseslint.configs.strict,
  comparatorContract.configs.strict,
  {
    name: "scripts that run before anything is installed",
    files: ["**/*.js"],
    languageOptions: { globals: { console: "readonly", process: "readonly", URL: "readonly" } },
  },
  {
    name: "source",
    files: ["rules/**/*.ts", "packages/*/src/**/*.ts", "scripts/**/*.ts", "packages/playground/{build,scripts}/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  {
    name: "only flow/ walks from a value to its sources or uses",
    files: ["packages/core/src/**/*.ts"],
    ignores: ["packages/core/src/{flow,syntax}/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              group: ["**/syntax/bindings.ts", "**/flow/names.ts", "**/flow/writes.ts"],
              importNames: [
                "occurrences",
                "symbolOf",
                "declarationOf",
                "declarationsBehind",
                "namesFor",
                "writesAt",
                "writesNamed",
              ],
              message: "Walks are built from this look-up. Ask flow/, as docs/contributing/architecture.md shows.",
            },
          ],
        },
      ],
    },
  },
);
