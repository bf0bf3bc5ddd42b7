// Links `this.name` to a Vue component's `methods`, which the checker does not.
import type ts from "typescript";
import type { Host } from "../host.ts";
import { isThis, lastName, membersOf, parentOf, unwrap } from "../syntax/nodes.ts";
import { mentionsNamed } from "./mentions.ts";
import { lexicalValue } from "./names.ts";

/** The method that an expression names. `place` is where it stands, which for the text of a repair is another node. */
export function vueMethod({ ts, checker }: Host, expression: ts.Node, place = expression): ts.Symbol | undefined {
  const access = lexicalValue(ts, expression, place);
  if (!ts.isPropertyAccessExpression(access)) return undefined;
  if (!isThis(ts, lexicalValue(ts, access.expression, place))) return undefined;
  for (let around = place; !ts.isSourceFile(around) && !ts.isClassLike(around); around = around.parent) {
    const option = membersOf(ts, around).get("methods");
    const methods = option && unwrap(ts, option);
    if (!methods || !ts.isObjectLiteralExpression(methods)) continue;
    const method = methods.properties.findLast(({ name }) => lastName(ts, name) === access.name.text);
    return method?.name && checker.getSymbolAtLocation(method.name);
  }
  return undefined;
}

/** The expressions that name a member of `methods`. Undefined for any other declaration. */
export function vueMethodUses(host: Host, { name, parent }: ts.NamedDeclaration): ts.Node[] | undefined {
  const { ts } = host;
  const option = ts.isObjectLiteralExpression(parent) ? parentOf(ts, parent) : undefined;
  if (!name || !option || !ts.isPropertyAssignment(option) || lastName(ts, option.name) !== "methods") return undefined;
  return mentionsNamed(ts, name.getSourceFile(), lastName(ts, name)).filter(
    (use) => vueMethod(host, use)?.valueDeclaration === name.parent,
  );
}
