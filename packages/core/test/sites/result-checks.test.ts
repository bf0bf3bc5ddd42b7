import { test } from "vitest";
import { expectSites } from "./expect-sites.ts";

const DECLARATIONS = `type Comparator<T> = (a: T, b: T) => number;
  declare const a: string, b: string, pick: Comparator<string>, collator: Intl.Collator, loose: any;
  declare const seat: { compareTo(other: unknown): number };
  declare function compareNames(a: string, b: string): number;`;

test("finds tests against exactly 1 or -1", () => {
  expectSites(`${DECLARATIONS}
    a.localeCompare(b) === 1; // site: check 1
    -1 != a?.localeCompare(b); // site: check -1
    loose.localeCompare(b) == 1; // site: check 1
    collator.compare(a, b) !== -1; // site: check -1
    pick(a, b) === 1; // site: check 1
    class Index { pick!: Comparator<string>; has() { return this.pick(a, b) === 1; } } // site: check 1
    seat.compareTo(seat) === -1; // site: check -1
    compareNames(a, b) === 1; // site: check 1 by name
    (compare: any) => compare(a, b) === 1; // site: check 1 by name
    switch (pick(a, b)) { case 0: case -1: } // site: check -1
    { const sign = pick(a, b); sign === 1; } // site: check 1
    { let kept = pick(a, b); kept === 1; } // site: check 1`);
});

test("leaves results that are exact, or are not a comparator's", () => {
  expectSites(`${DECLARATIONS}
    import { compareAsc } from "unresolved";
    import { Order } from "effect";
    enum Sign { Less = -1, Same, More }
    declare function compareExactly(a: string, b: string): -1 | 0 | 1;
    declare function compareToSign(a: string, b: string): Sign;
    declare function distance(a: string, b: string): number;
    compareExactly(a, b) === 1;
    compareToSign(a, b) === 1;
    compareAsc(a, b) === 1;
    Order.String(a, b) === 1;
    loose.cmp(b) === -1;
    distance(a, b) === 1;
    Math.sign(pick(a, b)) === 1;
    a.indexOf(b, 1) === -1;
    pick(a, b) === 0;
    pick(a, b) >= 1;
    switch (pick(a, b)) { case 0: }
    { let sign = pick(a, b); sign = Math.sign(sign); sign === 1; }`);
});
