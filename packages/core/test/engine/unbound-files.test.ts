import ts from "typescript";
import { expect, test } from "vitest";
import { createAnalyzer } from "../../src/index.ts";
import { createProject } from "../sites/support.ts";

test("scripts are searched for a helper's users before the checker has linked their nodes", () => {
  const files = {
    "first.js": "const none = 0;",
    "helper.js": '"use strict";\nfunction differ(a, b) { return a.size > b.size ? 1 : 0; }\nconst unit = "require";',
    "sort.js": "function sorted(rows) { return rows.sort((a, b) => differ(a, b)); }",
  };
  const options = { allowJs: true, moduleDetection: ts.ModuleDetectionKind.Legacy };
  const { host, file, fileNamed } = createProject(files, { options });
  const analyzer = createAnalyzer(host);
  expect(analyzer.analyzeFile(file).comparators).toEqual([]);
  expect(analyzer.analyzeFile(fileNamed("helper.js")).findings.map(({ rule }) => rule)).toEqual([
    "no-unsafe-constants",
  ]);
});
