import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { fromFragment, LinkError, toFragment } from "../src/page/link.ts";
import { MAX_CODE_LENGTH } from "../src/protocol.ts";

const input = { code: "[2, 1].sort((a, b) => a > b); // größer 🙂 & #\n", language: "js", preset: "strict" };

test.each([input.code, "", "x".repeat(MAX_CODE_LENGTH)])("a link gives back its input %#", async (code) => {
  expect(await fromFragment(await toFragment({ ...input, code }))).toEqual({ ...input, code });
});

test("version 1 is zlib's format in base64url", async () => {
  const fragment = `#v=1&language=js&preset=strict&code=${deflateSync(input.code).toString("base64url")}`;
  expect(await fromFragment(fragment)).toEqual(input);
});

test("a link that is cut short anywhere is refused", async () => {
  const fragment = await toFragment(input);
  for (let length = 1; length < fragment.length; length++)
    await expect(fromFragment(fragment.slice(0, length))).rejects.toThrow(LinkError);
});

test.each([
  ["language=js", "language=py", /damaged/],
  ["preset=strict", "preset=constructor", /damaged/],
  [/code=(.{20})./, "code=$1%25", /damaged/],
  [/code=(.{20}).{4}/, "code=$1AAAA", /damaged/],
  ["v=1", "v=2", /newer/],
])("a link with %s changed to %s is refused", async (from, to, reason) => {
  await expect(fromFragment((await toFragment(input)).replace(from, to))).rejects.toThrow(reason);
});

test("a link to code past the size limit is refused", async () => {
  const fragment = await toFragment({ ...input, code: "x".repeat(MAX_CODE_LENGTH + 1) });
  await expect(fromFragment(fragment)).rejects.toThrow(/more than 100,000/);
});
