// The cache's file. An entry that is damaged, or that another build or set-up wrote, counts as missing.
import fs from "node:fs";
import path from "node:path";
import { FlatCache } from "flat-cache";
import { refuseToOverwrite } from "../files/names.ts";
import { digest } from "../files/probes.ts";
import { describeError, type Problems } from "../problems.ts";

const DEFAULT_NAME = ".comparator-lint-cache";

export class Store {
  readonly #cache: FlatCache;
  readonly #edition: string;

  /** As in ESLint, `location` is a file, or a directory that several projects may share. */
  constructor(location: string | undefined, edition: string) {
    const file = fileAt(location ?? DEFAULT_NAME);
    refuseToOverwrite(file, "--cache-location");
    this.#edition = edition;
    this.#cache = new FlatCache({ cacheDir: path.dirname(file), cacheId: path.basename(file), useClone: false });
    this.#cache.on("error", () => undefined);
    this.#cache.load();
  }

  keys(): string[] {
    return this.#cache.keys();
  }

  get(key: string): unknown {
    const stored = this.#cache.get<unknown>(key);
    if (typeof stored !== "string") return undefined;
    const json = stored.slice(stored.indexOf(" ") + 1);
    return stored === this.#sealed(key, json) ? JSON.parse(json) : undefined;
  }

  set(key: string, value: unknown): void {
    this.#cache.set(key, this.#sealed(key, JSON.stringify(value)));
  }

  delete(key: string): void {
    this.#cache.delete(key);
  }

  /** A cache only saves time, so one that cannot be written does not fail the run. */
  save(problems: Problems): void {
    const warn = (error: unknown): void => {
      problems.warn(this.#cache.cacheFilePath, `Cannot write the cache: ${describeError(error)}.`);
    };
    this.#cache.on("error", warn);
    this.#cache.save(true);
  }

  /** With a checksum, which also fails if two runs wrote the file at once and left a mix. */
  #sealed(key: string, json: string): string {
    return `${digest(Buffer.from(`${this.#edition} ${key} ${json}`))} ${json}`;
  }
}

function fileAt(location: string): string {
  const isDirectory = /[\\/]$/.test(location) || (fs.existsSync(location) && fs.statSync(location).isDirectory());
  return isDirectory ? path.join(location, `${DEFAULT_NAME}-${digest(process.cwd())}`) : location;
}
