import { test } from "vitest";
import { expectSites } from "./expect-sites.ts";
import { JOBS } from "./support.ts";

test("finds functions by their declared or contextual type", () => {
  expectSites(`${JOBS}
    type Comparator<T> = (a: T, b: T) => number;
    interface Ordering<T> { (a: T, b: T): number }
    declare function locate(all: Job[], compareFn: (a: Job, b: Job) => number): void;
    declare function rank(pick: Comparator<Job>): void;
    declare function grid(options: { sorter?: (a: Job, b: Job) => number }): void;
    const cheapest: Comparator<Job> = (job, rival) => job.cost - rival.cost; // site: type
    const dearest: Ordering<Job> = function (a, b) { return b.cost - a.cost; }; // site: type
    const sortFn: (a: Job, b: Job) => number = (a, b) => a.id - b.id; // site: type
    const checked = ((a, b) => a.id - b.id) satisfies Comparator<Job>; // site: type
    const table: Record<string, Comparator<Job>> = { cost: (a, b) => a.cost - b.cost }; // site: type
    const stages: Comparator<Job>[] = [(a, b) => a.id - b.id]; // site: type
    function flipped(): Comparator<Job> { return (a, b) => b.id - a.id; } // site: type
    class View { pick: Comparator<Job> = (a, b) => a.id - b.id; } // site: type
    new View().pick = (a, b) => a.id - b.id; // site: type
    locate(jobs, (a, b) => a.id - b.id); // site: type
    locate(jobs, (mine, theirs) => mine.id - theirs.id); // site: type
    rank((a, b) => a.id - b.id); // site: type
    grid({ sorter: (a, b) => a.id - b.id }); // site: type
    grid({ sorter(a, b) { return a.id - b.id; } }); // site: type`);
});

test("does not take every function of two numbers for a comparator", () => {
  expectSites(`${JOBS}
    type Operator = (a: number, b: number) => number;
    type Comparer = (a: Job, b: Job) => boolean;
    declare function combine(merge: Operator): void;
    declare function search(compare: (job: Job, cost: number) => number): void;
    declare function bound<S, T>(needle: S, all: T[], compare: (needle: S, item: T) => number): void;
    declare function keep<F>(order: F): F;
    const add: Operator = (a, b) => a + b;
    const same: Comparer = (a, b) => a.id === b.id;
    combine((a, b) => Math.max(a, b));
    search((a, b) => a.cost - b);
    bound(1, nums, (a, b) => a - nums[b]);
    keep((a: number, b: number) => a + b);
    nums.reduce((a, b) => a + b);
    function distance(a: number, b: number) { return Math.abs(a - b); }`);
});

test("finds natural orders and compare methods", () => {
  expectSites(`
    class Seat { row = 0; compareTo(other: Seat) { return this.row - other.row; } } // site: type receiver <Seat>
    class Box<T> { size = 0; compareTo = (other: Box<T> | null) => this.size - (other?.size ?? 0); } // site: type receiver <Box<T>>
    class Rev { n = 0; compare(other: this) { return this.n - other.n; } } // site: name receiver <Rev>
    declare const Comparable: { readonly compareTo: unique symbol };
    class Row { n = 0; [Comparable.compareTo](other: Row) { return this.n - other.n; } } // site: type receiver <Row>
    class Seats { static compare(a: Seat, b: Seat) { return a.row - b.row; } } // site: type
    const seats = { compare(a: Seat, b: Seat) { return a.row - b.row; } }; // site: type
    class Range { from = 0; compareTo(point: number) { return this.from - point; } }
    class Password { compare(a: string, b: string) { return a === b; } }
    abstract class Shape { abstract compareTo(other: Shape): number; }
    class Vague { compareTo(other: Vague): number | undefined { return other ? 0 : undefined; } }`);
});

test("finds an inherited compareTo again for a subclass with its own equals", () => {
  expectSites(`
    class Seat { row = 0; compareTo(other: Seat) { return this.row - other.row; } } // site: type receiver <Seat>; type receiver <Box>
    class Box extends Seat { side = 0; equals(other: Box) { return this.side === other.side; } }
    class Stall extends Seat {}
    class Fault extends Error { equals(other: Fault) { return this === other; } }`);
});

test("finds functions by name where the signature fits", () => {
  expectSites(`${JOBS}
    function compareJobs(job: Job, rival: Job) { return job.id - rival.id; } // site: name
    const byCost = (a: Job, b: Job) => a.cost - b.cost; // site: name
    const COST_COMPARATOR = (a: Job, b: Job) => a.cost - b.cost; // site: name
    function cmpText(a: string, b: string, locale?: string) { return a.localeCompare(b, locale); } // site: name
    function sortByAge(a: Job, b: Job) { if (a.id < b.id) return -1; if (a.id > b.id) return 1; } // site: name
    function compareText(mine: string, theirs: string) { return mine.localeCompare(theirs); } // site: name
    function compareWith(a: Job, b: Job, field: "id") { return a[field] - b[field]; }
    function compareToLimit(job: Job, limit: number) { return job.cost - limit; }
    function compareFiles(a: string, b: string) { return a === b; }
    function compareAndSwap(a: number, b: number) { return a; }
    function comparePartly(a: Job, b: Job) { return a.id === b.id ? 0 : null; }
    async function compareLater(a: Job, b: Job) { return a.id - b.id; }
    function timeComparator(time: number, index: number) { return time - nums[index]; }
    function compareSlices(a: string, b: string, aFrom = 0, bFrom = 0) { return a.charCodeAt(aFrom) - b.charCodeAt(bFrom); }
    function compareCursor(line: number, column: number) { return line - job.id || column - job.cost; }
    class Span { compareToPoint(x: number, y: number) { return x - job.id || y - job.cost; } }
    function bytes(a: number, b: number) { return a + b; }`);
});

test("reads plain JavaScript and JSDoc", () => {
  expectSites({
    "case.js": `
    /** @callback Comparator @param {string} a @param {string} b @returns {number} */
    /** @type {Comparator} */
    const shortest = (word, rival) => word.length - rival.length; // site: type
    /** @type {Comparator} */
    function longest(word, rival) { return rival.length - word.length; } // site: type
    function byName(left, right) { return left.name.localeCompare(right.name); } // site: name
    exports.compareRows = function (row1, row2) { return row1.n - row2.n; }; // site: name
    class Rev { compareTo(other) { return this.n - other.n; } } // site: type receiver <Rev>
    function Old() { this.n = 0; }
    Old.prototype.compareTo = function (other) { return this.n - other.n; }; // site: type receiver <Old>
    class Cursor { cmp(text) { return text.charCodeAt(0) - this.code; } }
    function byId(list, id) { return list.length - id; }
    function compareShapes(a, b) { return a.kind && a.same(b); }`,
  });
});

test("reads JSX attributes", () => {
  expectSites({
    "case.tsx": `declare function List(props: { order: (a: number, b: number) => number; sum: (a: number, b: number) => number }): null;
    <List order={(a, b) => a - b} // site: type
      sum={(a, b) => a + b} />;`,
  });
});
