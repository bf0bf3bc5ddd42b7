// The rules about unintended orders, in a run so large that files are ruled out by their text.
import { expect, test } from "vitest";
import { createProject, lintToJson } from "./support.ts";

const FAULTY = {
  "key.js": [
    'import { sortBy } from "lodash";\nexport const f = (rows) => sortBy(rows, (row) => row.cost.toFixed(2));',
    "valid-sort-key",
  ],
  "direction.js": [
    'import _ from "lodash";\nexport const f = (rows) => _.orderBy(rows, "cost", "DESC");',
    "no-dead-key",
  ],
  "renamed.js": [
    'import arrange from "lodash/sortBy";\nexport function f(rows) { arrange(rows, "cost"); }',
    "no-discarded-sort",
  ],
  "list.jsx": ["export const List = () => <ul>{useSelector((state) => state.names).sort()}</ul>;", "no-mutating-sort"],
  "search.js": ['import _ from "lodash";\nexport const f = (n) => _.sortedIndex([3, 1], n);', "valid-sorted-input"],
};

test("the text filter lets through a file whose only sign is the sort", () => {
  const others = Array.from({ length: 120 }, (_, index) => [`other${index}.js`, "export {};"]);
  const faulty = Object.entries(FAULTY).map(([name, [text]]) => [name, text]);
  const found = lintToJson(createProject(Object.fromEntries([...others, ...faulty]))).flatMap(
    ({ filePath, messages }) => messages.map(({ ruleId }) => `${filePath.split(/[\\/]/).at(-1)} ${ruleId}`),
  );
  expect(found.sort()).toEqual(
    Object.entries(FAULTY)
      .map(([name, [, rule]]) => `${name} comparator-contract/${rule}`)
      .sort(),
  );
});
