// Lowers `localeCompare` and `Intl.Collator`.
import { DEFAULT_LOCALE, isLanguageTag } from "../../ir/builtins.ts";
import { ANY, isOnly, literalShape, mayBe, NUMBER } from "../../ir/shape.ts";
import { isConst, NEITHER, type Term } from "../../ir/term.ts";
import { withoutAssumptions } from "../../ir/walk.ts";
import { mentions } from "../../syntax/bindings.ts";
import { opaqueCall } from "../calls/opaque.ts";
import { toText } from "../expressions/casts.ts";
import { constantFields, record } from "../expressions/literal-tables.ts";
import { type Lowering, outerValue } from "../state.ts";

const COLLATOR_OPTIONS = ["numeric", "sensitivity", "caseFirst", "ignorePunctuation"];

function looksLikeOptions(locale: Term): boolean {
  const value = withoutAssumptions(locale);
  if (value.op === "record") return value.args.some((part) => COLLATOR_OPTIONS.includes(String(part.value)));
  const declaresOption = value.shape.variants.some(
    (variant) => variant.kind === "object" && variant.name !== "Locale" && COLLATOR_OPTIONS.some(variant.field),
  );
  return isOnly(value.shape, "object") && declaresOption;
}

/** The locale to collate in. One that is captured changes no law, so the default stands in for it. */
function localeOf(ctx: Lowering, given: Term | undefined): Term {
  const { terms } = ctx;
  if (given && given.sides !== NEITHER) return given;
  const tags = (given?.op === "list" ? given.args : [given]).map((tag) => tag?.value);
  const bad = tags.find((tag) => typeof tag === "string" && !isLanguageTag(tag));
  if (typeof bad === "string") ctx.notes.push({ kind: "bad-locale", at: terms.at, tag: bad });
  return terms.constant(bad === undefined && typeof tags[0] === "string" ? tags[0] : DEFAULT_LOCALE);
}

/** `left.localeCompare(right, locale, options)`. */
export function collate(ctx: Lowering, left: Term, right: Term, [locale, options]: readonly Term[]): Term {
  const { terms } = ctx;
  if (locale && looksLikeOptions(locale))
    ctx.notes.push({
      kind: "locale-options",
      at: locale.op === "record" && locale.at.frame === ctx.frame ? locale.at : terms.at,
    });
  const isOfItem = locale !== undefined && locale.sides !== NEITHER;
  const isDefault = !options || isConst(options, undefined);
  const fields = isDefault ? {} : constantFields(options);
  const isPlain = fields && !Object.values(fields).some((value) => typeof value === "bigint");
  if (isOfItem && !(isPlain && (isOnly(locale.shape, "string") || mayBe(locale.shape, "any"))))
    return terms.unknown("the locale depends on an item");
  if (!locale || isConst(locale, undefined) || (locale.op === "list" && locale.args.length === 0))
    ctx.notes.push({ kind: "host-locale", at: terms.at });
  const tag = localeOf(ctx, locale);
  if (isPlain) return terms.builtin("collate", [left, right, terms.constant(JSON.stringify(fields)), tag]);
  const id = `collate${String(options?.key)}`;
  return opaqueCall(ctx, { id, label: "localeCompare", args: [left, right], result: () => NUMBER });
}

/** Turkish is where the two ways to change case differ. */
const USER_LOCALES = literalShape(DEFAULT_LOCALE, "tr");

/** The locale argument for `toLocaleLowerCase`. It matters only in a function that also calls `toLowerCase`. */
export function caseLocale(ctx: Lowering, method: string, given: Term | undefined): Term[] {
  const tag = given?.sides === NEITHER ? localeOf(ctx, given) : undefined;
  const code = ctx.ts.findAncestor(ctx.terms.at.node, ctx.ts.isFunctionLike);
  if (!code || !mentions(ctx.ts, code, method.replace("Locale", ""))) return [];
  if (!given || isConst(given, undefined)) return [outerValue(ctx, "locale", "the user's locale", USER_LOCALES)];
  return tag ? [tag] : [];
}

export function collator(ctx: Lowering, settings: readonly Term[]): Term {
  const { terms } = ctx;
  const asText = (term = terms.constant(undefined)): Term =>
    isOnly(term.shape, "string") && term.shape.variants.length === 1 ? term : toText(ctx, term);
  const invoke = (_receiver: Term | undefined, [left, right]: readonly Term[]): Term =>
    collate(ctx, asText(left), asText(right), settings);
  const compare = terms.make("function", "collator", settings, ANY, { invoke, label: "compare" });
  return record(ctx, "object", [[terms.constant("compare"), compare]]);
}
