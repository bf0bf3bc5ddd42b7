import ts from "typescript";
import { expect, it } from "vitest";
import { TermBuilder } from "../../src/ir/term-builder.ts";
import { NUMBER } from "../../src/ir/shape.ts";
import { FIRST, SECOND } from "../../src/ir/term.ts";
import { reachable, swapOperands } from "../../src/ir/walk.ts";

function setUp() {
  const terms = new TermBuilder({ node: ts.factory.createNull(), frame: undefined });
  return { terms, a: terms.item(FIRST, NUMBER), b: terms.item(SECOND, NUMBER) };
}

it("gives one key to terms of one structure, and knows the key of the mirror image", () => {
  const { terms, a, b } = setUp();
  const difference = terms.binary("-", a, b);
  expect(terms.binary("-", a, b).key).toBe(difference.key);
  expect(terms.binary("-", b, a).key).toBe(difference.mirror);
  expect(swapOperands(terms, difference).mirror).toBe(difference.key);
  expect(new Set([difference.key, difference.mirror, terms.binary("+", a, b).key]).size).toBe(3);
});

it("reaches each part of a large, shared graph once, also from within another walk", () => {
  const { terms, a, b } = setUp();
  const levels = 3000;
  let root = terms.binary("-", a, b);
  for (let level = 0; level < levels; level++) root = terms.binary("+", root, root);
  const parts = reachable(root, (term) => {
    if (term === root) expect(reachable(root)).toHaveLength(levels + 3);
    return term.args;
  });
  expect(parts).toHaveLength(levels + 3);
});
