// Which item types a default order gets wrong, and with what result.
import type ts from "typescript";
import type { Consumer, ConsumerEntry } from "../../consumers.ts";
import { declaredOrigins } from "../../flow/backward/provenance.ts";
import type { Host } from "../../host.ts";
import { builtInOwners, hasFlag, presentMembers } from "../../syntax/types.ts";
import type { DefaultOrderSite } from "../site.ts";

type ItemKind = DefaultOrderSite["itemKind"];
type Fault = Pick<DefaultOrderSite, "itemKind" | "consequence" | "mayBeText">;

const MAX_NESTING = 4;

function kindOf(host: Host, type: ts.Type): ItemKind | undefined {
  const { TypeFlags } = host.ts;
  if (hasFlag(type, TypeFlags.NumberLike)) return "number";
  if (hasFlag(type, TypeFlags.BigIntLike)) return "bigint";
  const isPrimitive = hasFlag(type, TypeFlags.StringLike | TypeFlags.BooleanLike | TypeFlags.ESSymbolLike);
  if (isPrimitive || !hasFlag(type, TypeFlags.Object) || type.getProperties().length === 0) return undefined;
  const printers = builtInOwners(host, type, "toString") ?? [];
  if (printers.includes("Date")) return "date";
  return printers.includes("Array") || printers.includes("ReadonlyArray") ? "tuple" : "object";
}

/** Whether the type has the method other than from `Object`, also under a symbol of that name. */
function defines(type: ts.Type, method = ""): boolean {
  return type.getProperties().some(({ name }) => name === method || name.startsWith(`__@${method}@`));
}

function hasOwnText(host: Host, type: ts.Type): boolean {
  // The standard library does not declare the `toString` of errors and regular expressions.
  if (["stack", "exec"].some((member) => builtInOwners(host, type, member))) return true;
  // Nor does Immutable that of its collections and records.
  const hashCode = type.getProperty("hashCode");
  if (hashCode && declaredOrigins(host, hashCode).some((origin) => origin.package === "immutable")) return true;
  return defines(type, "toString") || defines(type, "toPrimitive") || type.getCallSignatures().length > 0;
}

/** Such as `1 | 2 | 3`, or a small enum. */
function sortsAsText(members: readonly ts.Type[]): boolean {
  const values = members.flatMap((member) => (member.isNumberLiteral() ? member.value : []));
  const texts = values.sort((a, b) => a - b).map(String);
  return values.length === members.length && texts.every((text, index) => (texts[index - 1] ?? "") <= text);
}

function firstElement({ checker }: Host, array: ts.Type): ts.Type | undefined {
  const first = array.getProperty("0");
  return first ? checker.getTypeOfSymbol(first) : array.getNumberIndexType();
}

/** The first member's fault, if every member of the type has one. */
function faultOfAll(
  host: Host,
  type: ts.Type,
  faultOf: (member: ts.Type, kind: ItemKind) => string | undefined,
): Fault | undefined {
  const faults = presentMembers(host, type).map((member) => {
    const itemKind = kindOf(host, member);
    const consequence = itemKind && faultOf(member, itemKind);
    return consequence === undefined || !itemKind ? undefined : { itemKind, consequence };
  });
  return faults.includes(undefined) ? undefined : faults[0];
}

export const AS_TEXT = {
  numeral: '"10" sorts before "2", because they are compared as text',
  number: "10 sorts before 2, because they are compared as text",
  bigint: "10n sorts before 2n, because they are compared as text",
  date: "every Friday sorts before every Monday, because they are compared as text",
  tuple: "[10] sorts before [2], because they are joined and compared as text",
  object: 'they all tie, because each is compared as the text "[object Object]"',
};

function joinedTextFault(host: Host, array: ts.Type, depth: number): string | undefined {
  const first = depth < MAX_NESTING ? firstElement(host, array) : undefined;
  const kind = first && textOrderFault(host, first, depth + 1)?.itemKind;
  if (kind === "number" || kind === "bigint") return AS_TEXT.tuple;
  return kind && "their first elements are not put in order, because they are joined and compared as text";
}

/** What is wrong with comparing such items as text, as `Array.sort` does. */
export function textOrderFault(host: Host, type: ts.Type, depth = 0): Fault | undefined {
  if (sortsAsText(presentMembers(host, type))) return undefined;
  return faultOfAll(host, type, (member, kind) => {
    if (kind === "tuple") return joinedTextFault(host, member, depth);
    return kind === "object" && hasOwnText(host, member) ? undefined : AS_TEXT[kind];
  });
}

/** The same for `number | string`, whose numbers are misordered if a list holds two of them. */
export function mixedOrderFault(host: Host, type: ts.Type): Fault | undefined {
  const members = presentMembers(host, type);
  const others = members.filter((member) => !hasFlag(member, host.ts.TypeFlags.StringLike));
  const areNumbers = others.length < members.length && others.every((member) => kindOf(host, member) === "number");
  return areNumbers && !sortsAsText(others)
    ? { itemKind: "number", consequence: AS_TEXT.number, mayBeText: true }
    : undefined;
}

const NEVER_MATCH = "no two of them can be compared, so a lookup finds the wrong entry or none";
const THROWS = "it throws a TypeError when it compares two of them";

function allTie({ kind, ties }: Consumer): string {
  if (kind !== "collection") return "any two of them tie, so they come out in no useful order";
  return ties === "dropped"
    ? "any two of them count as the same key, so entries are lost or mistaken for each other"
    : "any two of them tie, so a lookup finds the wrong entry";
}

function byIdentity({ kind }: Consumer): string {
  return kind === "collection"
    ? "keys are told apart by identity, so an equal copy is not found and is stored again"
    : "they are ordered by identity, so they come out in no useful order";
}

/** What is wrong with a library's default order for such items. Every library orders primitives well. */
export function libraryOrderFault(
  host: Host,
  type: ts.Type,
  { defaultOrder: order, defaultMethod }: ConsumerEntry,
  consumer: Consumer,
): Fault | undefined {
  return faultOfAll(host, type, (member, kind) => {
    if (kind === "number" || kind === "bigint" || defines(member, defaultMethod)) return undefined;
    if (order === "primitives-only") return THROWS;
    if (kind === "date") return order === "relational-identity" ? byIdentity(consumer) : undefined;
    if (order === "throws") return THROWS;
    const isByIdentity = order === "identity" || order === "relational-identity";
    if (kind === "tuple") return isByIdentity ? byIdentity(consumer) : joinedTextFault(host, member, 0);
    if (hasOwnText(host, member) || (defines(member, "valueOf") && order !== "relational-identity")) return undefined;
    if (isByIdentity) return byIdentity(consumer);
    if (order === "relational-nan") return NEVER_MATCH;
    return order === "relational-strict" ? THROWS : allTie(consumer);
  });
}
