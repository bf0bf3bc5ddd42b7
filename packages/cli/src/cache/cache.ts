// Keeps results between runs. One is used only if the disk still gives every answer that its analysis got.
import fs from "node:fs";
import type { Settings } from "@comparator-contract/core";
import { readBytes } from "../files/disk.ts";
import { decode } from "../files/encoding.ts";
import { isSourceFile } from "../files/names.ts";
import { ABSENT, answerNow, digest, mergeProbes, parseProbe, type Probes } from "../files/probes.ts";
import type { RunSetup } from "../lint/context.ts";
import { outlineOf } from "../lint/outline.ts";
import type { Batch, Job, Layout, ProjectRun } from "../lint/plan.ts";
import type { Problems } from "../problems.ts";
import { Store } from "./store.ts";

interface StoredLayout {
  readonly files: string;
  readonly layout: Layout;
}

interface StoredRun {
  readonly job: Job;
  /** The digest of the options that it ran with. */
  readonly options: string;
  readonly run: ProjectRun;
}

/** The whole of an earlier run, or the batches of it that may still hold. */
export type Recalled = { readonly run: ProjectRun } | { readonly reusable: readonly Batch[] };

const LAYOUT_KEY = "layout";

export class Cache {
  readonly #store: Store;
  readonly #answers = new Map<string, string | undefined>();
  /** By job, the earlier answers that still hold. A batch that is used again does not ask for them again. */
  readonly #carried = new Map<string, Probes>();
  #hasChanged = false;

  /** `entry` is the command's own file, which names each of its chunks by a hash of the content. */
  constructor(location: string | undefined, entry: URL) {
    this.#store = new Store(location, digest([fs.readFileSync(entry, "utf8"), process.version, process.cwd()]));
  }

  recallLayout(files: readonly string[]): Layout | undefined {
    const stored = this.#store.get(LAYOUT_KEY) as StoredLayout | undefined;
    return stored?.files === digest(files) && this.#outdated(stored.layout.probes).length === 0
      ? stored.layout
      : undefined;
  }

  keepLayout(files: readonly string[], layout: Layout): void {
    this.#set(LAYOUT_KEY, { files: digest(files), layout });
  }

  recall(job: Job, { options, linted }: RunSetup): Recalled {
    const stored = this.#store.get(job.id) as StoredRun | undefined;
    if (stored?.options !== digest(options)) return { reusable: [] };
    const { run } = stored;
    const outdated = new Set(this.#outdated(run.probes, linted));
    // Any other change, such as to a package.json or to which files exist, may send an import elsewhere.
    if (![...outdated].every((probe) => this.#isEdit(probe, run.probes))) return { reusable: [] };

    const edited = new Set([...outdated].map((probe) => parseProbe(probe)[1]));
    const reusable = run.batches.filter(({ reads }) => reads && !reads.files.some((file) => edited.has(file)));
    const isSameJob = digest(stored.job) === digest(job);
    if (
      isSameJob &&
      reusable.length === run.batches.length &&
      [...edited].every((file) => looksAlike(file, run, options.settings))
    )
      return { run };
    const holding = Object.entries(run.probes).filter(([probe]) => !outdated.has(probe));
    if (reusable.length > 0) this.#carried.set(job.id, Object.fromEntries(holding));
    return { reusable };
  }

  keep({ reusable, ...job }: Job, run: ProjectRun, { options }: RunSetup): void {
    // An error inside the analysis may be the machine's, and does not survive as JSON.
    const results = run.batches.flatMap((batch) => batch.results);
    if (run.hasFailed ?? results.some(({ comparators }) => comparators.some((entry) => entry.internalError))) return;
    const carried = reusable?.length ? this.#carried.get(job.id) : undefined;
    this.#set(job.id, {
      job,
      options: digest(options),
      run: { ...run, probes: mergeProbes([carried ?? {}, run.probes]) },
    });
  }

  /** The projects of other runs stay, unless one of their files is gone, or is now in another project. */
  save(jobs: readonly Job[], problems: Problems): void {
    const current = new Set([LAYOUT_KEY, ...jobs.map(({ id }) => id)]);
    const taken = new Set(jobs.flatMap(({ targets }) => targets));
    for (const key of this.#store.keys().filter((each) => !current.has(each))) {
      const stored = this.#store.get(key) as StoredRun | undefined;
      if (stored?.job.targets.every((file) => !taken.has(file) && fs.existsSync(file))) continue;
      this.#store.delete(key);
      this.#hasChanged = true;
    }
    if (this.#hasChanged) this.#store.save(problems);
  }

  #set(key: string, value: StoredLayout | StoredRun): void {
    this.#store.set(key, value);
    this.#hasChanged = true;
  }

  #outdated(probes: Probes, linted: ReadonlySet<string> = new Set()): string[] {
    return Object.keys(probes).filter((probe) => {
      if (!this.#answers.has(probe)) this.#answers.set(probe, answerNow(probe, linted));
      return this.#answers.get(probe) !== probes[probe];
    });
  }

  /** A source file was there and still is, with other content. */
  #isEdit(probe: string, earlier: Probes): boolean {
    const [question, file] = parseProbe(probe);
    return (
      question === "source" && isSourceFile(file) && earlier[probe] !== ABSENT && this.#answers.get(probe) !== ABSENT
    );
  }
}

/** The survey passed over this file, and would do so again with the same outcome. */
function looksAlike(file: string, { outlines }: ProjectRun, settings: Settings): boolean {
  try {
    return outlines[file] === digest(outlineOf(file, decode(readBytes(file)), settings));
  } catch {
    return false;
  }
}
