// Hands a function that was pasted alone to a sort, so that the engine judges it as a comparator.
import type { Range } from "@comparator-contract/core";
import ts from "typescript";

export interface LoneFunction extends Range {
  /** The pasted code with the sort added. Every line keeps its number. */
  readonly code: string;
  /** The same range in the pasted code, unless it touches the added text. */
  readonly pastedRange: (range: Range) => Range | undefined;
}

interface Candidate {
  readonly node: ts.SignatureDeclaration;
  readonly name: string | undefined;
}

function candidatesIn(statement: ts.Statement): Candidate[] {
  const literal = (value: ts.Expression | undefined, name?: string): Candidate[] => {
    if (value && ts.isParenthesizedExpression(value)) return literal(value.expression, name);
    return value && (ts.isArrowFunction(value) || ts.isFunctionExpression(value)) ? [{ node: value, name }] : [];
  };
  if (ts.isFunctionDeclaration(statement))
    return statement.body ? [{ node: statement, name: statement.name?.text }] : [];
  if (ts.isExpressionStatement(statement) || ts.isExportAssignment(statement)) return literal(statement.expression);
  if (!ts.isVariableStatement(statement)) return [];
  return statement.declarationList.declarations.flatMap(({ name, initializer }) =>
    ts.isIdentifier(name) ? literal(initializer, name.text) : [],
  );
}

/** The names that are written in `root`, outside `skipped`. */
function namesIn(root: ts.Node, skipped?: ts.Node): Set<string> {
  const names = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) names.add(node.text);
    else if (node !== skipped) ts.forEachChild(node, visit);
  };
  visit(root);
  return names;
}

/** The one function of two parameters that nothing else uses. One that sorts something itself is no comparator. */
function findLone(file: ts.SourceFile): Candidate | undefined {
  const [lone, rival] = file.statements
    .flatMap(candidatesIn)
    .filter(({ node }) => node.parameters.length === 2)
    .filter(
      ({ node, name }) => !name || !namesIn(file, ts.findAncestor(node, ts.isVariableDeclaration) ?? node).has(name),
    );
  return lone && !rival && ![...namesIn(lone.node)].some((name) => /^(sort|toSorted)$/.test(name)) ? lone : undefined;
}

/** The `export` or `export default` that opens the function's declaration. */
function exportWordsOf(node: ts.Node): Range | undefined {
  const statement = ts.findAncestor(node, (it) => ts.isFunctionDeclaration(it) || ts.isVariableStatement(it));
  const words = statement?.modifiers?.filter(({ kind }) => kind !== ts.SyntaxKind.AsyncKeyword) ?? [];
  const [first, last] = [words[0], words.at(-1)];
  return first && last && { start: first.getStart(), end: last.end };
}

export function loneFunctionIn(file: ts.SourceFile): LoneFunction | undefined {
  const lone = findLone(file);
  if (!lone) return undefined;
  const { node, name } = lone;
  const { text } = file;
  const own = { start: node.getStart(), end: node.end };

  // Neither name is declared, so nothing is known of the list or of what becomes of it.
  const taken = namesIn(file);
  const unused = (word: string): string => (taken.has(word) ? unused(`${word}_`) : word);
  const opening = `${unused("show")}(${unused("list")}.sort(`;
  const exported = exportWordsOf(node);
  if (name) {
    // With `export` it might have other callers, and its repairs would go to the added sort to spare them.
    const { start, end } = exported ?? { start: 0, end: 0 };
    const unexported = text.slice(0, start) + text.slice(start, end).replace(/\w/g, " ") + text.slice(end);
    const pastedRange = (range: Range): Range | undefined =>
      range.end <= text.length && (range.end <= start || end <= range.start) ? range : undefined;
    return { ...own, code: `${unexported}\n;${opening}${name}));\nexport {};`, pastedRange };
  }

  const start = exported ? exported.end + 1 : own.start;
  const closing = ts.isFunctionDeclaration(node) ? "));" : "))";
  const pastedRange = (range: Range): Range | undefined => {
    const shift = [
      { from: 0, to: start, by: 0 },
      { from: start, to: own.end, by: opening.length },
      { from: own.end, to: text.length, by: opening.length + closing.length },
    ].find(({ from, to, by }) => from + by <= range.start && range.end <= to + by)?.by;
    return shift === undefined ? undefined : { start: range.start - shift, end: range.end - shift };
  };
  const code = text.slice(0, start) + opening + text.slice(start, own.end) + closing + text.slice(own.end);
  return { ...own, code, pastedRange };
}
