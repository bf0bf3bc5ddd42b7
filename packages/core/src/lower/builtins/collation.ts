// Lowers `localeCompare` and `Intl.Collator`.
import { ANY, isOnly, NUMBER } from "../../ir/shape.ts";
import { NEITHER, type Term } from "../../ir/term.ts";
import { withoutAssumptions } from "../../ir/walk.ts";
import { opaqueCall } from "../calls/opaque.ts";
import { toText } from "../expressions/coercions.ts";
import { constantFields, record } from "../expressions/literal-tables.ts";
import type { Lowering } from "../state.ts";

const COLLATOR_OPTIONS = ["numeric", "sensitivity", "caseFirst", "ignorePunctuation"];

function looksLikeOptions(locale: Term): boolean {
  const value = withoutAssumptions(locale);
  if (value.op === "record") return value.args.some((part) => COLLATOR_OPTIONS.includes(String(part.value)));
  const declaresOption = value.shape.variants.some(
    (variant) => variant.kind === "object" && variant.name !== "Locale" && COLLATOR_OPTIONS.some(variant.field),
  );
  return isOnly(value.shape, "object") && declaresOption;
}

/** `left.localeCompare(right, locale, options)`. The locale changes no law, so it is left out. */
export function collate(ctx: Lowering, left: Term, right: Term, [locale, options]: readonly Term[]): Term {
  const { terms } = ctx;
  if (locale && looksLikeOptions(locale))
    ctx.notes.push({
      kind: "locale-options",
      at: locale.op === "record" && locale.at.frame === ctx.frame ? locale.at : terms.at,
    });
  if (locale && locale.sides !== NEITHER) return terms.unknown("the locale depends on an item");
  const isDefault = !options || (options.op === "const" && options.value === undefined);
  const fields = isDefault ? {} : constantFields(options);
  if (fields && !Object.values(fields).some((value) => typeof value === "bigint")) {
    return terms.builtin("collate", [left, right, terms.constant(JSON.stringify(fields))]);
  }
  const id = `collate${String(options?.key)}`;
  return opaqueCall(ctx, { id, label: "localeCompare", args: [left, right], result: () => NUMBER });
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
