// Paths, as the compiler spells them and as the user is shown them.
import fs from "node:fs";
import path from "node:path";

/** Paths are kept absolute and with forward slashes, as the compiler spells them. */
export function toPosix(file: string): string {
  return file.replaceAll(path.sep, "/");
}

/** Also for a file that does not exist, whose directory may still be reached through a link. */
export function realPath(file: string): string {
  const parent = path.dirname(file);
  if (fs.existsSync(file)) return toPosix(fs.realpathSync.native(file));
  return parent === file ? file : path.posix.join(realPath(parent), path.basename(file));
}

/** The directory itself, then each one above it. */
export function ancestors(directory: string): string[] {
  const parent = path.dirname(directory);
  return parent === directory ? [directory] : [directory, ...ancestors(parent)];
}

export function isInside(directory: string, file: string): boolean {
  const relative = path.relative(directory, file);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}

/** Relative to the current directory when it is inside it. */
export function displayPath(file: string): string {
  return isInside(process.cwd(), file) ? toPosix(path.relative(process.cwd(), file)) || "." : file;
}
