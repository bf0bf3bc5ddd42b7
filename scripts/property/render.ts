import type { Mistake } from "./orders/faulty-orders.ts";
import type { Order } from "./orders/lawful-orders.ts";
import { PRELUDE } from "./orders/styles.ts";
import { CAPTURED, FIELDS, mentioned, OPAQUE } from "./world.ts";

export const BINDINGS = ["inline", "locals", "key helper", "value helper", "by"] as const;
export const JOINS = ["or", "returns", "nonzero", "accumulate", "loop", "reduce", "chain"] as const;
export const FLIPS = ["none", "negate", "multiply", "swap", "reverse"] as const;
export const HOSTS = ["arrow", "function", "declaration", "typed", "method", "factory"] as const;
export const OPERANDS = ["whole", "destructured", "bare"] as const;

export interface Stage {
  /** The TypeScript type of the key. */
  readonly type: string;
  readonly mistakes: readonly Mistake[];
  readonly key: string;
  readonly order: Order;
  /** How the two keys reach the order. */
  readonly binding: (typeof BINDINGS)[number];
}

export interface Plan {
  readonly stages: readonly Stage[];
  /** How a tie in one stage passes to the next. */
  readonly join: (typeof JOINS)[number];
  /** How a captured direction turns the whole order round. */
  readonly flip: (typeof FLIPS)[number];
  /** How the comparator is written and handed to the sort. */
  readonly host: (typeof HOSTS)[number];
  /** `bare`: the array holds the one field that is compared. A wish: not every comparator can be written so. */
  readonly operands: (typeof OPERANDS)[number];
  /** Captured values are parameters of the enclosing function, and not ambient constants. */
  readonly capturesParameters: boolean;
}

export interface Rendered {
  /** A module that exports `arrange(items, ...captured)`, which sorts the items. */
  readonly source: string;
  /** Set when the array holds the values of this field, and not whole items. */
  readonly bareField?: string;
}

const LIBRARY_VALUES = ["Priority", "STATUS_RANK", "STATUS_ORDER", "collator", "natural", "by", "reverse", "chain"];

const isExpression = (code: string): boolean => !/[;}]$/.test(code);
const alwaysReturns = (code: string): boolean => /(^|[;}] )return [^;{}]*;$/.test(code);
const asBody = (code: string): string =>
  isExpression(code) ? `return ${code};` : alwaysReturns(code) ? code : `${code} return 0;`;
const asArrowBody = (code: string): string => (isExpression(code) ? code : `{ ${asBody(code)} }`);
const asArrow = (code: string): string => `(a: Item, b: Item) => ${asArrowBody(code)}`;

/** Writes the code that compares `a` with `b`, and collects the helpers it calls. */
class Writer {
  readonly helpers: string[] = [];

  stage({ type, key, order, binding }: Stage, number: number): string {
    const fill = (x: string, y: string): string =>
      order.replaceAll("#", String(number)).replaceAll("$x", x).replaceAll("$y", y);
    const [keyA, keyB, keyOfItem] = ["a", "b", "item"].map((name) => key.replaceAll("@", name)) as [
      string,
      string,
      string,
    ];
    const withLocals = (x: string, y: string): string => {
      const code = fill(`key${number}A`, `key${number}B`);
      return `const key${number}A = ${x}, key${number}B = ${y}; ${isExpression(code) ? asBody(code) : code}`;
    };
    if (type === "Item") return fill("a", "b");
    switch (binding) {
      case "inline":
        // The compiler narrows a missing value away only in a plain property.
        return type.includes("|") && !/^@\.\w+$/.test(key) ? withLocals(keyA, keyB) : fill(keyA, keyB);
      case "locals":
        return withLocals(keyA, keyB);
      case "key helper":
        this.helpers.push(`const keyOf${number} = (item: Item) => ${keyOfItem};`);
        return withLocals(`keyOf${number}(a)`, `keyOf${number}(b)`);
      case "value helper":
        this.helpers.push(`function order${number}(a: ${type}, b: ${type}): number { ${asBody(fill("a", "b"))} }`);
        return `order${number}(${keyA}, ${keyB})`;
      case "by":
        this.helpers.push(
          `const order${number} = by<Item, ${type}>((item) => ${keyOfItem}, (a, b) => ${asArrowBody(fill("a", "b"))});`,
        );
        return `order${number}(a, b)`;
    }
  }

  expression(code: string): string {
    if (isExpression(code)) return code;
    const name = `step${this.helpers.length}`;
    this.helpers.push(`function ${name}(a: Item, b: Item): number { ${asBody(code)} }`);
    return `${name}(a, b)`;
  }

  join(stages: readonly string[], join: Plan["join"]): string {
    if (stages.length === 1) return stages.join("");
    const list = (): string => stages.map(asArrow).join(", ");
    switch (join) {
      case "or":
        return stages.map((code) => `(${this.expression(code)})`).join(" || ");
      case "returns":
      case "nonzero":
        return stages
          .map((code, index) => {
            if (index === stages.length - 1) return asBody(code);
            if (!isExpression(code) && !alwaysReturns(code)) return code;
            const name = `result${index}`;
            return `const ${name} = ${this.expression(code)}; if (${join === "nonzero" ? `${name} !== 0` : name}) return ${name};`;
          })
          .join(" ");
      case "accumulate":
        return `let result: number = ${stages.map((code) => this.expression(code)).join("; if (result === 0) result = ")}; return result;`;
      case "loop":
        this.helpers.push(`const criteria: Comparator<Item>[] = [${list()}];`);
        return "for (const criterion of criteria) { const result = criterion(a, b); if (result !== 0) return result; }";
      case "reduce":
        this.helpers.push(`const criteria: Comparator<Item>[] = [${list()}];`);
        return "criteria.reduce((result, criterion) => result || criterion(a, b), 0)";
      case "chain":
        this.helpers.push(`const chained = chain<Item>(${list()});`);
        return "chained(a, b)";
    }
  }

  flip(code: string, flip: Plan["flip"]): string {
    switch (flip) {
      case "negate":
        return `const forward = ${this.expression(code)}; return sortOrder === "desc" ? -forward : forward;`;
      case "multiply":
        return `direction * (${this.expression(code)})`;
      case "swap":
        return `if (descending) [a, b] = [b, a]; ${asBody(code)}`;
      default:
        return code;
    }
  }

  /** The expression that is handed to the sort. */
  host(parameters: readonly string[], code: string, host: Plan["host"]): string {
    const plain = parameters.join(", ");
    const typed = parameters.map((parameter) => `${parameter}: Item`).join(", ");
    switch (host) {
      case "arrow":
        return `(${plain}) => ${asArrowBody(code)}`;
      case "function":
        return `function (${plain}) { ${asBody(code)} }`;
      case "declaration":
        this.helpers.push(`function compareItems(${typed}): number { ${asBody(code)} }`);
        return "compareItems";
      case "typed":
        this.helpers.push(`const ordering: Comparator<Item> = (${plain}) => ${asArrowBody(code)};`);
        return "ordering";
      case "method":
        this.helpers.push(
          `class Sorter { rank(${typed}): number { ${asBody(code)} } }`,
          "const sorter = new Sorter();",
        );
        return "sorter.rank.bind(sorter)";
      case "factory":
        this.helpers.push(`function makeOrder() { return (${typed}) => ${asArrowBody(code)}; }`);
        return "makeOrder()";
    }
  }
}

export function render(plan: Plan): Rendered {
  const writer = new Writer();
  const stages = plan.stages.map((stage, index) => writer.stage(stage, index + 1));
  let code = writer.flip(writer.join(stages, plan.join), plan.flip);
  let parameters = ["a", "b"];
  let bareField: string | undefined;

  const fields = [...new Set(Array.from(code.matchAll(/\b[ab]\.(\w+)/g), ([, field]) => field ?? ""))];
  const readsOnlyFields = !/\b[ab]\b(?!\.)|\+\+ -/.test(code);
  if (readsOnlyFields && plan.operands === "destructured") {
    parameters = ["A", "B"].map((side) => `{ ${fields.map((field) => `${field}: ${field}${side}`).join(", ")} }`);
    code = code.replace(/\b([ab])\.(\w+)/g, (_, side: string, field: string) => field + side.toUpperCase());
  } else if (readsOnlyFields && plan.operands === "bare" && canBeBare(fields, writer.helpers)) {
    [bareField] = fields;
    code = code.replace(/\b([ab])\.\w+/g, "$1");
  }

  const comparator = writer.host(parameters, code, plan.host);
  const sort = `return items.sort(${plan.flip === "reverse" ? `reverse<Item>(${comparator})` : comparator});`;
  const source = assemble(writer.helpers, sort, plan.capturesParameters);
  if (bareField === undefined) return { source };
  return { source: source.replace(/(?<!import .*)\bItem\b(?!\[")/g, `Item["${bareField}"]`), bareField };
}

/** `undefined` elements never reach a comparator, and a bare number is no `id`. */
function canBeBare(fields: readonly string[], helpers: readonly string[]): boolean {
  const type = FIELDS[fields.join()]?.type;
  return type !== undefined && !type.includes("undefined") && !helpers.some((helper) => /\bItem\b/.test(helper));
}

function assemble(helpers: readonly string[], sort: string, capturesParameters: boolean): string {
  const code = [...helpers, sort].join("\n");
  const captured = mentioned(Object.keys(CAPTURED), code).map((name) => `${name}: ${CAPTURED[name]?.type ?? ""}`);
  const imports = ["type Item", ...mentioned(["Comparator"], code).map((name) => `type ${name}`)];
  return [
    `import { ${[...imports, ...mentioned(LIBRARY_VALUES, code)].join(", ")} } from "./library";`,
    ...mentioned(Object.keys(PRELUDE), code).map((name) => PRELUDE[name] ?? ""),
    ...mentioned(Object.keys(OPAQUE), code).map((name) => `declare function ${name}${OPAQUE[name]?.signature ?? ""};`),
    ...(capturesParameters
      ? [`export function arrange(${["items: Item[]", ...captured].join(", ")}) {`, ...helpers]
      : [...captured.map((name) => `declare const ${name};`), ...helpers, "export function arrange(items: Item[]) {"]),
    sort,
    "}\n",
  ].join("\n");
}
