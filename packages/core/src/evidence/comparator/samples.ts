// Makes texts and times that a comparator's patterns, prefix tests, locales and fixed dates tell apart.
import { collatorFor, DEFAULT_LOCALE, isLanguageTag } from "../../ir/builtins.ts";
import { parseTime } from "../../ir/calendar.ts";
import { argOf, NEITHER, type Term } from "../../ir/term.ts";
import { LIMITS } from "../../limits.ts";
import type { Hints } from "./hints.ts";

const TOKEN = /\(\?(?:<\w+>|<?[:=!])|\\[pP]\{[^}]*\}|\\.|\[(?:\\.|[^\]])*\]|(?:[*+?]|\{\d+,?\d*\})\??|./gs;
const DIGITS = /^(\\d|\[\^?(?:\\d|\d-9)[.,]?\])$/;
/** Stands for a run of digits until one is chosen. */
const NUMERAL = "\u0000";
const CLASS_MEMBERS = ["a", "A", "1", " ", "-", "_", ".", "/"];

function memberOfClass(token: string): string {
  try {
    const pattern = new RegExp(token, token.includes("\\p") ? "u" : "");
    return CLASS_MEMBERS.find((it) => pattern.test(it)) ?? token.replace(/^\[?\\?/, "").charAt(0);
  } catch {
    return "";
  }
}

/** A short text that matches, by the first of each choice. `withOptional`: it has the parts that may be left out. */
function outline(source: string, withOptional: boolean, digit = "1"): string {
  const tokens = source.match(TOKEN) ?? [];
  let position = 0;
  const sequence = (): string => {
    const parts: string[] = [];
    let chosen: string | undefined;
    for (let token = tokens[position++]; token !== undefined && token !== ")"; token = tokens[position++]) {
      if (token === "|") chosen ??= parts.join("");
      else if (token.startsWith("(")) parts.push(/[=!]$/.test(token) ? sequence().slice(0, 0) : sequence());
      else if (/^([*+?]|\{\d)/.test(token)) parts.push(repeated(parts.pop() ?? "", token, withOptional));
      else if (DIGITS.test(token) && !token.includes("^")) parts.push(digit);
      else if (/^(\\[wWsSDp]|\[|\.$)/.test(token)) parts.push(memberOfClass(token));
      else parts.push(/^([$^]|\\[bB])$/.test(token) ? "" : token.slice(-1));
    }
    return chosen ?? parts.join("");
  };
  return sequence();
}

function repeated(part: string, quantifier: string, withOptional: boolean): string {
  const least = quantifier.startsWith("{") ? parseInt(quantifier.slice(1), 10) : Number(quantifier.startsWith("+"));
  if (/^\d$/.test(part) && least <= 1 && /^[*+]|,/.test(quantifier)) return NUMERAL;
  return part.repeat(Math.min(Math.max(least, Number(withOptional)), LIMITS.patternInput));
}

/** Matches whose numbers and text are in opposite orders, as with 2 and 10, and a near miss that sorts between them. */
export function examplesOfPattern(literal: string): string[] {
  const source = literal.slice(1, literal.lastIndexOf("/"));
  if (source.length > LIMITS.valueSize) return [];
  const parts = outline(source, false).split(NUMERAL);
  const withNumeral = (numeral: string, at: number): string =>
    parts.reduce((text, part, index) => text + (index === at ? numeral : "1") + part);
  const numbered =
    parts.length > 1
      ? ["2", "10", "1x"].map((numeral) => withNumeral(numeral, 1))
      : parts.flatMap((text) => [text, source.endsWith("$") ? `a${text}` : `${text}a`]);
  const last = parts.length > 2 ? [withNumeral("2", parts.length - 1), withNumeral("10", parts.length - 1)] : [];
  const nearMiss = parts.length > 1 ? [`${parts[0] ?? ""}1x`] : [];
  const full = outline(source, true, "2").replaceAll(NUMERAL, "2");
  return [...numbered, ...nearMiss, ...last, full].filter((text) => text && text.length <= LIMITS.patternInput);
}

/** The value of `parent + "/"` when `parent` is "a". Nothing, unless it adds fixed text. */
export function exampleOfJoin(term: Term): string | undefined {
  const textOf = (part: Term): string => {
    if (part.op === "const") return String(part.value);
    return part.op === "binary" && part.name === "+" ? textOf(argOf(part, 0)) + textOf(argOf(part, 1)) : "a";
  };
  return term.op === "binary" && term.name === "+" && term.args.some(({ op }) => op === "const")
    ? textOf(term)
    : undefined;
}

/** The locales to try for one that is read from an item. */
export const EXAMPLE_LOCALES = [DEFAULT_LOCALE, "sv"];

const LETTERS = "ä z b ch d cz å ö ñ nz ll lz y j č ı hz ł ą az ż A a aa 中 阿 ж".split(" ");

/** Two texts that these locales put in opposite orders, and one that lies between them if there is one. */
export function textsThatLocalesOrderApart(locales: readonly string[]): string[] {
  const [first, ...others] = locales.filter(isLanguageTag).map((locale) => collatorFor(locale));
  let pair: string[] = [];
  for (const [one, other] of others.flatMap((it) => (first ? [[first, it] as const, [it, first] as const] : []))) {
    const sorted = LETTERS.toSorted(one.compare);
    for (const [index, low] of sorted.entries()) {
      const at = sorted.findLastIndex((high, place) => place > index && other.compare(low, high) > 0);
      if (at < 0) continue;
      pair = [low, sorted[at] ?? low];
      if (at > index + 1) return [...pair, sorted[index + 1] ?? low];
    }
  }
  return pair;
}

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
  else if (/^(date\.getTime|Date\.parse)$/.test(subject.name)) hints.give(peer, "timestamp");
}
