// Blanks out Flow's syntax, which the compiler would misread: to it, `(a.price: number)` starts an arrow function.
import type { FileReport, Range, Repairs, TextEdit } from "@comparator-contract/core";
import type { TSESLint } from "@typescript-eslint/utils";

/** What is used of the nodes that Babel's and Hermes's parsers make. */
interface Node {
  readonly type: string;
  readonly range: readonly [number, number];
  readonly importKind?: string | null;
  readonly exportKind?: string | null;
  readonly optional?: boolean;
  readonly name?: unknown;
  readonly expression?: Node;
  readonly implements?: readonly Node[];
}

const TYPE_SYNTAX =
  /^(?:TypeAnnotation|TypeParameter(?:Declaration|Instantiation)|Variance|(?:Inferred|Declared)Predicate)$/;
const TYPE_STATEMENT = /^(?:TypeAlias|OpaqueType|InterfaceDeclaration|EnumDeclaration|Declare[A-Z]\w+)$/;

/** The stretches of the text that are Flow's. None unless the parser knows Flow. */
export function flowSyntaxIn(sourceCode: TSESLint.SourceCode): Range[] {
  const { visitorKeys, text } = sourceCode;
  if (!("TypeCastExpression" in visitorKeys)) return [];
  const ranges: Range[] = [];
  const pending = [sourceCode.ast as unknown as Node];
  for (const node of pending) {
    const whole = wholeRange(node, text);
    ranges.push(...(whole ? [whole] : partialRanges(node, text)));
    if (whole) continue;
    const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
    // Neither parser lists every field that holds a type among its keys.
    const keys = new Set([
      ...(visitorKeys[node.type] ?? []),
      "typeAnnotation",
      "typeArguments",
      "variance",
      "predicate",
    ]);
    for (const key of keys) for (const child of [fields[key]].flat()) if (child?.type) pending.push(child);
  }
  return ranges.sort((one, other) => one.start - other.start);
}

function wholeRange(node: Node, text: string): Range | undefined {
  const [start, end] = node.range;
  const isOfTypes = /^type/.test(node.importKind ?? node.exportKind ?? "");
  if (isOfTypes && node.type === "ImportSpecifier")
    return { start, end: end + (/^\s*,/.exec(text.slice(end))?.[0].length ?? 0) };
  const isFlow = isOfTypes || TYPE_SYNTAX.test(node.type) || TYPE_STATEMENT.test(node.type);
  // `): %checks` has a colon and no type.
  const colon = node.type === "InferredPredicate" ? /:\s*$/.exec(text.slice(0, start))?.index : undefined;
  return isFlow ? { start: colon ?? start, end } : undefined;
}

function partialRanges(node: Node, text: string): Range[] {
  const [start, end] = node.range;
  if (node.expression && /^As(?:Const)?Expression$/.test(node.type)) {
    return [{ start: text.indexOf("as", node.expression.range[1]), end }];
  }
  const [first, last] = [node.implements?.[0], node.implements?.at(-1)];
  if (first && last) return [{ start: text.lastIndexOf("implements", first.range[0]), end: last.range[1] }];
  const mark = node.optional && typeof node.name === "string" ? text.indexOf("?", start) : -1;
  return mark < 0 ? [] : [{ start: mark, end: mark + 1 }];
}

/** Line breaks go too, since none may stand before an arrow. */
export function blankOut(text: string, ranges: readonly Range[]): string {
  let result = "";
  for (const { start, end } of ranges) result = (result + text.slice(result.length, start)).padEnd(end);
  return result + text.slice(result.length);
}

/** Leaves out the repairs that would write over what was blanked. */
export function sparing(ranges: readonly Range[], report: FileReport): FileReport {
  const spares = (edits: readonly TextEdit[]): boolean =>
    !edits.some((edit) => ranges.some(({ start, end }) => edit.start < end && start < edit.end));
  const keep = ({ fix, suggestions }: Repairs): Repairs => ({
    fix: fix && spares(fix) ? fix : undefined,
    suggestions: suggestions.filter(({ edits }) => spares(edits)),
  });
  const findings = report.findings.map((finding) => ({ ...finding, repairs: () => keep(finding.repairs()) }));
  return { ...report, findings };
}
