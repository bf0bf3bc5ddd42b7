// Shows a repair as a button, with the diff that it would make.
import type { TextEdit } from "@comparator-contract/core";
import { structuredPatch, type StructuredPatchHunk } from "diff";
import type { Repair } from "../protocol.ts";
import { button, type Child, element, prose } from "./dom.ts";

function edited(code: string, edits: readonly TextEdit[]): string {
  return edits
    .toSorted((one, other) => one.start - other.start)
    .reduceRight((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), code);
}

/** The line, with a mark on the stretch in which it differs from its counterpart. */
function marked(line: string, counterpart: string): Child[] {
  const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}_$]+|./gsu) ?? [];
  const [own, other] = [wordsOf(line), wordsOf(counterpart)];
  const shorter = Math.min(own.length, other.length);
  let [head, tail] = [0, 0];
  while (head < shorter && own[head] === other[head]) head++;
  while (head + tail < shorter && own.at(-1 - tail) === other.at(-1 - tail)) tail++;
  const end = own.length - tail;
  return [own.slice(0, head).join(""), element("mark", "", own.slice(head, end).join("")), own.slice(end).join("")];
}

function hunkView({ lines }: StructuredPatchHunk): HTMLElement[] {
  const withSign = (sign: string): string[] => lines.filter((line) => line.startsWith(sign));
  const [removed, added] = [withSign("-"), withSign("+")];
  // Lines have counterparts only where as many come as go.
  const pairs = removed.length === added.length ? removed.map((line, index) => [line, added[index]]) : [];
  return lines.map((line) => {
    const counterpart = pairs.find((pair) => pair.includes(line))?.find((other) => other !== line);
    const text = counterpart === undefined ? [line.slice(1)] : marked(line.slice(1), counterpart.slice(1));
    return element(line[0] === "+" ? "ins" : line[0] === "-" ? "del" : "span", "", ...text);
  });
}

function diffView(before: string, after: string): HTMLElement {
  const hunksWith = (context: number): StructuredPatchHunk[] =>
    structuredPatch("", "", `${before}\n`, `${after}\n`, "", "", { context }).hunks;
  // Lines that are only added need their neighbours, to show where they go.
  const hunks = hunksWith(hunksWith(0).some(({ oldLines }) => oldLines === 0) ? 1 : 0);
  const lines = hunks.flatMap((hunk, index) => [index > 0 && element("span", "skipped", "⋯"), ...hunkView(hunk)]);
  return element("div", "diff", ...lines);
}

export function repairView(code: string, repair: Repair, apply: (repair: Repair) => void): HTMLElement {
  const { description, isAutomatic } = repair;
  const note = isAutomatic && element("span", "automatic", ...prose("`--fix` applies this one."));
  const control = button(
    "primary",
    () => {
      apply(repair);
    },
    "Apply",
  );
  control.ariaLabel = `Apply: ${description.replaceAll("`", "")}`;
  const head = element("div", "repair-head", element("p", "", ...prose(description), " ", note), control);
  return element("div", "repair", head, diffView(code, edited(code, repair.edits)));
}
