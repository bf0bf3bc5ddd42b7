import { expect, test } from "vitest";
import { annotateFindings, findingsIn } from "./findings.ts";

function expectReports(cases: string, settings?: unknown): void {
  const code = `interface Job { id: number; cost: number; eta?: number }\ndeclare const jobs: Job[], nums: number[];${cases}`;
  expect(annotateFindings(code, settings)).toBe(code);
}

test("less-than consumers want a strict order", () => {
  expectReports(`
    import FastPriorityQueue from "fastpriorityqueue";
    import * as R from "ramda";
    import * as tstl from "tstl";
    new tstl.TreeSet<number>((a, b) => a < b);
    new tstl.TreeSet<Job>((a, b) => a.cost < b.cost || (a.cost === b.cost && a.id < b.id));
    new tstl.TreeMultiSet<Job>((a, b) => a.cost > b.cost);
    new FastPriorityQueue<Job>((a, b) => a.cost < b.cost);
    R.comparator<Job>((a, b) => a.cost < b.cost);
    new tstl.TreeSet<number>((a, b) => a <= b); // expect: valid-sorted-keys
    new tstl.TreeSet<Job>((a, b) => a.cost < b.cost); // expect: consistent-with-equals
    new tstl.TreeSet<number>((a, b): any => a - b); // expect: valid-result
    new FastPriorityQueue<Job>((a, b) => a.cost <= b.cost); // expect: require-zero-on-ties
    new FastPriorityQueue<Job>((a, b) => a.cost < b.cost || a.id < b.id); // expect: valid-ordering`);
});

test("Effect and fp-ts want exactly -1, 0 or 1, and answer for identical items themselves", () => {
  expectReports(`
    import { Order } from "effect";
    import { Order as Order3, SortedSet } from "effect3";
    import { fromCompare } from "fp-ts/Ord";
    Order.make<number>((a, b) => (a < b ? -1 : 1));
    Order3.make<string>((a, b) => (a < b ? -1 : 1));
    fromCompare<number>((a, b) => Math.sign(a - b) as any);
    SortedSet.empty(Order3.make<Job>((a, b) => (a.cost < b.cost ? -1 : a.cost > b.cost ? 1 : 0)));
    Order.make<Job>((a, b) => (a.cost < b.cost ? -1 : 1)); // expect: require-zero-on-ties
    Order.make<number>((a, b) => (a - b) as any); // expect: valid-result
    fromCompare<Job>((a, b) => (a.cost - b.cost) as any); // expect: valid-result`);
});

test("a search compares an element with a value of another type", () => {
  expectReports(`
    import search from "binary-search";
    import { bisector } from "d3-array";
    bisector((job: Job, cost: number) => job.cost - cost);
    bisector((index: number, cost: number) => nums[index] - cost);
    search(jobs, 5, (job, cost) => job.cost - cost);
    search(jobs, 5, (job, cost) => job.cost > cost); // expect: valid-result`);
});

test("a key function is not a comparator", () => {
  expectReports(`
    import * as d3 from "d3-array";
    import { List } from "immutable";
    import _ from "lodash";
    const byCost = (a: Job, b: Job) => a.cost - b.cost;
    void _.sortBy(jobs, (job) => job.cost);
    void List(nums).sortBy((value, index) => value * index);
    void d3.sort(jobs, (job) => job.cost);
    void d3.sort(jobs, (a, b) => a.cost - b.cost);
    _.sortBy(nums, (a, b) => a - b); // expect: valid-result
    _.sortBy(jobs, byCost); // expect: valid-result
    List(nums).sortBy((a, b) => a - b); // expect: valid-result
    d3.sort(nums, (a, b = 0) => a - b); // expect: valid-result
    d3.sort(jobs, (job: Job, _index: any) => job.cost); // expect: no-mismatched-operands`);
});

test("uniqWith wants an equality", () => {
  expectReports(`
    import _ from "lodash";
    _.uniqWith(jobs, (a, b) => a.id === b.id);
    _.uniqWith(jobs, _.isEqual);
    _.uniqWith(jobs, (a, b): any => a.id - b.id); // expect: valid-result`);
});

test("only a collection that drops ties needs keys told apart", () => {
  expectReports(`
    import { AVLTree } from "avl";
    import createTree from "functional-red-black-tree";
    import { Heap, HeapAsync } from "heap-js";
    import SplayTree from "splaytree";
    new AVLTree<Job>((a, b) => a.cost - b.cost);
    createTree<Job, string>((a, b) => a.cost - b.cost);
    new Heap<Job>((a, b) => a.cost - b.cost);
    new HeapAsync<Job>(async (a, b) => a.cost - b.cost);
    { const tree = new SplayTree<Job>((a, b) => a.cost - b.cost); tree.insert(jobs[0]); }
    { const tree = new SplayTree<Job>((a, b) => a.cost - b.cost); tree.add(jobs[0]); } // expect: consistent-with-equals
    new AVLTree<Job>((a, b) => a.cost - b.cost, true); // expect: consistent-with-equals
    createTree<Job, string>((a, b) => (a.cost < b.cost ? -1 : 1)); // expect: valid-sorted-keys
    new Heap<Job>((a, b) => (a.cost < b.cost ? -1 : 1)); // expect: require-zero-on-ties
    new Heap<Job>(); // expect: require-comparator`);
});

test("a comparator is checked wherever the library takes it", () => {
  expectReports(`
    import { createEntityAdapter } from "@reduxjs/toolkit";
    import * as dst from "data-structure-typed";
    import { TreeSet } from "jstreemap";
    const comparator = (a: Job, b: Job) => a.cost - b.cost;
    new dst.TreeSet<Job>([], { comparator }); // expect: consistent-with-equals
    new dst.TreeSet<Job>([], { comparator(a, b) { return a.cost - b.cost || 1; } }); // expect: valid-sorted-keys
    new TreeSet<number>().compareFunc = (a, b) => (a < b ? -1 : 1); // expect: valid-sorted-keys
    createEntityAdapter<Job>({ sortComparer: (a, b) => (a.cost > b.cost ? 1 : 0) }); // expect: no-unsafe-constants`);
});

test("NaN is a tie only where the consumer reads it so", () => {
  expectReports(`
    import { RBTree } from "bintrees";
    jobs.sort((a, b) => (a.eta ?? Infinity) - (b.eta ?? Infinity));
    new RBTree<{ eta?: number }>((a, b) => (a.eta ?? Infinity) - (b.eta ?? Infinity)); // expect: valid-edge-cases`);
});

test("a table that negates for descending must not be negated twice", () => {
  const direction = { argument: 2, ascending: "ascend", descending: "descend" };
  expectReports(
    `
    declare function column(options: { sorter(a: Job, b: Job, order?: "ascend" | "descend"): number }): void;
    column({ sorter: (a, b) => a.cost - b.cost });
    column({ sorter: (a, b, order) => (Number(!a.eta) - Number(!b.eta)) * (order === "descend" ? -1 : 1) || a.cost - b.cost });
    column({ sorter: (a, b, order) => (order === "descend" ? b.cost - a.cost : a.cost - b.cost) }); // expect: valid-ordering`,
    { consumers: [{ property: "sorter", kind: "table", direction }] },
  );
});

test.each([
  ['/// <reference types="date-fns2" />', ["no-dead-key", "no-dead-key"]],
  ["", []],
])("only date-fns 2 is blind to text (%$)", (typings, rules) => {
  const findings = findingsIn(`${typings}
    import { compareAsc, isBefore, parseISO } from "date-fns";
    declare const rows: { at: string; day: Date }[];
    rows.sort((a, b) => compareAsc(a.at, b.at));
    rows.sort((a, b) => (isBefore(a.at, b.at) ? -1 : isBefore(b.at, a.at) ? 1 : 0));
    rows.sort((a, b) => compareAsc(parseISO(a.at), parseISO(b.at)));
    rows.sort((a, b) => compareAsc(a.day, b.day));`);
  expect(findings.map(({ rule }) => rule)).toEqual(rules);
});
