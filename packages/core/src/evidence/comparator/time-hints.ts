// Notes the times that a comparator weighs its items against.
import { parseTime } from "../../ir/calendar.ts";
import { isOnly } from "../../ir/shape.ts";
import { NEITHER, type Term } from "../../ir/term.ts";
import { reachable } from "../../ir/walk.ts";
import { type Hints, use } from "./hints.ts";

/** The time of `new Date("2024-01-01")`, however it is read. */
function fixedTime({ op, name, args: [inner] }: Term): number {
  if (op !== "builtin" || !inner || !/^(Date(\.\w+)?|date\.(getTime|startOf|endOf)|Number|valueOf)$/.test(name))
    return NaN;
  if (inner.op !== "const") return fixedTime(inner);
  return typeof inner.value === "string" ? parseTime(inner.value) : Number(inner.value);
}

/** Items that are compared with a fixed or captured time need times on both sides of it. */
export function fromTime(hints: Hints, subject: Term, peer: Term): void {
  if (peer.sides !== NEITHER || subject.sides === NEITHER) return;
  const time = fixedTime(peer);
  if (!Number.isNaN(time)) hints.give(subject, { type: "time", value: time });
  else if (/^(date\.getTime|Date\.parse)$/.test(subject.name)) hints.give(peer, use("timestamp"));
}

/** In `parse(text, "d MMM yyyy", new Date())` the clock only fills in what the text leaves out, the same all day. */
export function referenceDatesIn(root: Term): Term[] {
  return reachable(root).flatMap(({ op, detail, args }) => {
    const [pattern, reference] = args.slice(-2);
    const isParse = op === "opaque" && /(^|\.)parse$/.test(detail.label ?? "") && args.length > 2;
    return isParse && reference && pattern && isOnly(pattern.shape, "string") ? reference : [];
  });
}
