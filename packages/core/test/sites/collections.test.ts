import ts from "typescript";
import { describe, expect, test } from "vitest";
import { isChangeable } from "../../src/checks/valid-sorted-keys/changeable-state.ts";
import { Collection } from "../../src/checks/valid-sorted-keys/stored-keys.ts";
import { findSites } from "../../src/sites/find-sites.ts";
import type { ComparatorSite } from "../../src/sites/site.ts";
import { walk } from "../../src/syntax/nodes.ts";
import { createProject, type Project } from "./support.ts";

const DECLARATIONS = `import { OrderedMap, OrderedSet } from "js-sdsl";
  class Job { id = 0; cost = 0; note = ""; setCost(cost: number) { this.cost = cost; } }
  declare const flag: boolean, jobs: Job[];
  declare function elsewhere(...values: unknown[]): number;
  let job = new Job(); const other = new Job();`;

function collectionIn(code: string): Project & { site: ComparatorSite; handover: ts.Node } {
  const project = createProject(`${DECLARATIONS}\n${code}`);
  const site = findSites(project.host, project.file).find((one) => one.kind === "comparator");
  if (!site?.handover) throw new Error("no collection found");
  return { ...project, site, handover: site.handover };
}

describe("harmfulWrites", () => {
  const SET = "new OrderedSet<Job>([], (a, b) => a.cost - b.cost)";
  const writesIn = (code: string): string[] => {
    const { host, site, handover } = collectionIn(code.includes("new Ordered") ? code : `const set = ${SET}; ${code}`);
    return new Collection(host, site, handover)
      .harmfulWrites(["cost"])
      .map(({ node, field }) => `${field}: ${node.getText()}`);
  };

  test.each([
    ["set.insert(job); job.cost += 5;", "job.cost += 5"],
    ["set.insert(job); set.insert(other); set.find(job); if (flag) job.cost++;", "job.cost++"],
    ["set.insert(job); job.cost = elsewhere();", "job.cost = elsewhere()"],
    ["set.insert(job); job.cost = 1; set.eraseElementByKey(job); set.insert(job);", "job.cost = 1"],
    ["if (flag) set.insert(job); else set.insert(job); job.cost = 1;", "job.cost = 1"],
    ["() => { set.insert(job); if (flag) { set.clear(); return; } job.cost = 1; }", "job.cost = 1"],
    ["for (const one of jobs) { set.insert(one); one.cost = 1; }", "one.cost = 1"],
    ["set.insert(job); if (flag) { set.eraseElementByKey(job); set.insert(job); } job.cost = 1;", "job.cost = 1"],
    ["set.insert(job); while (flag) job.cost--;", "job.cost--"],
    [`() => { const set = ${SET}; set.insert(job); elsewhere(); job.cost = 1; return set; }`, "job.cost = 1"],
    [`const set = ${SET.replace("[]", "[job]")}; job.cost = 1; set.find(job);`, "job.cost = 1"],
    ["for (const one of set) one.cost = 1;", "one.cost = 1"],
    ["set.forEach((one) => one.cost++);", "one.cost++"],
    ["const first = set.front(); if (first) first.cost = 1;", "first.cost = 1"],
    ["set.insert(job); Object.assign(job, { cost: 1 });", "Object.assign(job, { cost: 1 })"],
    ["set.insert(job); job.setCost(1);", "job.setCost(1)"],
    [`class Plan { set = ${SET}; add(one: Job) { this.set.insert(one); one.cost = 1; } }`, "one.cost = 1"],
    [
      "const map = new OrderedMap<Job, Job>([], (a, b) => a.cost - b.cost); for (const [key, value] of map) key.cost = value.cost = 1;",
      "key.cost = value.cost = 1",
    ],
  ])("finds the write in %s", (code, write) => {
    expect(writesIn(code)).toEqual([`cost: ${write}`]);
  });

  test.each([
    "job.cost = 1; set.insert(job);",
    `{ const set = ${SET}; set.insert(job); } job.cost = 1;`,
    'set.insert(job); job.note = "x"; other.cost = 1;',
    "set.insert(job); set.eraseElementByKey(job); job.cost += 5; set.insert(job);",
    "set.insert(job); if (flag) set.eraseElementByKey(job); job.cost = 1;",
    "if (flag) set.insert(job); job.cost = 1;",
    "flag && set.insert(job); job.cost = 1;",
    "const add = (one: Job) => { if (flag) return; set.insert(one); }; add(job); job.cost = 1;",
    "const add = async (one: Job) => { await flag; set.insert(one); }; add(job); job.cost = 1;",
    "set.insert(job); job = new Job(); job.cost = 1;",
    "set.insert(job); elsewhere(set); job.cost = 1;",
    "const drop = () => set.clear(); set.insert(job); drop(); job.cost = 1;",
    "set.insert(job); const later = () => { job.cost = 1; };",
    "set.insert(job); while (flag) { set.eraseElementByKey(job); job.cost++; set.insert(job); }",
    "for (const one of jobs) { one.cost = 1; set.insert(one); }",
    "for (const one of set) { set.eraseElementByKey(one); one.cost = 1; }",
    "for (const one of set) one.cost = 1; set.clear();",
    "const first = set.front()!; set.eraseElementByPos(0); first.cost = 1;",
    "switch (job.id) { case 0: set.insert(job); break; default: job.cost = 1; }",
    "set.insert(job); { const job = new Job(); job.cost = 1; }",
  ])("finds none in %s", (code) => {
    expect(writesIn(code)).toEqual([]);
  });
});

describe("isChangeable", () => {
  /** `SET(x)` is a collection whose comparator reads `x`. */
  const changes = (code: string, access: "value" | "lookup"): boolean => {
    const { host, site, handover } = collectionIn(
      code.replace(/SET\((.*?)\)/, "new OrderedSet<number>([], (a, b) => elsewhere($1, a, b))"),
    );
    const reads: ts.Expression[] = [];
    walk(ts, site.comparator, (node) =>
      ts.isCallExpression(node) && reads.push(...node.arguments) ? false : undefined,
    );
    const [reference] = reads;
    if (!reference) throw new Error("the comparator reads nothing");
    return isChangeable(host, handover, reference, access);
  };

  test.each([
    [true, "let sign = 1; const set = SET(sign); set.insert(1); sign = -1;"],
    [true, "let sign = 1; function flip() { sign = -sign; } const set = SET(sign);"],
    [true, "class View { sign = 1; set = SET(this.sign); flip() { this.sign *= -1; } }"],
    [true, "let view = { sign: 1 }; const set = SET(view.sign); view = { sign: -1 };"],
    [
      false,
      "class View { sign = 1; set = this.make(); make() { return SET(this.sign); } flip() { this.sign *= -1; this.set = this.make(); } }",
    ],
    [
      false,
      "class View { sign = 1; set = SET(this.sign); flip() { this.sign *= -1; this.redo(); } redo() { this.set.clear(); } }",
    ],
    [true, "let sign = 1; const set = SET(sign); jobs.forEach(({ id }) => { sign = id; set.insert(id); });"],
    [
      false,
      "let sign = 1; const set = SET(sign); for (const { id } of jobs) { set.clear(); sign = id; set.insert(id); }",
    ],
    [false, "const sign = 1; SET(sign);"],
    [false, "let sign = 1; if (flag) sign = -1; SET(sign);"],
    [false, "(sign: number) => SET(sign);"],
    [false, "class View { sign: number; set = SET(this.sign); constructor() { this.sign = 1; } }"],
    [false, "class View { sign = 1; set = SET(this.sign); flip() { this.set.clear(); this.sign *= -1; } }"],
    [false, "let sign = 1; const set = SET(sign); function flip() { sign = -sign; set.clear(); }"],
  ])("is %s for the value in %s", (expected, code) => {
    expect(changes(code, "value")).toBe(expected);
  });

  const HITS = "const hits = new Map<number, number>();";
  test.each([
    [true, "declare const hits: Map<number, number>; SET(hits);"],
    [true, `${HITS} const set = SET(hits); set.insert(1); hits.set(1, 2);`],
    [
      true,
      `${HITS} const set = SET(hits); function hit(key: number) { hits.set(key, hits.get(key)! + 1); set.insert(key); }`,
    ],
    [true, "const hits = [0]; const set = SET(hits); function hit(key: number) { hits[key]++; }"],
    [false, "declare const hits: ReadonlyMap<number, number>; SET(hits);"],
    [false, "declare const hits: Readonly<Record<number, number>>; SET(hits);"],
    [
      false,
      `${HITS} const set = SET(hits); const drop = (key: number) => set.eraseElementByKey(key); function hit(key: number) { drop(key); hits.set(key, 1); }`,
    ],
    [
      false,
      `${HITS} const set = SET(hits); const count = (key: number) => hits.set(key, 1); function hit(key: number) { set.eraseElementByKey(key); count(key); }`,
    ],
    [true, `${HITS} const set = SET(hits); const count = (key: number) => hits.set(key, 1); set.insert(1); count(1);`],
    [false, "const hits = { 1: 2 }; SET(hits);"],
    [false, "(hits: number[]) => SET(hits);"],
    [false, `${HITS} hits.set(1, 2); jobs.forEach((one) => hits.set(one.id, 1)); SET(hits);`],
    [false, `${HITS} const set = SET(hits); function add(key: number) { hits.set(key, 1); set.insert(key); }`],
    [
      false,
      `${HITS} const set = SET(hits); function drop(key: number) { set.eraseElementByKey(key); hits.delete(key); }`,
    ],
    [
      false,
      `${HITS} const set = SET(hits); function number(key: number) { if (!hits.has(key)) hits.set(key, hits.size); }`,
    ],
    [
      false,
      `function dijkstra(far: number[]) { const set = SET(far); far.fill(Infinity); far[0] = 0; set.insert(0);
        for (const { id, cost } of jobs) if (cost < far[id]) { set.eraseElementByKey(id); far[id] = cost; set.insert(id); } }`,
    ],
  ])("is %s for the table in %s", (expected, code) => {
    expect(changes(code, "lookup")).toBe(expected);
  });
});
