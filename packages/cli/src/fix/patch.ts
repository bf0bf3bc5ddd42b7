// Writes repairs as a patch for git.
import { createHash } from "node:crypto";
import path from "node:path";
import { deflateSync } from "node:zlib";
import { formatPatch, OMIT_HEADERS, structuredPatch } from "diff";
import { encode } from "../files/encoding.ts";
import { ancestors, findGitRoot, isInside, toPosix } from "../files/paths.ts";
import { escapeText } from "../format/escape.ts";
import type { Change } from "./passes.ts";

const BASE85 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";
const BYTES_PER_LINE = 52;

/** Paths start where git's own do: at the top of the repository, or without one at the current directory. */
export function toPatch(changes: readonly Change[]): string {
  const files = changes.map(({ target }) => target.realPath);
  const holdsAll = (directory: string): boolean => files.every((file) => isInside(directory, file));
  const here = findGitRoot(process.cwd()) ?? process.cwd();
  const shared = ancestors(path.dirname(files[0] ?? here)).find(holdsAll) ?? here;
  const base = holdsAll(here) ? here : (findGitRoot(shared) ?? shared);
  return changes.map((change) => filePatch(toPosix(path.relative(base, change.target.realPath)), change)).join("");
}

function filePatch(name: string, { before, after, encoding }: Change): string {
  const [oldName, newName] = [quote(`a/${name}`), quote(`b/${name}`)];
  const [oldBytes, newBytes] = [encode(before, encoding), encode(after, encoding)];
  const header = `diff --git ${oldName} ${newName}\n`;
  const hunks = encoding.name === "utf-8" ? textHunks(oldBytes.toString(), newBytes.toString()) : undefined;
  if (hunks !== undefined) return `${header}--- ${oldName}\n+++ ${newName}\n${hunks}`;

  const index = `index ${blobId(oldBytes)}..${blobId(newBytes)}\n`;
  return `${header}${index}GIT binary patch\n${binaryHunk(newBytes)}\n${binaryHunk(oldBytes)}\n`;
}

/** A patch cannot escape its lines, so there is none as text if one would act on a terminal or a CI runner. */
function textHunks(before: string, after: string): string | undefined {
  const hunks = formatPatch(structuredPatch("", "", before, after, "", "", { context: 3 }), OMIT_HEADERS);
  const lines = hunks.replace(/[\t\f\uFEFF]/g, " ").split(/\r?\n/);
  return lines.every((line) => escapeText(line) === line) ? hunks : undefined;
}

/** As git quotes a name: every byte that is not plain ASCII in octal. */
function quote(name: string): string {
  if (/^[\w./@+()[\]$=,-]+$/.test(name)) return name;
  const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`;
  return `"${Buffer.from(name)
    .toString("latin1")
    .replace(/[^ -~]|["\\#]/g, octal)}"`;
}

function blobId(bytes: Buffer): string {
  return createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}

/** The whole file, deflated, in lines of base 85 that each start with a letter for their length. */
function binaryHunk(bytes: Buffer): string {
  const packed = deflateSync(bytes);
  let hunk = `literal ${bytes.length}\n`;
  for (let offset = 0; offset < packed.length; offset += BYTES_PER_LINE) {
    const line = packed.subarray(offset, offset + BYTES_PER_LINE);
    hunk += `${BASE85.charAt(9 + line.length)}${toBase85(line)}\n`;
  }
  return hunk;
}

function toBase85(bytes: Buffer): string {
  const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
  let text = "";
  for (let offset = 0; offset < padded.length; offset += 4) {
    const word = padded.readUInt32BE(offset);
    for (let power = 4; power >= 0; power--) text += BASE85.charAt(Math.floor(word / 85 ** power) % 85);
  }
  return text;
}
