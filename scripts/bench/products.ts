import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

export const ROOT = path.resolve(import.meta.dirname, "../..");

export interface Products {
  /** Scratch space inside the checkout, from where its packages resolve. */
  readonly directory: string;
  readonly plugin: string;
  readonly command: string;
}

/** Builds private copies, so that a build during a long run cannot change what is measured. They go at exit. */
export function buildProducts(): Products {
  fs.mkdirSync(path.join(ROOT, ".cache"), { recursive: true });
  const directory = removedAtExit(fs.mkdtempSync(path.join(ROOT, ".cache", "bench-")));
  execFileSync(process.execPath, ["--import", "tsx", "scripts/build.ts", directory], { cwd: ROOT, stdio: "inherit" });
  return { directory, plugin: path.join(directory, "index.js"), command: path.join(directory, "cli/bin.js") };
}

export function removedAtExit(directory: string): string {
  process.on("exit", () => {
    fs.rmSync(directory, { recursive: true, force: true });
  });
  return directory;
}
