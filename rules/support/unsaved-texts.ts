// Remembers what an editor or `--fix` has made of a file, so that the files that import it see the same text.
import fs from "node:fs";
import path from "node:path";

interface Unsaved {
  readonly text: string;
  /** The text on disk at the time. Once that changes, it is the newer of the two. */
  readonly saved: string;
}

export function toCompilerPath(fileName: string): string {
  return path.resolve(fileName).replaceAll(path.sep, "/");
}

export function readSaved(file: string): string | undefined {
  try {
    const text = fs.readFileSync(file, "utf8");
    return text.startsWith("\uFEFF") ? text.slice(1) : text;
  } catch {
    return undefined;
  }
}

/** One pass over a project goes from file to file faster than this. */
const PAUSE_MS = 1000;

export class UnsavedTexts {
  /** Grows with each change, and after each pause, in which any file may have been saved. */
  version = 0;
  #notedAt = 0;
  readonly #byFile = new Map<string, Unsaved>();

  note(fileName: string, text: string): void {
    if (Date.now() - this.#notedAt > PAUSE_MS) this.version++;
    this.#notedAt = Date.now();
    const file = toCompilerPath(fileName);
    const saved = readSaved(file);
    if (saved !== undefined && saved !== text) this.#byFile.set(file, { text, saved });
    else if (!this.#byFile.delete(file)) return;
    this.version++;
  }

  /** Another object after each change. */
  of(file: string): Unsaved | undefined {
    return this.#byFile.get(file);
  }
}
