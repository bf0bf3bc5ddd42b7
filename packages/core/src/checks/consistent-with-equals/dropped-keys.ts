// Finds distinct keys that a sorted set takes for one, where the key has no `equals` and no typed id.
import type ts from "typescript";
import type { Consumer } from "../../consumers.ts";
import { NOTHING_UNIQUE } from "../../evidence/evidence.ts";
import { isIdName } from "../../evidence/values/names.ts";
import { valuesGivenTo } from "../../flow/definitions.ts";
import { variableOf } from "../../flow/names.ts";
import type { Host } from "../../host.ts";
import { asLookUp } from "../../ir/operators.ts";
import { ANY, isOnly, mayBe, NEVER, type Shape } from "../../ir/shape.ts";
import { childSlot, ITEM_SLOT, lastStep, overlap, slotsUsed } from "../../ir/slots.ts";
import { isOneSided, NEITHER, type Term } from "../../ir/term.ts";
import { hasMissingCell } from "../../ir/traces.ts";
import { reachable, withoutAssumptions } from "../../ir/walk.ts";
import { equalityByField } from "../../lower/equality.ts";
import type { LoweredSite } from "../../lower/lowered-site.ts";
import { atUse } from "../../report/blame.ts";
import { witnessOf } from "../../report/witness.ts";
import { pairClause } from "../../report/wording.ts";
import { trace } from "../../search/explore/trace.ts";
import { findPair } from "../../search/find-pair.ts";
import { Search } from "../../search/search.ts";
import { isInProgram } from "../../syntax/bindings.ts";
import { hasNode } from "../../syntax/expressions.ts";
import { isFunctionLiteral, isIncrement, lastName } from "../../syntax/nodes.ts";
import { propertyNames } from "../../syntax/type-order.ts";
import { hasWord } from "../../syntax/words.ts";
import { clashWithEquals, lossIn } from "./clashes.ts";
import type { OwnFault } from "./rule.ts";

/** A field that may tell apart two keys that tie. */
function ignoredField(
  { host, evidence, operands }: LoweredSite,
  result: Term,
): { name: string; shape: Shape } | undefined {
  const [key, other] = operands[0].shape.variants;
  if (key?.kind !== "object" || other || !key.type) return undefined;
  const compared = [...slotsUsed(result)];
  const names = propertyNames(key.type);
  if (names.some((name) => /^(?:is)?eq/i.test(name))) return undefined;
  // In plain JavaScript `this.id = id` has no type, and is an id all the same.
  const id = host.settings.identityFields.find((name) => mayBe(key.field(name) ?? NEVER, "any"));
  if (id !== undefined) return { name: id, shape: ANY };
  if (evidence.policy.reliesOn("compared-fields-identify") || compared.some((slot) => isIdName(lastStep(slot))))
    return undefined;
  return names.flatMap((name) => {
    const shape = compared.some((slot) => overlap(slot, childSlot(ITEM_SLOT, name))) ? undefined : key.field(name);
    const isStored = shape && !key.isDerived(name) && (isOnly(shape, "string") || isOnly(shape, "number"));
    return isStored ? { name, shape } : [];
  })[0];
}

const NUMBERING =
  /^(?:order|ordering|ordinal|index|indexe|indice|idx|position|po|rank|ranking|sequence|seq|serial|slot|offset|id|uuid|key|preorder|postorder)s?$/;

/** `order`, `indexOf` and `positionById` number their keys, and `scoreById` does not. */
const isNumberingName = (name: string): boolean =>
  hasWord(name.replace(/(?<=.)(?:By|For|Per|_by_|_BY_)[A-Z_a-z]*$/, ""), NUMBERING);

/** `next++`, `table.size`, a loop's counter or the index that a callback is given. */
function isCounter(host: Host, node: ts.Node, table: string | undefined): boolean {
  const { ts } = host;
  if (isIncrement(ts, node)) return ts.isIdentifier(node.operand) || ts.isPropertyAccessExpression(node.operand);
  if (ts.isPropertyAccessExpression(node)) return node.name.text === "size" && lastName(ts, node.expression) === table;
  const isKey = ts.isElementAccessExpression(node.parent) && node.parent.argumentExpression === node;
  const declaration = ts.isIdentifier(node) && !isKey ? variableOf(host, node) : undefined;
  if (!declaration || declaration === node.parent) return false;
  const { parent } = declaration;
  return isFunctionLiteral(ts, parent)
    ? ts.isCallExpression(parent.parent) && parent.parameters.length > 1 && parent.parameters.at(-1) === declaration
    : ts.isForStatement(parent.parent);
}

/** Whether the code that fills the table gives each key a number of its own. */
function isFilledByCounter(host: Host, table: ts.Node): boolean {
  const { ts } = host;
  const values = valuesGivenTo(host, table, ({ kind }) => kind === "sets" || kind === "assigns");
  return values.some((value) => hasNode(ts, value, (node) => isCounter(host, node, lastName(ts, table))));
}

/** For `table.get(key)` or `table[key]`, where the key is an operand. */
function tableOf(term: Term): Term | undefined {
  const lookUp = asLookUp(term);
  return lookUp && withoutAssumptions(lookUp.key).op === "item" ? withoutAssumptions(lookUp.table) : undefined;
}

function restsOnSharedValues(host: Host, result: Term): boolean {
  const { ts } = host;
  const parts = reachable(result, (term) => (term.sides === NEITHER || tableOf(term) ? [] : term.args));
  const tables = parts.flatMap((term) => tableOf(term) ?? []);
  const mayTellApart = (term: Term): boolean =>
    isOneSided(term) &&
    !tableOf(term) &&
    (term.op === "item" || term.op === "opaque" || (term.op === "get" && isNumberingName(term.name)));
  const numbersKeys = ({ at: { node }, detail, name }: Term): boolean => {
    const isNamed = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
    return (
      isNumberingName(lastName(ts, node) ?? detail.label ?? name) ||
      (isNamed && isInProgram(host, node) && isFilledByCounter(host, node))
    );
  };
  return tables.length > 0 && !parts.some(mayTellApart) && !tables.some(numbersKeys);
}

/** `(a, b) => goals.get(a) - goals.get(b)` */
function tieOnLookUp(lowered: LoweredSite, result: Term, consumer: Consumer): OwnFault | undefined {
  const { terms, operands, evidence } = lowered;
  const test = terms.and(terms.signTest("===", result), terms.not(terms.binary("===", ...operands)));
  const search = new Search(lowered, test, { ...evidence, uniqueness: NOTHING_UNIQUE });
  // Two keys that the table lacks would tie too, but may never be stored.
  const tied = findPair(search, { test, accepts: (found) => !hasMissingCell(found) });
  if (!tied) return undefined;
  const data = {
    cause: "Only a looked-up value is compared",
    pair: pairClause(tied),
    reason: "they are different keys",
    consequence: lossIn(consumer),
    advice: "Break ties on the keys themselves.",
  };
  const witness = { ...witnessOf(tied), calls: witnessOf(trace(search, result, tied)).calls };
  return { messageId: "tiesUnequal", data, at: atUse(result.at), term: result, trace: tied, witness };
}

export function droppedKeysIn(lowered: LoweredSite, result: Term, consumer: Consumer): OwnFault | undefined {
  const { host, terms, operands } = lowered;
  if (restsOnSharedValues(host, result)) return tieOnLookUp(lowered, result, consumer);
  const field = ignoredField(lowered, result);
  if (!field) return undefined;
  const { name, shape } = field;
  const read = (operand: Term): Term => terms.field(operand, name, shape);
  return clashWithEquals(lowered, result, equalityByField(terms, operands, name, read), consumer);
}
