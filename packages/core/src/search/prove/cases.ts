// Evaluates a term for all the pairs that agree on some answers, with no values picked.
import { applyOperator, comparedKey, EQUALITY, keepsSign, nullTested, RELATIONAL } from "../../ir/operators.ts";
import { isOnly, mayBe } from "../../ir/shape.ts";
import { argOf, BOTH, FIRST, NEITHER, SECOND, type Term } from "../../ir/term.ts";
import { bareKeyOf, isFunctionOf } from "../../ir/walk.ts";

const TOPICS = ["key", "test", "flag", "factor"] as const;

/**
 * What has to be known of a pair before a term has a value, with its possible answers.
 * - `key`: how the first operand's key stands to the second's: -1, 0 or 1.
 * - `test`: the sides on which a term of one operand is true.
 * - `flag`: whether a captured value is true: `BOTH` or `NEITHER`.
 * - `factor`: the sign of a captured number.
 */
export class CaseQuestion {
  readonly topic: (typeof TOPICS)[number];
  readonly term: Term;
  readonly id: number;

  constructor(topic: CaseQuestion["topic"], term: Term) {
    this.topic = topic;
    this.term = term;
    this.id = bareKeyOf(term) * TOPICS.length + TOPICS.indexOf(topic);
  }
}

export interface Fact {
  readonly question: CaseQuestion;
  readonly answer: number;
}

/** Stands for a number of which only the sign is known. */
const SOME = Infinity;

/** `undefined`: no answer about keys and tests would settle it. */
export type Abstract = number | boolean | "throw" | "cut" | CaseQuestion | undefined;

const isValue = (value: Abstract): value is number | boolean => typeof value === "number" || typeof value === "boolean";

/** All the pairs of which some facts hold. Terms are evaluated for all of them at once, with no values picked. */
export class Case {
  readonly facts: readonly Fact[];
  readonly #isBoolean: (term: Term) => boolean;
  readonly #values = new Map<number, Abstract>();

  constructor(facts: readonly Fact[], isBoolean: (term: Term) => boolean) {
    this.facts = facts;
    this.#isBoolean = isBoolean;
  }

  where(question: CaseQuestion, answer: number): Case {
    return new Case([...this.facts, { question, answer }], this.#isBoolean);
  }

  /** The first part of a term that the facts do not take these pairs past. */
  follow(root: Term): Term {
    let term = root;
    while (term.op === "cond") {
      const truth = this.truth(argOf(term, 0));
      if (typeof truth !== "boolean") break;
      term = argOf(term, truth ? 1 : 2);
    }
    return term;
  }

  value(term: Term): Abstract {
    if (term.op === "const") {
      const { value } = term;
      return typeof value === "boolean" || (typeof value === "number" && Number.isFinite(value)) ? value : undefined;
    }
    if (!this.#values.has(term.key)) this.#values.set(term.key, this.#compute(term));
    return this.#values.get(term.key);
  }

  truth(term: Term): Abstract {
    if (term.op === "const") return Boolean(term.value);
    if (term.op === "not") {
      const inner = this.truth(argOf(term, 0));
      return isValue(inner) ? !inner : inner;
    }
    if (term.sides !== BOTH && term.op !== "abort") {
      const sides = this.#answer(term.sides === NEITHER ? "flag" : "test", term);
      if (typeof sides === "number") return (sides & (term.sides || BOTH)) !== 0;
      return this.#isRuledOut(term) ? false : sides;
    }
    if (term.op === "cond") {
      const truth = this.#truthOfTest(term);
      return isValue(truth) ? this.truth(argOf(term, truth ? 1 : 2)) : truth;
    }
    const value = this.value(term);
    return isValue(value) ? Boolean(value) : value;
  }

  /** Remembered, since `x || y` has `x` as both its test and a branch. */
  #truthOfTest(cond: Term): Abstract {
    const test = argOf(cond, 0);
    if (!this.#values.has(~test.key)) this.#values.set(~test.key, this.truth(test));
    return this.#values.get(~test.key);
  }

  #answer(topic: CaseQuestion["topic"], term: Term): number | CaseQuestion {
    const question = new CaseQuestion(topic, term);
    for (const fact of this.facts) if (fact.question.id === question.id) return fact.answer;
    return question;
  }

  /** `x === 0` or `x == null`, once `x` is known to be truthy. */
  #isRuledOut(test: Term): boolean {
    const [subject, constant] = test.args;
    const isFalsy = test.name === "===" ? constant?.op === "const" && !constant.value : nullTested(test);
    return !!isFalsy && subject !== undefined && subject.sides !== NEITHER && this.truth(subject) === true;
  }

  /** The value of a comparison of keys that were not asked about, if the other answers give it. */
  #implied(comparison: Term, key: Term): number | boolean | undefined {
    const last = this.facts.at(-1);
    if (!last) return undefined;
    if (comparison.name === "===" && differs(last) && isFunctionOf(last.question.term, key)) return false;
    const value = key.op === "cond" || key.name === "Number" ? this.#combine(comparison) : undefined;
    return typeof value === "boolean" || (typeof value === "number" && Number.isFinite(value)) ? value : undefined;
  }

  #compute(term: Term): Abstract {
    if (term.op === "abort") return term.name === "throw" || term.name === "cut" ? term.name : undefined;
    if (term.sides !== BOTH && this.#isBoolean(term)) return this.truth(term);
    if (term.op === "not") return this.truth(term);
    if (term.op === "cond") {
      const truth = this.#truthOfTest(term);
      return isValue(truth) ? this.value(argOf(term, truth ? 1 : 2)) : truth;
    }
    const key = comparedKey(term);
    if (key && !this.#isBoolean(key)) {
      const relation = this.#answer("key", key);
      if (typeof relation !== "number") return this.#implied(term, key) ?? relation;
      const sign = key.sides === FIRST ? relation : -relation;
      return isTest(term.name) ? applyOperator(term.name, sign, 0) === true : sign === 0 ? 0 : sign * SOME;
    }
    const isScaling = term.op === "negate" || (term.op === "binary" && term.name === "*");
    if (term.sides === NEITHER && !isScaling) {
      const sign = isOnly(term.shape, "number") || mayBe(term.shape, "any") ? this.#answer("factor", term) : undefined;
      return typeof sign === "number" ? sign * SOME : sign;
    }
    return this.#combine(term);
  }

  #combine(term: Term): Abstract {
    const { op, name, args } = term;
    const [first, second] = args;
    if (!first || (op !== "binary" && op !== "negate" && op !== "assume" && !keepsSign(term))) return undefined;
    const left = this.value(first);
    if (!isValue(left) || op === "assume") return left;
    if (op === "negate") return -Number(left);
    if (op === "builtin") return name === "Number" ? Number(left) : Math.sign(Number(left));
    const right = second && this.value(second);
    return isValue(right) ? operate(name, left, right) : right;
  }
}

const differs = ({ question: { topic }, answer }: Fact): boolean =>
  topic === "key" ? answer !== 0 : topic === "test" && (answer === FIRST || answer === SECOND);

const isTest = (operator: string): boolean => RELATIONAL.has(operator) || EQUALITY.has(operator);

function operate(name: string, left: number | boolean, right: number | boolean): Abstract {
  const [one, other] = [Number(left), Number(right)];
  if (name === "*") return one === 0 || other === 0 ? 0 : one * other;
  const isExact = Number.isFinite(one) && Number.isFinite(other);
  const testsSign = (one === 0 || other === 0) && isTest(name);
  const result = isExact || testsSign ? applyOperator(name, left, right) : undefined;
  return typeof result === "boolean" || (typeof result === "number" && Number.isFinite(result)) ? result : undefined;
}
