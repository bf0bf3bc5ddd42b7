// Asks the disk for the analysis, and records the answers so that the cache can ask again.
import { createHash } from "node:crypto";
import { kindOf, listDirectory, readBytes, type Kind } from "./disk.ts";
import { isSourceFile } from "./names.ts";
import { realPath } from "./paths.ts";

/**
 * `source` and `config` ask for a file's content: as code to analyse, or to learn where imports lead.
 * `linted` asks whether the run reports on a file.
 */
export type Question = "source" | "config" | "kind" | "entries" | "linted";

/** Answers by `<question> <path>`. */
export type Probes = Readonly<Record<string, string>>;

/** The answer for what is not there. */
export const ABSENT = "";
/** Stands for two answers to one question, as when a file is saved during a run. No later answer equals it. */
const UNSTEADY = "?";

let recording: Record<string, string> | undefined;

export function digest(value: unknown): string {
  const data = value instanceof Uint8Array ? value : JSON.stringify(value);
  return createHash("sha256").update(data).digest().toString("base64url", 0, 18);
}

export function record<Result>(work: () => Result): [Result, Probes] {
  const probes = {};
  recording = probes;
  try {
    return [work(), probes];
  } finally {
    recording = undefined;
  }
}

export function mergeProbes(lists: readonly Probes[]): Probes {
  const merged = {};
  for (const list of lists) for (const [probe, answer] of Object.entries(list)) put(merged, probe, answer);
  return merged;
}

function put(probes: Record<string, string>, probe: string, answer: string): void {
  probes[probe] = (probes[probe] ?? answer) === answer ? answer : UNSTEADY;
}

function note(question: Question, file: string, answer: () => string): void {
  if (recording) put(recording, `${question} ${file}`, answer());
}

export function parseProbe(probe: string): [Question, file: string] {
  const space = probe.indexOf(" ");
  return [probe.slice(0, space) as Question, probe.slice(space + 1)];
}

/** What would be recorded for this probe now. */
export function answerNow(probe: string, linted: ReadonlySet<string>): string | undefined {
  const [question, file] = parseProbe(probe);
  const [, probes] = record(() => {
    if (question === "kind") probeKind(file);
    else if (question === "entries") probeEntries(file);
    else if (question === "linted") probeLinted(file, linted);
    else tryProbeContent(question, file);
  });
  return probes[probe];
}

/** Throws when the file cannot be read. */
export function probeContent(question: "source" | "config", file: string): Buffer {
  let bytes: Buffer | undefined;
  try {
    return (bytes = readBytes(file));
  } finally {
    note(question, file, () => (bytes ? digest(bytes) : ABSENT));
  }
}

export function tryProbeContent(question: "source" | "config", file: string): Buffer | undefined {
  try {
    return probeContent(question, file);
  } catch {
    return undefined;
  }
}

/** The answer also says where a link leads, since imports follow links. */
export function probeKind(file: string): Kind | undefined {
  const kind = kindOf(file);
  note("kind", file, () => (kind ? `${kind} ${realPath(file).replace(file, "")}` : ABSENT));
  return kind;
}

/** The directories, and the files that a tsconfig can list, sorted. */
export function probeEntries(directory: string): { files: string[]; directories: string[] } {
  const entries = { files: [] as string[], directories: [] as string[] };
  try {
    for (const entry of listDirectory(directory)) {
      const { name } = entry;
      const linked = entry.isSymbolicLink() ? probeKind(`${directory}/${name}`) : undefined;
      if (entry.isDirectory() || linked === "directory") entries.directories.push(name);
      else if ((entry.isFile() || linked) && (isSourceFile(name) || name.endsWith(".json"))) entries.files.push(name);
    }
  } catch {
    // To the compiler, a directory that cannot be read is empty.
  }
  entries.files.sort();
  entries.directories.sort();
  note("entries", directory, () => digest(entries));
  return entries;
}

export function probeLinted(file: string, linted: ReadonlySet<string>): boolean {
  const isLinted = linted.has(file);
  note("linted", file, () => String(isLinted));
  return isLinted;
}
