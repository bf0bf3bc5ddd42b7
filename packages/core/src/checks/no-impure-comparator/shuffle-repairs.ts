// `sort(() => Math.random() - 0.5)`, which is meant as a shuffle.
import { asMethodCall } from "../../syntax/nodes.ts";
import { nothingToCheck } from "../../edits/candidate.ts";
import { canSortCopy } from "../../edits/safety/in-place.ts";
import type { Generator } from "../../edits/scene.ts";
import { indentOf, indentStepOf, lineEndOf, startsLine } from "../../edits/source/layout.ts";
import { typeAt } from "../../syntax/types.ts";

const COIN = /^(Math\.random\(\)-0?\.5|0?\.5-Math\.random\(\))$/;

export const shuffles: Generator = ({ ts, host, site: { handover, comparator, consumer }, code }) => {
  if (!handover || !ts.isCallExpression(handover) || !ts.isPropertyAccessExpression(handover.expression)) return [];
  const method = asMethodCall(ts, handover);
  const isCoin = comparator === code && COIN.test(code.body.getText().replace(/[\s{};]|return/g, ""));
  if (!method || !isCoin || !/^Array\.(sort|toSorted)$/.test(consumer.name)) return [];
  const { checker } = host;
  const type = checker.getNonNullableType(typeAt(checker, method.receiver));
  const isPlainList = checker.isArrayType(type) || Boolean(type.flags & ts.TypeFlags.Any);
  const dot = handover.expression.getChildAt(1);
  if (!isPlainList || !canSortCopy(host, handover, method.receiver)) return [];
  const gap = lineEndOf(dot) + indentOf(dot) + (startsLine(dot) ? "" : indentStepOf(dot));
  const steps = [
    `${dot.getText()}map((item) => ({ item, key: Math.random() }))`,
    ".sort((a, b) => a.key - b.key)",
    ".map(({ item }) => item)",
  ];
  const text = (startsLine(dot) ? "" : gap) + steps.join(gap);
  return [
    {
      description: "Shuffle a copy, by one random key for each item",
      spellings: [[{ start: dot.getStart(), end: handover.end, text }]],
      standing: "choice",
      check: nothingToCheck,
    },
  ];
};
