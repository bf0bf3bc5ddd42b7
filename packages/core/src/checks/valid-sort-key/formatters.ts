// Stands in for the calls that turn a date or a number into text for people to read.
import type ts from "typescript";
import { valueOf } from "../../flow/names.ts";
import type { Host } from "../../host.ts";
import { isOnly } from "../../ir/shape.ts";
import { NEITHER, type Term } from "../../ir/term.ts";
import { memoize } from "../../memo.ts";
import { asMethodCall, isUndefined, lastName, unwrap } from "../../syntax/nodes.ts";
import { dateWriter } from "./date-patterns.ts";

export type Formatter = { readonly value: Term } & (
  | { readonly takes: "date"; readonly write: (value: Date) => string }
  | { readonly takes: "number"; readonly write: (value: number) => string }
);

/** Stands for the user's locale, so that no result depends on the machine's. */
const USUAL_LOCALE = "en-US";

export const asDateString = (date: Date): string =>
  date.toUTCString().replace(/^(\w+), (\d+) (\w+) (\d+).*/, "$1 $3 $2 $4");

function literalOptions(host: Host, given: ts.Expression | undefined): Record<string, unknown> | undefined {
  const { ts } = host;
  if (!given || isUndefined(ts, given)) return {};
  const literal = valueOf(host, given, "program");
  if (!ts.isObjectLiteralExpression(literal)) return undefined;
  const options: Record<string, unknown> = {};
  for (const member of literal.properties) {
    const name = lastName(ts, member.name);
    if (name === "timeZone") continue;
    if (name === undefined || !ts.isPropertyAssignment(member)) return undefined;
    const value = unwrap(ts, member.initializer);
    if (ts.isLiteralExpression(value)) options[name] = ts.isNumericLiteral(value) ? Number(value.text) : value.text;
    else if (/^(true|false)$/.test(value.getText())) options[name] = value.getText() === "true";
    else return undefined;
  }
  return options;
}

function localeFormatter(
  host: Host,
  value: Term,
  method: string,
  [locale, given]: readonly ts.Expression[],
): Formatter | undefined {
  const options = literalOptions(host, given);
  const tag = locale && valueOf(host, locale, "program");
  if (!options || (tag && host.ts.isArrayLiteralExpression(tag) && tag.elements.length > 0)) return undefined;
  const locales = [...(tag && host.ts.isStringLiteralLike(tag) ? [tag.text] : []), USUAL_LOCALE];
  if (method === "NumberFormat" || (method === "toLocaleString" && isOnly(value.shape, "number")))
    return { value, takes: "number", write: (number) => number.toLocaleString(locales, options) };
  if (method === "toLocaleString" && !isOnly(value.shape, "date")) return undefined;
  const inUtc = { ...options, timeZone: "UTC" };
  const write = (date: Date): string =>
    method === "DateTimeFormat"
      ? new Intl.DateTimeFormat(locales, inUtc).format(date)
      : date[method as "toLocaleString"](locales, inUtc);
  return { value, takes: "date", write: (date) => write(date).replace(/\s/g, " ") };
}

/** `new Intl.DateTimeFormat(…).format(value)`, with the formatter made there or in a variable. */
function intlFormatter(host: Host, value: Term, receiver: ts.Expression): Formatter | undefined {
  const { ts } = host;
  const made = valueOf(host, receiver, "program");
  if (!ts.isNewExpression(made) && !ts.isCallExpression(made)) return undefined;
  const name = /^Intl\.(DateTimeFormat|NumberFormat)$/.exec(made.expression.getText())?.[1];
  return name === undefined ? undefined : localeFormatter(host, value, name, made.arguments ?? []);
}

export const formatterOf = memoize((term: Term, host: Host): Formatter | undefined => {
  const { ts } = host;
  const [value, other] = term.op === "opaque" ? term.args.filter(({ sides }) => sides !== NEITHER) : [];
  const call = term.at.node;
  if (!value || other || !ts.isCallExpression(call)) return undefined;
  const name = lastName(ts, call.expression) ?? "";
  // A key helper that was not followed has the same name, and may do anything.
  if (term.name.startsWith("#f")) return undefined;
  if (name === "toDateString") return { value, takes: "date", write: asDateString };
  if (name === "toUTCString") return { value, takes: "date", write: (date) => date.toUTCString() };
  if (/^toLocale(Date|Time)?String$/.test(name)) return localeFormatter(host, value, name, call.arguments);
  if (!/^(format|toFormat|lightFormat|formatDate|formatInTimeZone)$/.test(name)) return undefined;
  const pattern = term.args.findLast((arg) => typeof arg.value === "string")?.value;
  const receiver = asMethodCall(ts, call)?.receiver;
  if (typeof pattern !== "string") return receiver && intlFormatter(host, value, receiver);
  const write = dateWriter(pattern, name === "format" && term.detail.isMethod === true);
  return write && { value, takes: "date", write };
});
