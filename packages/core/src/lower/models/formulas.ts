// Turns a library's formula, and the arguments of one call, into a term. It is lowered like any other expression.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";
import { ANY } from "../../ir/shape.ts";
import type { Term } from "../../ir/term.ts";
import { memoizeByName } from "../../memo.ts";
import { findAll, isRead } from "../../syntax/expressions.ts";
import { blockScope, declare, type Lowering } from "../state.ts";
import { decline, PRIMITIVES } from "./formula-operations.ts";
import { byName, CLASSES } from "./known-libraries.ts";
import type { LibraryModel } from "./model.ts";

const parse = memoizeByName((library: LibraryModel, ts: TypeScript, formula: string) => {
  const file = ts.createSourceFile("formula.js", formula, ts.ScriptTarget.Latest, true);
  const [code] = findAll(ts, file, ts.isArrowFunction);
  if (!code) throw new Error(`Not a formula of ${library.packages.join()}: ${formula}`);
  const reads = findAll(ts, code.body, (node) => isRead(ts, node)).map(({ text }) => text);
  return { parameters: code.parameters.map(({ name }) => name.getText()), reads, body: code.body as ts.Expression };
});

/** A helper of the library, one of its classes, an operation, or else one of the language's globals. */
function valueNamed(ctx: Lowering, library: LibraryModel, name: string): Term {
  const { terms } = ctx;
  const callable = (run: (args: readonly Term[]) => Term): Term =>
    terms.make("function", `formula ${library.packages.join()} ${name}`, [], ANY, {
      invoke: (_receiver, args) => run(args),
    });
  const helper = library.helpers && byName(library.helpers).get(name);
  if (helper) return callable((args) => applyFormula(ctx, library, helper, args));
  const made = CLASSES.find((known) => known.library === library && known.name === name);
  if (made) return callable((args) => terms.make("instance", made.source, args, made.shape));
  const operation = PRIMITIVES.get(name);
  const omitted = terms.constant(undefined);
  if (operation)
    return callable(([first = omitted, second = omitted, third = omitted]) => operation(ctx, first, second, third));
  return name === "NaN" ? terms.constant(NaN) : terms.make("global", name, [], ANY);
}

export function applyFormula(ctx: Lowering, library: LibraryModel, formula: string, args: readonly Term[]): Term {
  const { parameters, reads, body } = parse(library, ctx.ts, formula);
  if (args.length > parameters.length) decline();
  const scope = blockScope(undefined);
  for (const name of reads) {
    const value = parameters.includes(name) ? args[parameters.indexOf(name)] : valueNamed(ctx, library, name);
    declare(ctx, scope, name, value ?? ctx.terms.constant(undefined));
  }
  return ctx.lowerExpression(body, scope);
}
