// What every step of a run works with.
import type { Config } from "../config.ts";
import type { Sources } from "../files/sources.ts";
import type { Problems } from "../problems.ts";
import type { Message } from "./result.ts";

export interface LintContext extends Config {
  readonly sources: Sources;
  readonly problems: Problems;
  /** Repairs are analysed again before they are offered, which is wasted on an output that shows none. */
  readonly wantsRepairs: boolean;
  readonly reportsUnusedComments?: boolean;
  readonly mayRepair?: (file: string, message: Pick<Message, "rule" | "level">) => boolean;
  /** Told of the work done so far, counted in files. A file's share may come in parts. */
  readonly onProgress?: (files: number) => void;
}
