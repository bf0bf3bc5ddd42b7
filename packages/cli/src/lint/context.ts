import type { Config } from "../config.ts";
import type { Sources } from "../files/sources.ts";
import type { Problems } from "../problems.ts";

export interface LintContext extends Config {
  readonly sources: Sources;
  readonly problems: Problems;
  /** Told of the work done so far, counted in files. A file's share may come in parts. */
  readonly onProgress?: (files: number) => void;
}
