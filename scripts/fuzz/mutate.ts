import fc from "fast-check";
import type { Range } from "@comparator-contract/core";

/** Close enough to JavaScript's tokens: the aim is damage, not a parse. */
const TOKEN = /[\w$]+|[=!<>&|?+*-]+|\S/g;

const OPERATORS = "+ - * / % ** < <= > >= === !== == && || ?? | & ^ << >>> , = += ||= ??= in instanceof".split(" ");
const VALUES = [
  ...'0 -1 1n NaN Infinity "" null undefined true this super arguments [] {} /x/g `${0}`'.split(" "),
  "(() => 0)",
  "(class {})",
  "Symbol()",
  "new.target",
];
const NOISE = [
  ..."( ) [ ] { } . ?. ... ! ~ ++ ? : ; => <a> @ # ` ' /*".split(" "),
  ..."return break continue throw await yield async new delete typeof void else case try function let as".split(" "),
];

export type Damage = (text: string, tokens: readonly Range[]) => string;

const splice = (text: string, { start, end }: Range, replacement: string): string =>
  text.slice(0, start) + replacement + text.slice(end);

const textOf = (text: string, { start, end }: Range): string => text.slice(start, end);

const at = (tokens: readonly Range[], index: number): Range => tokens[index % tokens.length] ?? { start: 0, end: 0 };

function replacing(pattern: RegExp, replacements: readonly string[]): fc.Arbitrary<Damage> {
  return fc.tuple(fc.nat(), fc.constantFrom(...replacements)).map(([index, replacement]) => (text, tokens) => {
    const fitting = tokens.filter((token) => pattern.test(textOf(text, token)));
    return splice(text, at(fitting, index), replacement.replace("$&", textOf(text, at(fitting, index))));
  });
}

const swap: fc.Arbitrary<Damage> = fc.tuple(fc.nat(), fc.nat()).map(([i, j]) => (text, tokens) => {
  const [one, other] = [at(tokens, i), at(tokens, j)];
  const [early, late] = one.start < other.start ? [one, other] : [other, one];
  return splice(splice(text, late, textOf(text, early)), early, textOf(text, late));
});

const misname: fc.Arbitrary<Damage> = fc.tuple(fc.nat(), fc.nat()).map(([i, j]) => (text, tokens) => {
  const names = tokens.filter((token) => /^[a-z_$]/i.test(textOf(text, token)));
  return splice(text, at(names, i), textOf(text, at(names, j)));
});

const truncate: fc.Arbitrary<Damage> = fc
  .nat()
  .map((index) => (text, tokens) => text.slice(0, at(tokens, index).start));

const damage = fc.oneof(
  replacing(/./, [""]),
  replacing(/^[=!<>&|?+*-]+$/, OPERATORS),
  replacing(/^[\w$]+$/, VALUES),
  replacing(
    /./,
    NOISE.map((noise) => ` ${noise} $&`),
  ),
  swap,
  misname,
  truncate,
);

/** Functions that damage a piece of code in one to three places. The same seed gives the same ones. */
export function sampleMutators(count: number, seed: number): ((code: string) => string)[] {
  const some = fc.oneof(fc.tuple(damage), fc.array(damage, { minLength: 1, maxLength: 3 }));
  return fc
    .sample(fc.noBias(some), { seed, numRuns: count })
    .map((damages) => (code) => damages.reduce((text, apply) => apply(text, tokensOf(text)), code));
}

function tokensOf(text: string): Range[] {
  return Array.from(text.matchAll(TOKEN), ({ 0: token, index }) => ({ start: index, end: index + token.length }));
}
