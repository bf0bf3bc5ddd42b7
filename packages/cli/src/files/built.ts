// Tells files that are built, minified or someone else's from a project's own source.
import fs from "node:fs";
import path from "node:path";
import { isOverlaid, readBytes } from "./disk.ts";

/** `build`, `lib` and `out` are as often source. What is built into them shows by its content. */
const BUILT_DIRECTORY = /^(?:dist|bower_components|jspm_packages|\.(?:yarn|next|nuxt|output|svelte-kit|astro))$/i;
const VENDORED_DIRECTORY = /^(?:vendors?|(?:third|3rd)[-_]?party)$/i;
/** Under these, `vendors` is as often a route or a feature. */
const SOURCE_DIRECTORY = /^(?:src|app|pages|routes)$/;
const BUILT_NAME = /[.-](?:min|bundle)\.[cm]?js$|^\.pnp\./;

const TAIL_BYTES = 8192;
const SOURCE_MAP_COMMENT = /^\/\/[#@] sourceMappingURL=\S+\s*$(?![^])/m;
const MINIFIED_LINE_LENGTH = 400;
/** Code without its spaces. A long line of data, such as an image, has none. */
const DENSE_CODE = /\)\{\S|\S=>\S|[;}](?:var|let|const|return|if|for)\b/g;

/** `names` lead from the top of the project to the directory. */
export function isBuiltDirectory(names: readonly string[]): boolean {
  const name = names.at(-1) ?? "";
  return (
    BUILT_DIRECTORY.test(name) ||
    (VENDORED_DIRECTORY.test(name) && !names.some((outer) => SOURCE_DIRECTORY.test(outer)))
  );
}

export function isBuiltFile(file: string): boolean {
  if (!/\.[cm]?js$/.test(file)) return false;
  if (BUILT_NAME.test(path.basename(file))) return true;
  const tail = readTail(file);
  const minified = tail.split("\n").filter(isMinifiedLine);
  return SOURCE_MAP_COMMENT.test(tail) || minified.join("").length > tail.length / 2;
}

function isMinifiedLine(line: string): boolean {
  return line.length > MINIFIED_LINE_LENGTH && (line.match(DENSE_CODE)?.length ?? 0) >= 3;
}

const buffer = Buffer.alloc(TAIL_BYTES);

/** The end, because a minified file may start with a long licence. */
function readTail(file: string): string {
  let descriptor: number | undefined;
  try {
    if (isOverlaid(file)) return readBytes(file).subarray(-TAIL_BYTES).toString("latin1");
    descriptor = fs.openSync(file, "r");
    const start = Math.max(0, fs.fstatSync(descriptor).size - TAIL_BYTES);
    return buffer.toString("latin1", 0, fs.readSync(descriptor, buffer, 0, TAIL_BYTES, start));
  } catch {
    // It is reported when it is linted.
    return "";
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
