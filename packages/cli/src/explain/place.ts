// Reads the place that `--explain` is given, and tells which comparators stand there.
import type { InspectedFile, Range } from "@comparator-contract/core";
import { componentOf } from "@comparator-contract/project";
import type { Node, SourceFile } from "typescript";
import { locate, type Location } from "../lint/result.ts";
import { UsageError } from "../problems.ts";
import { ts } from "../project/compiler.ts";

export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number | undefined;
}

export function parsePlace(text: string): Place {
  const [, file, line, column] = /^(.+?):([1-9]\d*)(?::([1-9]\d*))?$/s.exec(text) ?? [];
  if (file === undefined) throw new UsageError(`--explain takes file:line or file:line:column, not "${text}".`);
  return { file, line: Number(line), column: column === undefined ? undefined : Number(column) };
}

/** Places a range of the analysed script in the file as the user wrote it. */
export function locatorFor(script: SourceFile): (range: Range) => Location | undefined {
  const component = componentOf(script);
  const source = component ? ts.createSourceMapSource(script.fileName, component.source) : script;
  return (range) => {
    const written = component ? component.toSource(range) : range;
    return written && locate(source, written);
  };
}

export function holds(location: Location | undefined, { line, column }: Place): boolean {
  if (!location || line < location.line || line > location.endLine) return false;
  if (column === undefined) return true;
  return (
    (line > location.line || column >= location.column) && (line < location.endLine || column < location.endColumn)
  );
}

/** The comparator itself, the name of the call that it is passed to, and its findings. */
export function rangesOf(
  comparator: InspectedFile["comparators"][number],
  { findings }: InspectedFile,
  script: SourceFile,
): Range[] {
  const own = comparator.findings.flatMap((index) => findings[index] ?? []);
  return [comparator, ...calleeOf(comparator, script), ...own];
}

function calleeOf({ start, end }: Range, script: SourceFile): Range[] {
  const isAround = (node: Node): boolean => node.pos <= start && end <= node.end;
  let callee: Node | undefined;
  for (
    let node: Node | undefined = script;
    node;
    node = node.forEachChild((child) => (isAround(child) ? child : undefined))
  ) {
    if ((ts.isCallExpression(node) || ts.isNewExpression(node)) && node.arguments?.some(isAround))
      callee = ts.isPropertyAccessExpression(node.expression) ? node.expression.name : node.expression;
    // A call further out is given the function that holds the comparator, and not the comparator.
    else if (ts.isFunctionLike(node) && node.getStart(script) < start) callee = undefined;
  }
  return callee ? [{ start: callee.getStart(script), end: callee.end }] : [];
}
