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
  const [directory, commandDirectory] = [scratchUnder(ROOT), scratchUnder(path.join(ROOT, "packages/cli"))];
  const build = (script: string, outDirectory: string): void => {
    execFileSync(process.execPath, ["--import", "tsx", script, outDirectory], { cwd: ROOT, stdio: "inherit" });
  };
  build("scripts/build.ts", directory);
  build("packages/cli/build.ts", commandDirectory);
  return { directory, plugin: path.join(directory, "index.js"), command: path.join(commandDirectory, "bin.js") };
}

function scratchUnder(parent: string): string {
  fs.mkdirSync(path.join(parent, ".cache"), { recursive: true });
  return removedAtExit(fs.mkdtempSync(path.join(parent, ".cache", "bench-")));
}

export function removedAtExit(directory: string): string {
  process.on("exit", () => {
    fs.rmSync(directory, { recursive: true, force: true });
  });
  return directory;
}
