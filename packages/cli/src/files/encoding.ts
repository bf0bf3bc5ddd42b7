// Turns bytes into text and back, in the encoding that they came in.
import { isUtf8 } from "node:buffer";

export interface Encoding {
  readonly name: "utf-8" | "utf-16le" | "utf-16be";
  readonly hasBom: boolean;
}

export interface Decoded {
  /** Without the byte-order mark, so offsets agree with ESLint's. */
  readonly text: string;
  /** Absent when the text is a guess, which must never be written back. */
  readonly encoding?: Encoding;
}

const BOM = "\uFEFF";

export function decode(bytes: Buffer): Decoded {
  const name = detectEncoding(bytes);
  if (name === "utf-8") {
    return isUtf8(bytes) ? stripBom(bytes.toString("utf8"), name) : { text: stripBom(guessText(bytes), name).text };
  }
  const units = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
  const decoded = stripBom((name === "utf-16be" ? units.swap16() : units).toString("utf16le"), name);
  const isWhole = units.length === bytes.length && !/\p{Surrogate}/u.test(decoded.text);
  return isWhole ? decoded : { text: decoded.text };
}

export function encode(text: string, { name, hasBom }: Encoding): Buffer {
  const bytes = Buffer.from(hasBom ? BOM + text : text, name === "utf-8" ? "utf8" : "utf16le");
  return name === "utf-16be" ? bytes.swap16() : bytes;
}

/** Source code starts with an ASCII character, so UTF-16 shows in the first two bytes even with no mark. */
function detectEncoding(bytes: Buffer): Encoding["name"] {
  const start = bytes.toString("hex", 0, 4);
  if (start === "fffe0000" || start === "0000feff") throw new Error("it is UTF-32; save it as UTF-8");
  if (/^(fffe|(?!00)..00)/.test(start)) return "utf-16le";
  if (/^(feff|00(?!00))/.test(start)) return "utf-16be";
  return "utf-8";
}

/** Bytes that are not UTF-8 are read as Latin-1, which keeps them apart. U+FFFD would make two constants equal. */
function guessText(bytes: Buffer): string {
  return bytes.toString("latin1").replace(/[\x80-\xFF]+/g, (latin1) => {
    const run = Buffer.from(latin1, "latin1");
    return isUtf8(run) ? run.toString("utf8") : latin1;
  });
}

function stripBom(text: string, name: Encoding["name"]): Decoded {
  const hasBom = text.startsWith(BOM);
  return { text: hasBom ? text.slice(1) : text, encoding: { name, hasBom } };
}
