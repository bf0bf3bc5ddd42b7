// Builds the package at most once in a test run, and only if a test asks for it.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { inject } from "vitest";

const ROOT = path.resolve(import.meta.dirname, "..");

/** A folder with `package.json` and `dist`. Tests must not change what it holds. */
export function builtPackage() {
  const built = path.join(inject("runDirectory"), "package");
  if (fs.existsSync(built)) return built;

  const draft = fs.mkdtempSync(`${built}-`);
  execFileSync(process.execPath, ["--import", "tsx", "scripts/build.ts", path.join(draft, "dist")], { cwd: ROOT });
  fs.copyFileSync(path.join(ROOT, "package.json"), path.join(draft, "package.json"));
  try {
    fs.renameSync(draft, built);
  } catch (error) {
    // Another worker may have finished first.
    if (!fs.existsSync(built)) throw error;
  }
  return built;
}
