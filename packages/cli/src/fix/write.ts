// Writes a repaired file to disk.
import fs from "node:fs";
import writeFileAtomic from "write-file-atomic";
import { encode } from "../files/encoding.ts";
import { describeError, type Problems } from "../problems.ts";
import type { Change } from "./passes.ts";

/** Replaces the file in one step, keeping its mode, owner and links to it. Tells whether it did. */
export function writeChange({ target, encoding, before, after }: Change, problems: Problems): boolean {
  try {
    // A rename would get round the file's own permissions, and so would being root.
    fs.accessSync(target.realPath, fs.constants.W_OK);
    if ((fs.statSync(target.realPath).mode & 0o222) === 0) throw new Error("it is read-only");
    if (!fs.readFileSync(target.realPath).equals(encode(before, encoding)))
      throw new Error("it changed during the run");
    writeFileAtomic.sync(target.realPath, encode(after, encoding));
    return true;
  } catch (error) {
    problems.error(target.path, `Not repaired: ${describeError(error)}.`);
    return false;
  }
}
