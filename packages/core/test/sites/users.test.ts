import { basename } from "node:path";
import { expect, test } from "vitest";
import { usersOf } from "../../src/sites/users.ts";
import { createProject } from "./support.ts";

const SHARED = `export function rank(a: any, b: any) { return a.n - b.n; }
  export const pick = (key: string) => (a: any, b: any) => a[key] - b[key];
  export const weigh = (a: any) => a.n;
  export default function (a: any, b: any) { return 0; }
  export class Seat { before(other: Seat) { return 0; } static rank(a: Seat, b: Seat) { return 0; } get(at: number) { return at; } }
  export const LIMIT = 3;`;

function users(user: string, shared = SHARED, extension = "ts"): string[] {
  const { host, file } = createProject({
    [`shared.${extension}`]: shared,
    [`user.${extension}`]: user,
    "barrel.ts": 'export * from "./shared.ts"; export { rank as renamed } from "./shared.ts";',
    "middle.ts": 'import { weigh } from "./shared.ts"; export const heft = (a: any) => weigh(a);',
    "namesake.ts": "export function rank(a: any, b: any) { return 0; }",
  });
  return usersOf(host, file).map(({ fileName }) => basename(fileName));
}

test.each([
  'import { rank } from "./shared.ts"; [].sort(rank);',
  'import { rank as mine } from "./shared.ts"; [].sort(mine);',
  'import mine from "./shared.ts"; [].sort(mine);',
  'import * as all from "./shared.ts"; [].sort(all.rank);',
  'import { rank } from "./barrel.ts"; [].sort(rank);',
  'import { renamed } from "./barrel.ts"; [].sort(renamed);',
  'import { pick } from "./shared.ts"; [].sort(pick("n"));',
  'import { weigh } from "./shared.ts"; [].sort((a, b) => weigh(a) - weigh(b));',
  'import { rank } from "./shared.ts"; function run() { const mine = (a, b) => rank(b, a); [].sort(mine); }',
  'import { rank } from "./shared.ts"; class View { mine(a, b) { return rank(a, b); } run() { [].sort(this.mine); } }',
  'import { heft } from "./middle.ts"; [].sort((a, b) => heft(a) - heft(b));',
  'import { Seat } from "./shared.ts"; [].sort(Seat.rank);',
  'import { rank } from "./shared.ts"; import { OrderedSet } from "js-sdsl"; new OrderedSet([], rank);',
  "[].sort((a, b) => a.before(b));",
])("lists %s", (user) => {
  expect(users(user)).toEqual(["user.ts"]);
});

test.each([
  'import { rank } from "./shared.ts"; rank(1, 2); [].sort((a, b) => a - b);',
  'import { rank } from "./namesake.ts"; [].sort(rank);',
  'import { LIMIT } from "./shared.ts"; [].sort((a, b) => (a % LIMIT) - (b % LIMIT));',
  "function rank(a, b) { return 0; } [].sort(rank);",
  "[].sort((a, b) => a.get(0) - b.get(0));",
])("does not list %s", (user) => {
  expect(users(user)).toEqual([]);
});

test.each([
  ["exports.rank = (a, b) => 0;", 'const { rank } = require("./shared.js"); [].sort(rank);'],
  ["function rank(a, b) {} module.exports = { rank };", 'const all = require("./shared.js"); [].sort(all.rank);'],
  ["module.exports = (a, b) => 0;", 'const mine = require("./shared.js"); [].sort(mine);'],
])("follows %s", (shared, user) => {
  expect(users(user, shared, "js")).toEqual(["user.js"]);
});

test("lists users in the order of their names", () => {
  const user = 'import { rank } from "./shared.ts"; [].sort(rank);';
  const { host, file } = createProject({ "shared.ts": SHARED, "b.ts": user, "a.ts": user });
  expect(usersOf(host, file).map(({ fileName }) => basename(fileName))).toEqual(["a.ts", "b.ts"]);
});
