// The files as a run sees them: the disk, under an overlay of staged or piped content.
import fs from "node:fs";
import path from "node:path";
import { realPath } from "@comparator-contract/project";

/** By real path. A file with no content is hidden. */
export type Overlay = ReadonlyMap<string, Uint8Array | undefined>;

export type Kind = "file" | "directory";

export type Entry = Omit<fs.Dirent, "path" | "parentPath">;

let overlay: Overlay = new Map();
/** What the overlay puts in each directory, which need not be on disk. */
const additions = new Map<string, Map<string, Kind>>();
/** The last segment of every path that the overlay bears on. */
const names = new Set<string>();

export function setOverlay(files: Overlay): void {
  overlay = files;
  for (const [file, content] of files) {
    names.add(path.basename(file));
    if (!content) continue;
    for (let entry = file; entry !== path.dirname(entry); entry = path.dirname(entry)) {
      const siblings = additions.get(path.dirname(entry)) ?? new Map<string, Kind>();
      additions.set(path.dirname(entry), siblings.set(path.basename(entry), entry === file ? "file" : "directory"));
      names.add(path.basename(entry));
    }
  }
}

export function getOverlay(): Overlay {
  return overlay;
}

/** Following links costs system calls, so only a path with a known name is looked up. */
function keyOf(file: string): string {
  return names.has(path.basename(file)) ? realPath(path.resolve(file)) : "";
}

export function isOverlaid(file: string): boolean {
  return overlay.has(keyOf(file));
}

/** Throws when the file cannot be read. */
export function readBytes(file: string): Buffer {
  const key = keyOf(file);
  if (!overlay.has(key)) return fs.readFileSync(file);
  const content = overlay.get(key);
  if (!content) throw new Error("it is not in the index");
  return Buffer.from(content.buffer, content.byteOffset, content.byteLength);
}

/** Links are followed. Undefined also for a pipe or a device, which would block a read. */
export function kindOf(file: string): Kind | undefined {
  const key = keyOf(file);
  if (additions.has(key)) return "directory";
  if (overlay.has(key)) return overlay.get(key) && "file";
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (stats?.isDirectory()) return "directory";
    return stats?.isFile() ? "file" : undefined;
  } catch {
    return undefined;
  }
}

/** Throws when the directory cannot be read. */
export function listDirectory(directory: string): Entry[] {
  if (overlay.size === 0) return fs.readdirSync(directory, { withFileTypes: true });
  const real = realPath(directory);
  const added = additions.get(real) ?? new Map<string, Kind>();
  const isOnlyAdded = added.size > 0 && !(fs.existsSync(directory) && fs.statSync(directory).isDirectory());
  const onDisk = isOnlyAdded ? [] : fs.readdirSync(directory, { withFileTypes: true });
  return [
    ...onDisk.filter(({ name }) => !added.has(name) && !overlay.has(path.posix.join(real, name))),
    ...[...added].map(([name, kind]) => entryFor(name, kind)),
  ];
}

function entryFor(name: string, kind: Kind): Entry {
  const no = (): boolean => false;
  return {
    name,
    isFile: () => kind === "file",
    isDirectory: () => kind === "directory",
    isSymbolicLink: no,
    isBlockDevice: no,
    isCharacterDevice: no,
    isFIFO: no,
    isSocket: no,
  };
}
