// Decides which content a run is about: the working copy, the index, or standard input.
import path from "node:path";
import { buffer } from "node:stream/consumers";
import type { Options } from "../options.ts";
import { describeError, UsageError } from "../problems.ts";
import { setOverlay } from "./disk.ts";
import { changedSince, staged, type Changes } from "./git.ts";
import { realPath } from "./paths.ts";

/** Gives the changes, if only they are to be checked. */
export async function openInput(options: Options): Promise<Changes | undefined> {
  if (options.staged) {
    const { changes, overlay } = staged();
    setOverlay(overlay);
    return changes;
  }
  if (options.stdin) {
    const content = await buffer(process.stdin).catch((error: unknown) => {
      throw new UsageError(`Cannot read standard input: ${describeError(error)}.`);
    });
    setOverlay(new Map(options.paths.map((file) => [realPath(path.resolve(file)), content])));
  }
  return options.changed === undefined ? undefined : changedSince(options.changed);
}
