import type { KeyKind } from "./keys.ts";

/**
 * An order compares the keys `$x` and `$y`. It is an expression, statements that end in a `return`, or statements
 * that fall through on a tie. A `#` in a name stands for the stage's number.
 */
export type Order = string;

const LADDERS = [
  "$x < $y ? -1 : $x > $y ? 1 : 0",
  "$x > $y ? -1 : $y > $x ? 1 : 0",
  "if ($x < $y) return -1; if ($x > $y) return 1;",
  "if ($x < $y) { return 1; } else if ($x > $y) { return -1; }",
  "Number($x > $y) - Number($x < $y)",
  "$x >= $y ? ($x <= $y ? 0 : 1) : -1",
  "switch (true) { case $x < $y: return -1; case $x > $y: return 1; }",
];

const PRIMITIVE = [
  ...LADDERS,
  "$x === $y ? 0 : $x < $y ? -1 : 1",
  "$x !== $y ? ($x >= $y ? 1 : -1) : 0",
  "if ($x !== $y) return $x > $y ? 1 : -1;",
  "if ($x === $y) return 0; return $x <= $y ? -1 : 1;",
  "let sign# = 0; if ($x < $y) sign# = -1; else if ($x > $y) sign# = 1; return sign#;",
  "natural($x, $y)",
];

function missingToOneEnd(missing: string, present: string): Order[] {
  return [
    `if ($x === ${missing} && $y === ${missing}) return 0; if ($x === ${missing}) return 1; if ($y === ${missing}) return -1; return ${present};`,
    `if ($x == null) return $y == null ? 0 : 1; if ($y == null) return -1; return ${present};`,
    `$x == null ? ($y == null ? 0 : -1) : $y == null ? 1 : ${present}`,
    `if ($x === $y) return 0; if ($x === ${missing}) return -1; if ($y === ${missing}) return 1; return ${present};`,
    `if ($x != null && $y != null) return ${present}; if ($x != null) return -1; if ($y != null) return 1;`,
    `if (!$x && !$y) return 0; if (!$x) return 1; if (!$y) return -1; return ${present};`,
    `$x && $y ? ${present} : $x ? -1 : $y ? 1 : 0`,
    `if ($x == null || $y == null) return Number($x == null) - Number($y == null); return ${present};`,
    `if ($x == null && $y != null) return 1; if ($x != null && $y == null) return -1; if ($x != null && $y != null) { const gap# = ${present}; if (gap#) return gap#; }`,
  ];
}

const MISSING_NUMBER = ["($x ?? 0) - ($y ?? 0)", "($x ?? Infinity) - ($y ?? Infinity) || 0"];
const MISSING_TEXT = ['($x ?? "").localeCompare($y ?? "")', 'natural($x || "~", $y || "~")'];

export const LAWFUL_ORDERS: Readonly<Record<KeyKind, readonly Order[]>> = {
  number: [
    ...PRIMITIVE,
    "$x - $y",
    "$y - $x",
    "-($x - $y)",
    "Math.sign($x - $y)",
    "($x - $y) * direction",
    "($x - $y) / 2",
    "Math.max(-1, Math.min(1, $x - $y))",
    "descending ? $y - $x : $x - $y",
    "if ($x !== $y) return $x - $y;",
    "const gap# = $x - $y; if (gap# !== 0) return gap# > 0 ? 1 : -1;",
    "const gap# = $y - $x; if (Math.abs(gap#) > 0) return gap#;",
    "Math.round($x) - Math.round($y)",
    "if ($x === -1 && $y === -1) return 0; if ($x === -1) return 1; if ($y === -1) return -1; return $x - $y;",
    "if ($x > 0 && $y <= 0) return -1; if ($x <= 0 && $y > 0) return 1;",
    "if ($x < 1 !== $y < 1) return $x < 1 ? 1 : -1; return $x < 1 ? $y - $x : $x - $y;",
    'if (Number.isNaN($x) || Number.isNaN($y)) throw new RangeError("no key"); return $x - $y;',
  ],
  string: [
    ...PRIMITIVE,
    "$x.localeCompare($y)",
    "-$y.localeCompare($x)",
    '$x.localeCompare($y, "en", { sensitivity: "base" })',
    "$x.localeCompare($y, undefined, { numeric: true })",
    "collator.compare($x, $y)",
    "collate($x, $y)",
    "$x.length - $y.length || $x.localeCompare($y)",
    'sortOrder === "asc" ? $x.localeCompare($y) : $y.localeCompare($x)',
    'if ($x === $y) return 0; if ($x === "misc") return 1; if ($y === "misc") return -1; return $x.localeCompare($y);',
    "if ($x === favourite && $y !== favourite) return -1; if ($y === favourite && $x !== favourite) return 1;",
    "if (!$x !== !$y) return $x ? -1 : 1; return natural($x, $y);",
    "const at#A = pinned.indexOf($x), at#B = pinned.indexOf($y); if (at#A >= 0 && at#B >= 0) return at#A - at#B; if (at#A >= 0) return -1; if (at#B >= 0) return 1;",
    "const num#A = parseFloat($x), num#B = parseFloat($y); if (isNaN(num#A) && isNaN(num#B)) return $x.localeCompare($y); if (isNaN(num#A)) return 1; if (isNaN(num#B)) return -1; return num#A - num#B;",
    "for (let i = 0; i < Math.min($x.length, $y.length); i++) { const gap = $x.charCodeAt(i) - $y.charCodeAt(i); if (gap !== 0) return gap; } return $x.length - $y.length;",
  ],
  boolean: [
    "Number($x) - Number($y)",
    "+$y - +$x",
    "($x ? 0 : 1) - ($y ? 0 : 1)",
    "$x === $y ? 0 : $x ? -1 : 1",
    "$x && !$y ? -1 : !$x && $y ? 1 : 0",
    "if ($x !== $y) return $x ? 1 : -1;",
    "if ($x && !$y) return -1; if ($y && !$x) return 1;",
    "if ($x && $y) return 0; if ($x) return -1; if ($y) return 1;",
    "if ($x) { if (!$y) return -1; } else if ($y) { return 1; }",
    "if ($x || $y) return $x === $y ? 0 : $y ? 1 : -1;",
  ],
  bigint: [...PRIMITIVE, "Number($x - $y)", "const gap# = $x - $y; return gap# > 0n ? 1 : gap# < 0n ? -1 : 0;"],
  date: [
    ...LADDERS,
    "$x.getTime() - $y.getTime()",
    "+$y - +$x",
    "Number($x) - Number($y)",
    "($x as any) - ($y as any)",
    "$x.getUTCFullYear() - $y.getUTCFullYear() || $x.getUTCMonth() - $y.getUTCMonth()",
    "if ($x.getTime() !== $y.getTime()) return $x < $y ? -1 : 1;",
  ],
  optionalNumber: [...missingToOneEnd("undefined", "$x - $y"), ...MISSING_NUMBER],
  nullableNumber: [...missingToOneEnd("null", "$y - $x"), ...MISSING_NUMBER],
  optionalString: [...missingToOneEnd("undefined", "$x.localeCompare($y)"), ...MISSING_TEXT],
  nullableString: [...missingToOneEnd("null", "natural($x, $y)"), ...MISSING_TEXT],
  nullableDate: missingToOneEnd("null", "$x.getTime() - $y.getTime()"),
  status: [
    "STATUS_RANK[$x] - STATUS_RANK[$y]",
    "$x.localeCompare($y)",
    'if ($x !== $y) { switch ($x) { case "draft": return -1; case "shut": return 1; default: return $y === "draft" ? 1 : -1; } }',
    'if ($x === $y) return 0; if ($x === "open" || $y === "shut") return -1; return 1;',
    'const place# = (value: string) => { switch (value) { case "open": return 0; case "draft": return 1; default: return 2; } }; return place#($x) - place#($y);',
  ],
  mixed: [
    'if (typeof $x === "number" && typeof $y === "number") return $x - $y; if (typeof $x === "string" && typeof $y === "string") return $x.localeCompare($y); return typeof $x === "number" ? -1 : 1;',
    'if (typeof $x !== typeof $y) return typeof $x === "string" ? 1 : -1; return $x < $y ? -1 : $x > $y ? 1 : 0;',
    'typeof $x === "number" ? (typeof $y === "number" ? $x - $y : -1) : typeof $y === "number" ? 1 : natural($x, $y)',
    "String($x).localeCompare(String($y))",
    'const isText# = (value: unknown): value is string => typeof value === "string"; if (isText#($x)) return isText#($y) ? natural($x, $y) : 1; return isText#($y) ? -1 : $x - $y;',
  ],
  numbers: [
    "for (let i = 0; i < $x.length && i < $y.length; i++) { if ($x[i] !== $y[i]) return $x[i] - $y[i]; } return $x.length - $y.length;",
    "for (let i = 0; i < Math.max($x.length, $y.length); i++) { const gap = ($x[i] ?? 0) - ($y[i] ?? 0); if (gap) return gap; }",
    "if ($x.length !== $y.length) return $x.length - $y.length; for (const [i, step] of $x.entries()) { if (step < $y[i]) return -1; if (step > $y[i]) return 1; }",
    "let at# = 0; while (at# < $x.length && at# < $y.length && $x[at#] === $y[at#]) at#++; if (at# === $x.length || at# === $y.length) return $x.length - $y.length; return $x[at#] - $y[at#];",
    "$x.length - $y.length || $x.reduce((found, step, i) => found || step - $y[i], 0)",
    "Math.max(0, ...$x) - Math.max(0, ...$y)",
  ],
  strings: [
    "const shared# = Math.min($x.length, $y.length); for (let i = 0; i < shared#; i++) { const gap = $x[i].localeCompare($y[i]); if (gap !== 0) return gap; } return $x.length - $y.length;",
    "for (let i = 0; i < Math.max($x.length, $y.length); i++) { if (i >= $x.length) return -1; if (i >= $y.length) return 1; if ($x[i] === $y[i]) continue; return $x[i] < $y[i] ? -1 : 1; }",
    'natural($x.join("/"), $y.join("/"))',
  ],
  version: [
    'const parts#A = $x.split(".").map(Number), parts#B = $y.split(".").map(Number); for (let i = 0; i < Math.max(parts#A.length, parts#B.length); i++) { const gap = (parts#A[i] ?? 0) - (parts#B[i] ?? 0); if (gap !== 0) return gap; }',
    'const parts#A = $x.split("."), parts#B = $y.split("."); for (let i = 0; i < 3; i++) { const partA = parseInt(parts#A[i] || "0", 10), partB = parseInt(parts#B[i] || "0", 10); if (partA > partB) return 1; if (partA < partB) return -1; }',
    'const [major#A, minor#A = 0] = $x.split(".").map(Number), [major#B, minor#B = 0] = $y.split(".").map(Number); return major#A - major#B || minor#A - minor#B;',
  ],
  item: [
    "if ($x === $y) return 0;",
    "if ($x.id === $y.id) return 0;",
    "$x.id < $y.id ? -1 : 1",
    "if ($x.done !== $y.done) return $x.done ? 1 : -1; return $x.done ? $y.cost - $x.cost : $x.weight - $y.weight;",
    "$x.done && $y.done ? $x.cost - $y.cost : $x.done ? 1 : $y.done ? -1 : $x.name.localeCompare($y.name)",
    "$x.cost - $y.cost + ($x.weight - $y.weight)",
    "2 * Math.sign($x.cost - $y.cost) + Math.sign($x.weight - $y.weight)",
    "$x.cost < $y.cost || ($x.cost === $y.cost && $x.weight < $y.weight) ? -1 : $x.cost === $y.cost && $x.weight === $y.weight ? 0 : 1",
    'switch (column) { case "cost": return $x.cost - $y.cost; case "weight": return $y.weight - $x.weight; }',
    'for (const key of ["cost", "weight"] as const) { if ($x[key] !== $y[key]) return $x[key] - $y[key]; }',
    "if ($x.author && $y.author) return $x.author.karma - $y.author.karma; if ($x.author || $y.author) return $x.author ? -1 : 1;",
    'if ($x.status !== $y.status) return STATUS_RANK[$x.status] - STATUS_RANK[$y.status]; if ($x.status === "open") return +$x.due - +$y.due;',
  ],
};
