// Writes an input into a link's fragment, and reads it back: `#v=1&language=ts&preset=recommended&code=…`.
import { type Input, LANGUAGES, MAX_CODE_LENGTH, PRESET_NAMES } from "../protocol.ts";

const VERSION = "1";
/** zlib's format ends in a checksum, so a link that was cut short or altered never opens as other code. */
const COMPRESSION = "deflate";

/** The message is for the user. */
export class LinkError extends Error {}

const DAMAGED = "This link is damaged, perhaps cut short when it was copied.";

export async function toFragment({ code, language, preset }: Input): Promise<string> {
  const packed = new Blob([code]).stream().pipeThrough(new CompressionStream(COMPRESSION));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const text = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `#${new URLSearchParams({ v: VERSION, language, preset, code: text }).toString()}`;
}

/** Stops at the size limit, since a short link can unpack to gigabytes. */
async function unpack(text: string): Promise<string> {
  const bytes = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (char) => char.charCodeAt(0));
  const reader = new Blob([bytes])
    .stream()
    .pipeThrough(new DecompressionStream(COMPRESSION))
    .pipeThrough(new TextDecoderStream("utf-8", { fatal: true, ignoreBOM: true }))
    .getReader();
  let code = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    code += chunk.value;
    if (code.length <= MAX_CODE_LENGTH) continue;
    await reader.cancel();
    throw new LinkError(`This link holds more than ${MAX_CODE_LENGTH.toLocaleString("en")} characters of code.`);
  }
  return code;
}

/** Throws a `LinkError` if the fragment holds no input. */
export async function fromFragment(fragment: string): Promise<Input> {
  const fields = new URLSearchParams(fragment.replace(/^#/, ""));
  if (Number(fields.get("v")) > Number(VERSION)) throw new LinkError("This link was made by a newer playground.");
  const language = LANGUAGES.find((name) => name === fields.get("language"));
  const preset = PRESET_NAMES.find((name) => name === fields.get("preset"));
  const packed = fields.get("code");
  if (fields.get("v") !== VERSION || !language || !preset || !packed) throw new LinkError(DAMAGED);
  try {
    return { code: await unpack(packed), language, preset };
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED);
  }
}
