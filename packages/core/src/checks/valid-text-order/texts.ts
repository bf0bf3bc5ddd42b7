// Gathers what the code shows of the text in a sort key: its name, and the values that are written out for it.
import type ts from "typescript";
import { ELEMENT } from "../../flow/backward/trail.ts";
import { listCallAt } from "../../flow/list-calls.ts";
import { sourcesOf } from "../../flow/sources.ts";
import type { Host } from "../../host.ts";
import { collatorFor, DEFAULT_LOCALE } from "../../ir/builtins.ts";
import { fieldsOf } from "../../ir/keys.ts";
import { isOfLiterals, literalsIn } from "../../ir/shape.ts";
import type { Term } from "../../ir/term.ts";
import { lastName } from "../../syntax/nodes.ts";
import { isNumeric, typeAt } from "../../syntax/types.ts";
import type { Example } from "./meanings.ts";

const MAX_TEXTS = 200;

/** `names` in `[...new Set(names)].filter(Boolean)`, and `title` in `rows.map((row) => row.title)`. */
function nameOfItems(host: Host, list: ts.Expression): string | undefined {
  const { ts } = host;
  const sources = sourcesOf(host, list, { path: [ELEMENT], stopsAt: (_, path) => path.length === 0 });
  const read = sources.find(({ node, kind }) => kind === "value" && ts.isPropertyAccessExpression(node));
  if (read) return lastName(ts, read.node);
  const steps = sources[0]?.route.filter(({ path }) => path.join() === ELEMENT) ?? [];
  return [list, ...steps.map(({ node }) => node)]
    .map((node) => (listCallAt(ts, node) ? undefined : lastName(ts, node)))
    .find(Boolean);
}

export function nameOfText(host: Host, base: Term, list: ts.Expression | undefined): string | undefined {
  if (base.op === "item") return list && nameOfItems(host, list);
  if (base.op === "get") return base.name;
  // `row.get("name")`
  const field = base.args.find(({ value }) => typeof value === "string");
  return base.op === "opaque" ? String(field?.value ?? base.detail.label ?? "") : undefined;
}

export interface WrittenTexts {
  readonly texts: readonly string[];
  /** No other value can occur. */
  readonly isComplete: boolean;
}

/** A template with a number in it stands for its texts with 9 and with 10. */
function textsAt(host: Host, node: ts.Node): string[] {
  const { ts } = host;
  if (ts.isStringLiteralLike(node)) return [node.text];
  const [span, other] = ts.isTemplateExpression(node) ? node.templateSpans : [];
  if (!span || other || !isNumeric(host, typeAt(host.checker, span.expression))) return [];
  return ["9", "10"].map((digits) => span.parent.head.text + digits + span.literal.text);
}

export function writtenTexts(host: Host, base: Term, list: ts.Expression | undefined): WrittenTexts {
  const members = literalsIn(base.shape).filter((value) => typeof value === "string");
  if (members.length > 0 && isOfLiterals(base.shape)) return { texts: members, isComplete: true };
  const fields = fieldsOf(base);
  const sources = list && fields ? sourcesOf(host, list, { path: [ELEMENT, ...fields] }) : [];
  const each = sources.map(({ kind, node, path }) =>
    kind === "value" && path.length === 0 ? textsAt(host, node) : [],
  );
  return { texts: each.flat(), isComplete: each.length > 0 && each.every((texts) => texts.length > 0) };
}

/** Two of the texts that `compare` puts one way round, and a reader would put the other. */
export function misorderedPair(
  texts: readonly string[],
  compare: (one: string, other: string) => number,
): Example | undefined {
  const natural = collatorFor(DEFAULT_LOCALE, '{"numeric":true,"sensitivity":"base"}');
  const sorted = texts.slice(0, MAX_TEXTS).sort(compare);
  // Where punctuation goes is a matter of taste.
  const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{N}]+/gu, " ");
  for (const [index, first] of sorted.entries()) {
    const second = sorted[index + 1];
    if (second === undefined || natural.compare(first, second) <= 0) continue;
    if (natural.compare(lettersOf(first), lettersOf(second)) > 0) return [first, second];
  }
  return undefined;
}
