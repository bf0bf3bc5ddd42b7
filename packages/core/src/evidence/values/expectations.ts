// Which unusual values a comparator has to expect, by its own tests and by the policy.
import type { Plain } from "../../ir/builtins.ts";
import { isBuiltin, isCrossProduct, isInequality, isSubtraction } from "../../ir/operators.ts";
import { isOfLiterals, isOnly, mayBe, type Primitive, type Variant, withoutMissing } from "../../ir/shape.ts";
import { DYNAMIC_STEP, ELEMENT_STEP, slotsDenoted } from "../../ir/slots.ts";
import { argOf, BOTH, NEITHER, type Term } from "../../ir/term.ts";
import { bareKeyOf, withoutAssumptions } from "../../ir/walk.ts";
import { hasUse, type Hints, isParse } from "../comparator/hints.ts";
import type { Evidence, Policy } from "../evidence.ts";
import { contradictedClaims, hidesGap, isMadeMissing, isShownGap, isTypeTestedOnOneSide } from "./claims.ts";

const ROUNDING_ERROR = 1e-9;
/** Text that `Number` takes only by a quirk: `""` and `"07"`. */
const ODD_NUMERAL = /^(0\d|$)/;
const MAY_GIVE_NAN = /^(\/|%|\*\*|Math\.(pow|sqrt|log\w*|exp))$/;

export const isInvalid = (value: unknown): boolean =>
  typeof value === "number" ? !Number.isFinite(value) : value instanceof Date && Number.isNaN(value.getTime());

/** Text or a list, as stored. Subtracting a piece that was cut out of it is a way to parse it. */
function isTypedText(term: Term): boolean {
  const value = withoutAssumptions(term);
  if (isBuiltin(value, /^text\.trim/)) return isTypedText(argOf(value, 0));
  if (isBuiltin(value, /Case$|^date\.to(ISO|UTC|Date)String$/)) return true;
  const isText = (variant: Variant): boolean =>
    variant.kind === "literal"
      ? typeof variant.value !== "number"
      : variant.kind === "list" || (variant.kind === "string" && !variant.numeric);
  return slotsDenoted(value).length > 0 && value.shape.variants.every(isText);
}

/** Gives the branch from which a term got its value, on the pair that is being compared. */
export type SourceOf = (term: Term) => Term;

export class Expectations {
  readonly #evidence: Evidence;
  readonly #policy: Policy;
  readonly #hints: Hints;

  readonly #comparator: Term;
  #contradicted: ReadonlySet<number> | undefined;

  constructor(evidence: Evidence, hints: Hints, comparator: Term) {
    this.#comparator = comparator;
    this.#evidence = evidence;
    this.#policy = evidence.policy;
    this.#hints = hints;
  }

  get mayFailToRead(): boolean {
    return this.#policy.restriction === undefined;
  }

  /** Whether a look-up may find nothing. */
  failedLookUp(term: Term): boolean {
    const mayRunOut = term.detail.inLoop === true && (this.#hints.expectsUnevenLengths || this.#policy.isPotential);
    // `(a as any).size`, on a member of a union that has no `size`.
    const isBehindCast =
      term.op === "get" && term.name !== ELEMENT_STEP && argOf(term, 0).op === "assume" && this.#policy.isPotential;
    if (mayRunOut || isBehindCast || this.#hints.testsMissing(term) || isShownGap(term, this.#evidence)) return true;
    if (term.detail.inLoop) this.#policy.reliesOn("look-ups-succeed", slotsDenoted(term)[0]);
    return false;
  }

  /** Whether a read or call may be made on a missing value, and so throw. */
  missingReceiver(term: Term): boolean {
    if (argOf(term, 0).sides === NEITHER) return false;
    const isVouchedFor = this.#policy.holds("reads-do-not-throw") && this.#evidence.vouchesForReceiver(term);
    return !(isVouchedFor && this.#policy.reliesOn("reads-do-not-throw"));
  }

  /** Whether the value behind a `!` or a cast may be other than it claims. */
  wrongClaim(claim: Term): boolean {
    if (claim.name === "narrowed") return false;
    this.#contradicted ??= contradictedClaims(this.#comparator);
    return (
      !this.#policy.holds("true-assertions") ||
      this.#contradicted.has(bareKeyOf(claim)) ||
      hidesGap(claim, this.#evidence) ||
      isMadeMissing(claim, this.#evidence, this.#hints)
    );
  }

  /** Whether the value behind a cast may be there, but of another kind. */
  wrongKind(claim: Term): boolean {
    return this.wrongClaim(claim) || isTypeTestedOnOneSide(claim, this.#hints);
  }

  /** Whether arithmetic may meet an object here. Of the fields that a key may name, callers need not pass every one. */
  objectAsNumber(operand: Term, sourceOf: SourceOf): boolean {
    const { op, name, args, shape } = sourceOf(operand);
    const isChosenField = op === "get" && name === DYNAMIC_STEP && args[1]?.sides === NEITHER;
    return !isChosenField || isOnly(withoutMissing(shape), "object") || !this.#policy.reliesOn("true-assertions");
  }

  /** Whether a library may be given text that it throws on. */
  refusedText({ name, args }: Term): boolean {
    const slots = name === "version.key" ? args.flatMap((arg) => slotsDenoted(arg)) : [];
    return slots.some((slot) => hasUse(this.#hints.of(slot), "maybe-version"));
  }

  /** Whether an operator may meet these two values. */
  operands(term: Term, left: Primitive, right: Primitive): boolean {
    // Untyped values that are weighed against each other are of one kind, though each was inferred alone.
    const isMixed = typeof left !== typeof right && left != null && right != null;
    if (isMixed && isInequality(term))
      return !term.args.every((arg) => arg.sides !== NEITHER && mayBe(arg.shape, "any"));
    return !(isCrossProduct(term) && (left === 0 || right === 0) && this.#policy.reliesOn("nonzero-factors"));
  }

  /** Whether a finite result is more than what is left of a rounding error. */
  remainder({ name }: Term, left: Primitive, result: number): boolean {
    const mayCancel = typeof left === "number" && !Number.isInteger(result) && (name === "-" || name === "+");
    return !(
      mayCancel &&
      Math.abs(result) < Math.abs(left) * ROUNDING_ERROR &&
      this.#policy.reliesOn("exact-arithmetic")
    );
  }

  /** Whether an operation on these values may give NaN, an infinity or an invalid date. */
  invalidResult(term: Term, args: readonly unknown[], sourceOf: SourceOf): boolean {
    if (!this.#policy.holds("parsing-succeeds") || this.#hints.testsNaN(term)) return true;
    if (isSubtraction(term) && term.sides === BOTH && term.args.every(isTypedText)) return true;
    // A variable that a search or a `switch` fills is taken to be filled.
    if (args.includes(undefined) && term.args.some((arg) => sourceOf(arg).detail.unassigned)) return false;
    const isInherited = args.some((arg) => arg === undefined || isInvalid(arg));
    return isInherited || (isParse(term) && sourceOf(argOf(term, 0)).op === "const");
  }

  /** The same for a proof, which has no values in hand. */
  anyInvalidResult(term: Term): boolean {
    if (this.refusedText(term) || term.name === "refuse" || term.name === "version.valid") return true;
    const parses = isParse(term);
    if (parses && term.args[0]?.op === "cond") return true;
    const mayFail = parses || MAY_GIVE_NAN.test(term.name);
    return mayFail && (!this.#policy.holds("parsing-succeeds") || this.#hints.testsNaN(term));
  }

  /** Whether a built-in may give this result: a value that a literal list does not name, or a number by a quirk. */
  builtinResult(term: Term, [first]: readonly Plain[], result: Plain, sourceOf: SourceOf): boolean {
    if (this.#policy.isPotential) return true;
    if (term.name === "Number") {
      const isQuirk = typeof first === "string" && ODD_NUMERAL.test(first);
      return !isQuirk || this.#hints.testsNaN(term) || sourceOf(argOf(term, 0)).op === "const";
    }
    if (term.name !== "seq.indexOf" || result !== -1 || argOf(term, 0).op !== "list") return true;
    return this.#hints.testsMissing(term) || isOfLiterals(argOf(term, 1).shape);
  }
}
