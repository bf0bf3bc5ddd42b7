// Keeps V8's code for the compiler between runs on Node 20, as later versions of Node do by themselves.
import { createHash } from "node:crypto";
import fs from "node:fs";
import Module, { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import vm from "node:vm";

type Wrapper = (exports: unknown, require: NodeJS.Require, module: Module, file: string, directory: string) => void;

/** The cache is run as code, so it is used only in a folder that nobody else can write to. */
function privateFolder(): string | undefined {
  const user = process.getuid?.();
  const folder = path.join(process.env.NODE_COMPILE_CACHE ?? os.tmpdir(), `comparator-lint-${String(user ?? "cache")}`);
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  const stats = fs.lstatSync(folder);
  const isOwn = user === undefined || (stats.uid === user && (stats.mode & 0o077) === 0);
  return stats.isDirectory() && isOwn ? folder : undefined;
}

/** V8 checks only the length of the source against a cache, so the name tells one source from another. */
function cacheFileFor(file: string): string | undefined {
  const folder = privateFolder();
  const { size, mtimeMs, ctimeMs } = fs.statSync(file);
  const identity = [file, size, mtimeMs, ctimeMs, process.version, process.arch].join();
  return folder && path.join(folder, createHash("sha256").update(identity).digest("hex"));
}

/** A cache only saves time, so a full or read-only disk is no error. */
function attempt<Result>(act: () => Result): Result | undefined {
  try {
    return act();
  } catch {
    return undefined;
  }
}

/** Loads a CommonJS file, so that `require` finds it loaded. Does nothing where Node has a cache of its own. */
export function preloadWithCodeCache(file: string): void {
  if ("enableCompileCache" in Module || process.env.NODE_DISABLE_COMPILE_CACHE) return;
  const require = createRequire(file);
  const cacheFile = require.cache[file] ? undefined : attempt(() => cacheFileFor(file));
  if (cacheFile === undefined) return;

  const cachedData = attempt(() => fs.readFileSync(cacheFile));
  const script = new vm.Script(Module.wrap(fs.readFileSync(file, "utf8")), { filename: file, cachedData });
  const loaded = new Module(file);
  (script.runInThisContext() as Wrapper)(loaded.exports, require, loaded, file, path.dirname(file));
  require.cache[file] = Object.assign(loaded, { filename: file, loaded: true });
  if (cachedData && !script.cachedDataRejected) return;
  // At the end of a run it also holds the functions that were compiled on their first call.
  process.once("exit", () => {
    attempt(() => {
      const partial = `${cacheFile}.${String(process.pid)}`;
      fs.writeFileSync(partial, script.createCachedData());
      fs.renameSync(partial, cacheFile);
    });
  });
}
