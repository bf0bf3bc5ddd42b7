// Reads the files of a run.
import type { Target } from "./discover.ts";
import { decode, type Decoded, type Encoding } from "./encoding.ts";
import { probeContent } from "./probes.ts";

/** The text of each file: what is on disk, or what repairs have made of it so far. */
export class Sources {
  readonly #repaired = new Map<string, Decoded>();

  /** Not cached, since most files are looked at once and never parsed. Throws when the file cannot be read. */
  read(file: string): Decoded {
    return this.#repaired.get(file) ?? decode(probeContent("source", file));
  }

  tryReadText(file: string): string | undefined {
    try {
      return this.read(file).text;
    } catch {
      return undefined;
    }
  }

  encodingOf(file: string): Encoding {
    return this.read(file).encoding;
  }

  replace(target: Target, content: Decoded): void {
    this.#repaired.set(target.path, content).set(target.realPath, content);
  }
}
