// Finds a Map that is read with brackets, which gives `undefined` for every key.
import type ts from "typescript";
import { type Candidate, choice } from "../../edits/candidate.ts";
import { overwrite } from "../../edits/source/code.ts";
import { isSameReference } from "../../flow/access-paths.ts";
import { methodOf } from "../../flow/direct-uses.ts";
import { mentionsOf } from "../../flow/mentions.ts";
import { usesOf } from "../../flow/uses.ts";
import { changesToName } from "../../flow/writes.ts";
import type { Host } from "../../host.ts";
import { mayBe } from "../../ir/shape.ts";
import { argOf, isOneSided, NEITHER, type Term } from "../../ir/term.ts";
import { reachable } from "../../ir/walk.ts";
import { shown } from "../../report/names.ts";
import { findAll } from "../../syntax/expressions.ts";
import type { OwnFault } from "./rule.ts";

/** By its type, or else by the methods that are called on it. One that is also written with brackets works as an object. */
function isMap(host: Host, table: Term, written: ts.Expression): boolean {
  // It may be reached by many paths, so a write to anything of its name counts.
  if (changesToName(host.ts, written).some(({ kind }) => kind === "assigns")) return false;
  if (!mayBe(table.shape, "any"))
    return table.shape.variants.every((it) => /^(Readonly|Weak)?Map$/.test(it.type?.getSymbol()?.name ?? ""));
  const methods = mentionsOf(host, written).flatMap((it) => usesOf(host, it).flatMap((use) => methodOf(use) ?? []));
  return methods.includes("keys") && methods.some((name) => /^(get|set|has)$/.test(name));
}

export function bracketedMapIn(host: Host, key: Term): OwnFault | undefined {
  for (const read of reachable(key)) {
    const { node } = read.at;
    if (read.op !== "get" || !isOneSided(read) || !host.ts.isElementAccessExpression(node)) continue;
    if (argOf(read, 0).sides === NEITHER && isMap(host, argOf(read, 0), node.expression))
      return { messageId: "bracketedMap", data: { read: shown(node) }, at: read.at };
  }
  return undefined;
}

export function readsByGet(host: Host, { at: { node } }: OwnFault): Candidate[] {
  const { ts } = host;
  if (!ts.isElementAccessExpression(node)) return [];
  const edits = findAll(ts, ts.findAncestor(node, ts.isFunctionLike) ?? node, ts.isElementAccessExpression)
    .filter(({ expression }) => isSameReference(host, expression, node.expression))
    .map((it) =>
      overwrite(
        it,
        `${it.expression.getText()}${it.questionDotToken ? "?" : ""}.get(${it.argumentExpression.getText()})`,
      ),
    );
  return [choice("Read the Map with `get`", [edits])];
}
