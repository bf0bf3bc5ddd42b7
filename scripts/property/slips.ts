import ts from "typescript";

/** A one-token slip or a lost statement, made with no idea of what the code means. */
export interface Slip {
  readonly name: "operator" | "constant" | "operand" | "lost negation" | "lost statement";
  readonly source: string;
}

const OPERATORS: Readonly<Record<string, readonly string[]>> = {
  "<": ["<=", ">"],
  ">": [">=", "<"],
  "<=": ["<"],
  ">=": [">"],
  "===": ["!=="],
  "!==": ["==="],
  "==": ["!="],
  "!=": ["=="],
  "&&": ["||"],
  "||": ["&&"],
  "-": ["+"],
};

const CONSTANTS: Readonly<Record<string, readonly string[]>> = { "-1": ["1", "0"], "0": ["1", "-1"], "1": ["-1", "0"] };

/** Every source that is one slip away. Loop headers are left alone, so that each still ends. */
export function slipsOf(source: string): Slip[] {
  const file = ts.createSourceFile("case.ts", source, ts.ScriptTarget.Latest, true);
  const slips: Slip[] = [];
  const replace = (name: Slip["name"], node: ts.Node, texts: readonly string[] = []): void => {
    for (const text of texts)
      slips.push({ name, source: source.slice(0, node.getStart()) + text + source.slice(node.end) });
  };
  const visit = (node: ts.Node): void => {
    if (ts.isTypeNode(node) || ts.isParameter(node) || ts.isBindingElement(node)) return;
    if (ts.isIterationStatement(node, false)) {
      visit(node.statement);
    } else if (node.getText() in CONSTANTS && isResult(node)) {
      replace("constant", node, CONSTANTS[node.getText()]);
    } else {
      if (ts.isBinaryExpression(node)) replace("operator", node.operatorToken, OPERATORS[node.operatorToken.getText()]);
      if (ts.isIfStatement(node) && ts.isBlock(node.parent)) replace("lost statement", node, [""]);
      if (ts.isPrefixUnaryExpression(node) && /^[!-]\D/.test(node.getText())) {
        replace("lost negation", node, [node.operand.getText()]);
      }
      if (ts.isIdentifier(node) && !isDeclaredName(node)) replace("operand", node, otherSide(node.text));
      ts.forEachChild(node, visit);
    }
  };
  ts.forEachChild(file, visit);
  return slips;
}

/** Whether some operator, call or pair of keys has the same text on both sides. */
export function comparesWithItself(source: string): boolean {
  const visit = (node: ts.Node): boolean => {
    const sides = sidesOf(node).map((side) => side.getText());
    return sides.slice(0, 2).some((side, index) => side === sides[index + 1]) || ts.forEachChild(node, visit) === true;
  };
  return visit(ts.createSourceFile("case.ts", source, ts.ScriptTarget.Latest, true));
}

function sidesOf(node: ts.Node): readonly ts.Node[] {
  if (ts.isBinaryExpression(node)) return [node.left, node.right];
  if (ts.isVariableDeclarationList(node))
    return node.declarations.slice(0, 2).flatMap(({ initializer }) => initializer ?? []);
  if (!ts.isCallExpression(node)) return [];
  const callee = node.expression;
  return ts.isPropertyAccessExpression(callee) ? [callee.expression, ...node.arguments] : node.arguments;
}

function isResult({ parent }: ts.Node): boolean {
  return ts.isReturnStatement(parent) || ts.isConditionalExpression(parent);
}

function isDeclaredName(node: ts.Identifier): boolean {
  return ts.isVariableDeclaration(node.parent) && node.parent.name === node;
}

/** The operands are `a` and `b`, and what is taken from them has a name that ends in A or B. */
function otherSide(name: string): string[] {
  if (name === "a" || name === "b") return [name === "a" ? "b" : "a"];
  return /[AB]$/.test(name) ? [name.slice(0, -1) + (name.endsWith("A") ? "B" : "A")] : [];
}
