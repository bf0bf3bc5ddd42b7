// Turns bytes into text and back, in the encoding that they came in.

export interface Encoding {
  readonly name: "utf-8" | "utf-16le" | "utf-16be";
  readonly hasBom: boolean;
}

export interface Decoded {
  /** Without the byte-order mark, so offsets agree with ESLint's. */
  readonly text: string;
  readonly encoding: Encoding;
  /** Encoding the text would not give the same bytes, so it must never be written back. */
  readonly isLossy?: boolean;
}

const NAME_BY_MARK: Partial<Record<string, Encoding["name"]>> = {
  efbbbf: "utf-8",
  fffe: "utf-16le",
  feff: "utf-16be",
};

/** UTF-8, unless a byte-order mark says UTF-16. */
export function decode(bytes: Buffer): Decoded {
  const marked = NAME_BY_MARK[bytes.toString("hex", 0, 3)] ?? NAME_BY_MARK[bytes.toString("hex", 0, 2)];
  const encoding = { name: marked ?? "utf-8", hasBom: marked !== undefined };
  const text = new TextDecoder(encoding.name).decode(bytes);
  // No code starts so, and such text would pass as a file that mentions no comparator.
  if (text.slice(0, 2).includes("\0")) throw new Error("it is neither UTF-8 nor UTF-16 with a byte-order mark");
  return { text, encoding, isLossy: text.includes("\uFFFD") && !encode(text, encoding).equals(bytes) };
}

export function tryDecode(bytes: Buffer | undefined): string | undefined {
  try {
    return bytes && decode(bytes).text;
  } catch {
    return undefined;
  }
}

export function encode(text: string, { name, hasBom }: Encoding): Buffer {
  const bytes = Buffer.from(hasBom ? `\uFEFF${text}` : text, name === "utf-8" ? "utf8" : "utf16le");
  return name === "utf-16be" ? bytes.swap16() : bytes;
}
