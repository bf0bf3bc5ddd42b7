// Reads a stray field from the other item, and moves collation options out of the locale's place.
import { choice, quote } from "../../edits/candidate.ts";
import type { Generator } from "../../edits/scene.ts";
import { codeOf, insert, merged, overwrite, rangeOf, replace } from "../../edits/source/code.ts";
import { editedText, findAll } from "../../syntax/expressions.ts";
import { contains, unwrap } from "../../syntax/nodes.ts";
import { straysOf } from "./stray-operands.ts";

/** `b.nick ?? a.serial`: only the name of the item changes. */
export const strayReads: Generator = ({ ts, code, operands, request: { fault } }) => {
  const reads = (fault.term ? straysOf(fault.term) : []).map(({ read }) => read.at.node);
  const sets = reads.map((read) => {
    const item = contains(code, read) ? operands.references(read).find(ts.isIdentifier) : undefined;
    const other = item && operands.mirror(item);
    return other ? [overwrite(item, other.text)] : [];
  });
  const [[first], [edits]] = [reads, sets];
  if (!first || !edits) return [];
  const description = `Read ${quote(editedText(first, edits))} in place of ${quote(first.getText())}`;
  return [choice(description, [merged(sets)])];
};

/** The options start to count, so some pairs move. */
export const localeOptions: Generator = ({ ts, code, request: { node } }) => {
  const found = findAll(ts, code.body, ts.isCallExpression).findLast(
    (it) => it.expression.getText().endsWith("localeCompare") && contains(it, node),
  );
  const [, options, extra] = found?.arguments ?? [];
  if (!options || extra) return [];
  // A cast to the locale's type no longer fits.
  const isCastToLocale = ts.isAsExpression(options) && options.type.kind !== ts.SyntaxKind.AnyKeyword;
  const uncast = isCastToLocale ? [replace(ts, options, codeOf(ts, unwrap(ts, options)))] : [];
  const spellings = [[insert(rangeOf(options).start, "undefined, "), ...uncast]];
  return [choice("Use the default locale, and pass the options after it", spellings, { addsTies: true })];
};
