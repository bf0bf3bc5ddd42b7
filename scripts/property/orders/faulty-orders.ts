import type { KeyKind } from "./keys.ts";
import type { Order } from "./lawful-orders.ts";

/** A mistake that people make. Whether it breaks a given comparator is found by running that comparator. */
export interface Mistake {
  readonly name: string;
  readonly order: Order;
  /** For a mistake that breaks no law: the order that was meant. It is a fault if the two ever disagree. */
  readonly intended?: Order;
}

const mistake = (name: string, order: Order, intended?: Order): Mistake => ({ name, order, intended });

const RELATIONAL = [
  mistake("never zero", "$x > $y ? 1 : -1"),
  mistake("never zero", "if ($x <= $y) return -1; return 1;"),
  mistake("never negative", "$x > $y ? 1 : 0"),
  mistake("never positive", "if ($x < $y) return -1;"),
  mistake("tie caught too early", "$x <= $y ? -1 : $x > $y ? 1 : 0"),
  mistake("same test twice", "$x < $y ? -1 : $y > $x ? 1 : 0"),
  mistake("same sign twice", "if ($x < $y) return 1; if ($x > $y) return 1;"),
  mistake("boolean result", "($x > $y) as any"),
  mistake("boolean as number", "Number($x < $y)"),
];

const PRIMITIVE = [...RELATIONAL, mistake("unequal is greater", "$x === $y ? 0 : 1")];

function missingMishandled(missing: string, present: string): Mistake[] {
  return [
    mistake("both missing", `if ($x === ${missing}) return 1; if ($y === ${missing}) return -1; return ${present};`),
    mistake("both missing", `!$x ? 1 : !$y ? -1 : ${present}`),
    mistake("missing ties with all", `if ($x == null || $y == null) return 0; return ${present};`),
    mistake("missing ties with all", `$x && $y ? ${present} : 0`),
    mistake("missing skips the key", `if ($x != null && $y != null && $x !== $y) return ${present};`),
    mistake("missing on the same side", `if ($x == null || $y == null) return $x === $y ? 0 : 1; return ${present};`),
    mistake("missing one way", `if ($x == null) return $y == null ? 0 : 1; return $y == null ? 0 : ${present};`),
  ];
}

const MISSING_NUMBER = [
  mistake("different defaults", "($x ?? 0) - ($y ?? 1)"),
  mistake(
    "NaN skips the next key",
    "const gap# = ($x ?? Infinity) - ($y ?? Infinity); if (gap# !== 0) return gap#;",
    "const gap# = ($x ?? Infinity) - ($y ?? Infinity); if (gap#) return gap#;",
  ),
];
const MISSING_TEXT = [mistake("optional call", '$x?.localeCompare($y ?? "") ?? 0')];

export const MISTAKES: Readonly<Record<KeyKind, readonly Mistake[]>> = {
  number: [
    ...PRIMITIVE,
    mistake("truncated difference", "($x - $y) | 0"),
    mistake("truncated difference", "~~($x - $y)"),
    mistake("rounded difference", "Math.round($x - $y)"),
    mistake("rounded difference", "Math.floor(($x - $y) / 2)"),
    mistake("absolute difference", "Math.abs($x - $y)"),
    mistake("sum", "$x + $y"),
    mistake("offset", "$x - $y - 1"),
    mistake("one side only", "$x"),
    mistake("direction on one side", "direction * $x - $y"),
    mistake("one direction broken", "descending ? ($x < $y ? 1 : 0) : $x - $y"),
    mistake("tolerance", "Math.abs($x - $y) < 0.5 ? 0 : $x - $y"),
    mistake("tolerance", "if (Math.abs($x - $y) > 1) return $x - $y;"),
    mistake("tolerance", "if ($x < $y - 1) return -1; if ($x > $y + 1) return 1;"),
    mistake("sentinel ties with all", "$x === 0 || $y === 0 ? 0 : $x - $y"),
    mistake("both sentinels", "if ($x === -1) return 1; if ($y === -1) return -1; return $x - $y;"),
    mistake("tie made positive", "$x - $y || 1"),
    mistake("compared with itself", "$x - $x", "$x - $y"),
    mistake("random", "$x - $y || Math.random() - 0.5"),
    mistake("clock", "Math.abs($x - Date.now()) - Math.abs($y - Date.now())"),
  ],
  string: [
    ...PRIMITIVE,
    mistake("text subtracted", "($x as any) - ($y as any)", "natural($x, $y)"),
    mistake("compared with itself", "$y.localeCompare($y)", "$x.localeCompare($y)"),
    mistake("one side transformed", "$x.toLowerCase().localeCompare($y)"),
    mistake("different transforms", "natural($x.toUpperCase(), $y.toLowerCase())"),
    mistake("pinned on one side", '$x === "misc" ? -1 : $x.localeCompare($y)'),
    mistake("both pinned", "if ($x === favourite) return -1; if ($y === favourite) return 1;"),
    mistake("both pinned", "if (pinned.includes($x)) return -1; if (pinned.includes($y)) return 1;"),
    mistake("empty ties with all", "!$x || !$y ? 0 : $x.localeCompare($y)"),
    mistake("prefix ties", "$x.startsWith($y) || $y.startsWith($x) ? 0 : natural($x, $y)"),
    mistake("equal ignoring case", "$x.toLowerCase() === $y.toLowerCase() ? 0 : $x < $y ? -1 : 1"),
    mistake(
      "key chosen per pair",
      "const gap# = Number($x) - Number($y); return Number.isNaN(gap#) ? $x.localeCompare($y) : gap#;",
    ),
    mistake(
      "key chosen per pair",
      "const at#A = pinned.indexOf($x), at#B = pinned.indexOf($y); return at#A >= 0 && at#B >= 0 ? at#A - at#B : $x.localeCompare($y);",
    ),
  ],
  boolean: [
    mistake("both flagged", "if ($x) return -1; if ($y) return 1;"),
    mistake("one side only", "$x ? -1 : 1"),
    mistake("one side only", "if ($x && !$y) return -1;"),
    mistake("never zero", "$x && !$y ? -1 : 1"),
    mistake("unequal is greater", "if ($x !== $y) return 1;"),
    mistake("different defaults", "($x ? 1 : 0) - ($y ? 0 : 1)"),
    mistake("flagged ties with all", "if ($x || $y) return 0;"),
  ],
  bigint: [...PRIMITIVE, mistake("bigint result", "($x - $y) as any")],
  date: [
    ...RELATIONAL,
    mistake("date identity", "$x === $y ? 0 : $x < $y ? -1 : 1"),
    mistake("date identity", "if ($x !== $y) return $x > $y ? 1 : -1;"),
    mistake("truncated difference", "($x.getTime() - $y.getTime()) | 0"),
    mistake("rounded difference", "Math.trunc((+$x - +$y) / 1000)"),
    mistake("different fields", "$x.getUTCDate() - $y.getUTCMonth()"),
  ],
  optionalNumber: [
    ...missingMishandled("undefined", "$x - $y"),
    ...MISSING_NUMBER,
    mistake("missing subtracted", "$x === undefined && $y === undefined ? 0 : Number($x) - Number($y)"),
  ],
  nullableNumber: [...missingMishandled("null", "$y - $x"), ...MISSING_NUMBER],
  optionalString: [...missingMishandled("undefined", "$x.localeCompare($y)"), ...MISSING_TEXT],
  nullableString: [...missingMishandled("null", "natural($x, $y)"), ...MISSING_TEXT],
  nullableDate: missingMishandled("null", "$x.getTime() - $y.getTime()"),
  status: [
    mistake(
      "a member left out",
      'if ($x === "open" && $y === "shut") return -1; if ($x === "shut" && $y === "open") return 1;',
    ),
    mistake("one side only", 'switch ($x) { case "draft": return -1; case "shut": return 1; }'),
    mistake("cycle", "$x === $y ? 0 : (STATUS_RANK[$x] + 1) % 3 === STATUS_RANK[$y] ? -1 : 1"),
  ],
  mixed: [
    mistake("mixed relational", "$x < $y ? -1 : $x > $y ? 1 : 0"),
    mistake(
      "key chosen per pair",
      'typeof $x === "number" && typeof $y === "number" ? $x - $y : String($x).localeCompare(String($y))',
    ),
    mistake("mixed types tie", "typeof $x !== typeof $y ? 0 : natural($x, $y)"),
    mistake("key chosen by one side", 'typeof $x === "string" ? $x.localeCompare(String($y)) : -1'),
  ],
  numbers: [
    mistake(
      "prefix ties",
      "for (let i = 0; i < Math.min($x.length, $y.length); i++) { if ($x[i] !== $y[i]) return $x[i] - $y[i]; }",
    ),
    mistake(
      "length of one side",
      "for (let i = 0; i < $x.length; i++) { const gap = $x[i] - ($y[i] ?? 0); if (gap) return gap; }",
    ),
    mistake(
      "any smaller part",
      "for (let i = 0; i < $x.length && i < $y.length; i++) { if ($x[i] < $y[i]) return -1; } return $x.join() === $y.join() ? 0 : 1;",
    ),
    mistake("arrays subtracted", "($x as any) - ($y as any)"),
  ],
  strings: [
    mistake(
      "prefix ties",
      "for (let i = 0; i < $x.length && i < $y.length; i++) { if ($x[i] !== $y[i]) return $x[i].localeCompare($y[i]); }",
    ),
    mistake(
      "never zero",
      "for (let i = 0; i < $x.length; i++) { if (i >= $y.length) return 1; if ($x[i] !== $y[i]) return natural($x[i], $y[i]); } return -1;",
    ),
    mistake("subset order", "$x.every((part) => $y.includes(part)) ? ($x.length === $y.length ? 0 : -1) : 1"),
  ],
  version: [
    mistake(
      "prefix ties",
      'const parts#A = $x.split(".").map(Number), parts#B = $y.split(".").map(Number); for (let i = 0; i < Math.min(parts#A.length, parts#B.length); i++) { if (parts#A[i] !== parts#B[i]) return parts#A[i] - parts#B[i]; }',
    ),
    mistake(
      "any greater part",
      'const [major#A, minor#A = 0] = $x.split(".").map(Number), [major#B, minor#B = 0] = $y.split(".").map(Number); return major#A > major#B || minor#A > minor#B ? 1 : major#A < major#B || minor#A < minor#B ? -1 : 0;',
    ),
  ],
  item: [
    mistake("partial order", "$x.deps.includes($y.id) ? 1 : $y.deps.includes($x.id) ? -1 : 0"),
    mistake(
      "partial order",
      "if ($x.cost < $y.cost && $x.weight < $y.weight) return -1; if ($x.cost > $y.cost && $x.weight > $y.weight) return 1;",
    ),
    mistake(
      "either key",
      "if ($x.cost < $y.cost || $x.weight < $y.weight) return -1; if ($x.cost > $y.cost || $x.weight > $y.weight) return 1;",
    ),
    mistake("key chosen per pair", "$x.group === $y.group ? $x.cost - $y.cost : $x.weight - $y.weight"),
    mistake("key chosen per pair", "if ($x.done && $y.done) return $x.cost - $y.cost;"),
    mistake("key chosen by one side", "$x.done ? $x.cost - $y.cost : $x.weight - $y.weight"),
    mistake("other groups tie", "if ($x.group !== $y.group) return 0;"),
    mistake("different fields", "$x.cost - $y.weight"),
    mistake("different fields", "$x.name.localeCompare($y.group)"),
    mistake("votes", "Math.sign($x.cost - $y.cost) + Math.sign($x.weight - $y.weight)"),
    mistake("keys joined by and", "$x.cost - $y.cost && $x.weight - $y.weight"),
    mistake("writes to an item", "$x.cost++ - $y.cost"),
    mistake("writes to an item", "($x.steps.pop() ?? 0) - ($y.steps.pop() ?? 0)"),
    mistake("no return on a path", "if ($x.cost !== $y.cost) return $x.cost - $y.cost; return undefined as any;"),
  ],
};
