// The playground must cost nothing to those who install the plugin.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { builtPackage } from "../../../tests/shared-build.ts";
import { ROOT, snapshotRepository, succeed } from "../../../tests/package/scratch.ts";

const readJson = (...parts) => JSON.parse(readFileSync(path.join(...parts), "utf8"));

test("the package holds none of its files, but for its page of the manual", async () => {
  const copy = await snapshotRepository();
  // npm 10 runs `prepare` even under --ignore-scripts.
  await succeed(copy, "npm", "pkg", "delete", "scripts.prepare");
  const [{ files }] = JSON.parse(await succeed(copy, "npm", "pack", "--dry-run", "--json"));
  const paths = files.map((file) => file.path);
  expect(paths).toContain("docs/rules/valid-ordering.md");
  expect(paths.filter((name) => /playground|\.(png|svg|html|css)$/.test(name))).toEqual([
    "docs/playground.md",
    "docs/playground.png",
  ]);
});

test("the package's bundles hold none of the engine's code for pictures", () => {
  const built = builtPackage();
  const modules = readdirSync(built, { recursive: true })
    .filter((name) => /\.c?js$/.test(name))
    .flatMap((name) => readFileSync(path.join(built, name), "utf8").match(/^\/\/ \S+\.ts$/gm) ?? []);
  expect(modules).toContain("// packages/core/src/analysis/program-analyzer.ts");
  expect(modules.filter((name) => /pictures|playground/.test(name))).toEqual([]);
});

// For a git URL, npm clones the repository and runs `npm install` in it, with the development dependencies.
test("an install from the git URL fetches none of its dependencies", async () => {
  const copy = await snapshotRepository();
  await succeed(copy, "npm", "install", "--package-lock-only", "--ignore-scripts", "--prefer-offline", "--no-audit");
  const fetched = Object.keys(readJson(copy, "package-lock.json").packages).map((it) =>
    it.split("node_modules/").at(-1),
  );
  const { dependencies, devDependencies } = readJson(ROOT, "packages/playground/package.json");
  // The plugin, the command and the test runner need these themselves.
  const own = Object.keys({ ...dependencies, ...devDependencies }).filter(
    (it) => !["typescript", "diff", "vite"].includes(it),
  );
  expect(fetched).toContain("esbuild");
  expect(own).toContain("@codemirror/view");
  expect(fetched.filter((name) => own.includes(name) || name.includes("playground"))).toEqual([]);
});
