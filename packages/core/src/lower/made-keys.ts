// Lowers the expression that made a key before the sort, as a term of the first operand.
import type ts from "typescript";
import { fixedVariable, readsFrom } from "../flow/names.ts";
import { ANY } from "../ir/shape.ts";
import { FIRST, type Term } from "../ir/term.ts";
import { LIMITS, Unsupported } from "../limits.ts";
import { repeatedPart } from "../syntax/nodes.ts";
import type { LoweredSite } from "./lowered-site.ts";
import { startLowering } from "./start.ts";
import { blockScope, declare } from "./variables.ts";

/** The parameters and loop variables that it reads differ from item to item, so each becomes a field of one. */
export function lowerMaker({ host, shapes, terms, evidence }: LoweredSite, maker: ts.Expression): Term | undefined {
  const { ts } = host;
  const ctx = startLowering(host, shapes, terms, evidence, undefined);
  ctx.phase = "compare";
  const round = repeatedPart(ts, maker);
  if (!round) return undefined;
  const source = terms.make("get", "source", [terms.item(FIRST, ANY), terms.constant("source")], ANY);

  const lower = (expression: ts.Expression, depth: number): Term => {
    const scope = blockScope(undefined);
    for (const node of readsFrom(host, expression, round)) {
      const value = depth < LIMITS.loopRounds ? fixedVariable(host, node)?.initializer : undefined;
      terms.at = { node, frame: undefined };
      const input = (): Term => terms.make("get", node.text, [source, terms.constant(node.text)], shapes.ofNode(node));
      declare(ctx, scope, node.text, value ? lower(value, depth + 1) : input());
    }
    return ctx.lowerExpression(expression, scope);
  };

  const { at } = terms;
  terms.built = 0;
  try {
    const made = lower(maker, 0);
    return made.sides === FIRST ? made : undefined;
  } catch (error) {
    if (error instanceof Unsupported) return undefined;
    throw error;
  } finally {
    terms.at = at;
  }
}
