// Reads files, and tells later which of them have changed.
import fs from "node:fs";
import type { TextSource } from "@comparator-contract/project";
import { readSaved, type UnsavedTexts } from "../unsaved-texts.ts";

interface Version {
  readonly stamp: string | undefined;
  readonly unsaved: object | undefined;
}

function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export class WatchedFiles implements TextSource {
  readonly #unsaved: UnsavedTexts;
  readonly #versions = new Map<string, Version>();

  constructor(unsaved: UnsavedTexts) {
    this.#unsaved = unsaved;
  }

  get size(): number {
    return this.#versions.size;
  }

  /** The file need not exist: its coming to be is a change too. */
  watch(file: string): void {
    if (!this.#versions.has(file)) this.#versions.set(file, this.#versionOf(file));
  }

  tryReadText(file: string): string | undefined {
    this.watch(file);
    const [saved, unsaved] = [readSaved(file), this.#unsaved.of(file)];
    return unsaved && unsaved.saved === saved ? unsaved.text : saved;
  }

  /** Those that have changed since they were read, or since the last call. */
  takeChanged(): string[] {
    const changed: string[] = [];
    for (const [file, before] of this.#versions) {
      const now = this.#versionOf(file);
      if (now.stamp === before.stamp && now.unsaved === before.unsaved) continue;
      this.#versions.set(file, now);
      changed.push(file);
    }
    return changed;
  }

  #versionOf(file: string): Version {
    const stat = statOf(file);
    return { stamp: stat && `${stat.mtimeMs} ${stat.ctimeMs} ${stat.size}`, unsaved: this.#unsaved.of(file) };
  }
}
