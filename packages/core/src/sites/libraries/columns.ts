// Reads a table's column definition: whether an object is one, and which cell it sorts by.
import type ts from "typescript";
import { pathReadBy } from "../../flow/access-paths.ts";
import { holdersOf } from "../../flow/holders.ts";
import type { Host, TypeScript } from "../../host.ts";
import { asMethodCall, lastName, literalText, membersOf, parentOf, unwrap } from "../../syntax/nodes.ts";
import type { ColumnCell } from "../site.ts";
import type { Value } from "./handed-over.ts";

/** The value under another key of the object literal that has this member. */
export function optionBeside(ts: TypeScript, member: ts.Node, key: string): Value | undefined {
  const value = membersOf(ts, member.parent).get(key);
  return value && unwrap(ts, value);
}

const COLUMN_KEYS = /^(?:dataIndex|accessor(?:Key|Fn)?|header(?:Name)?|Header|colId|sortable|valueGetter)$/;
const COLUMN_NAME =
  /(?:^(?:col|column|header)|Col|Column|Header|(?:^|_)(?:COL|COLUMN|HEADER))(?:s|S|_?(?:Def|DEF|Definition)[sS]?)?$/;

/** By syntax alone: the member's object has a key that only columns have, or is kept under a name such as `columns`. */
export function isInColumn(ts: TypeScript, member: ts.Node): boolean {
  const { parent } = member;
  if (!ts.isObjectLiteralExpression(parent)) return false;
  const keys = parent.properties.map(({ name }) => lastName(ts, name) ?? "");
  const isLabelledField = keys.includes("field") && (keys.includes("title") || keys.includes("label"));
  const holder = holdersOf(ts, parent).find(({ name }) => name !== undefined);
  return isLabelledField || keys.some((key) => COLUMN_KEYS.test(key)) || COLUMN_NAME.test(holder?.name ?? "");
}

/** Undefined if the column turns `sortUndefined` off, which is on by default. */
export function cellSettledBy(host: Host, member: ts.Node): ColumnCell | undefined {
  const { ts } = host;
  if (optionBeside(ts, member, "sortUndefined")?.kind === ts.SyntaxKind.FalseKeyword) return undefined;
  const helper = asMethodCall(ts, parentOf(ts, member.parent));
  const accessor =
    helper?.method === "accessor"
      ? helper.arguments[0]
      : (optionBeside(ts, member, "accessorFn") ?? optionBeside(ts, member, "accessorKey"));
  const key = literalText(ts, accessor);
  return {
    id: literalText(ts, optionBeside(ts, member, "id")) ?? key?.replaceAll(".", "_"),
    path: key?.split(".") ?? pathReadBy(host, accessor),
  };
}
