// What every step of a run works with.
import type { RuleName } from "@comparator-contract/core";
import type { Config } from "../config.ts";
import type { Sources } from "../files/sources.ts";
import type { Problems } from "../problems.ts";

/** All that bears on a result besides the files. Plain data, since it is part of the cache's key. */
export interface LintOptions extends Pick<Config, "settings" | "rules"> {
  readonly only?: readonly RuleName[];
  /** Repairs are analysed again before they are offered, which is wasted on an output that shows none. */
  readonly wantsRepairs: boolean;
  readonly repairsWarnings: boolean;
  /** By file, the ids of the rules whose findings the baseline lets pass. They are not repaired. */
  readonly baselined: Readonly<Partial<Record<string, readonly string[]>>>;
  readonly reportsUnusedComments: boolean;
  /** Also parse the linted files that mention no comparator. */
  readonly parsesEveryTarget: boolean;
}

/** What each thread is told of the run. */
export interface RunSetup {
  readonly options: LintOptions;
  /** Every path under which the run lints a file, in any project. */
  readonly linted: ReadonlySet<string>;
  readonly isCached: boolean;
}

export interface LintContext extends LintOptions {
  readonly sources: Sources;
  readonly problems: Problems;
  /** Told of the work done so far, counted in files. A file's share may come in parts. */
  readonly onProgress?: (files: number) => void;
}
