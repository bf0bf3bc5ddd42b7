// A repair breaks the lines that it makes too long, in the file's own indentation.
import { examples } from "./examples.ts";

const key = "averageTimeToFirstResponse";
const head = (indent: string, end = "\n"): string =>
  `export function order(list: { ${key}: string }[]) {${end}${indent}return list.sort((a, b) =>`;
const twoWay = ` (a.${key} > b.${key} ? 1 : -1));`;
const threeWay = `(a.${key} > b.${key} ? 1 : a.${key} < b.${key} ? -1 : 0));`;
const broken = (indent: string, end = "\n"): string =>
  [
    head(indent, end),
    `${indent.repeat(2)}(a.${key} > b.${key}`,
    `${indent.repeat(3)}? 1`,
    `${indent.repeat(3)}: a.${key} < b.${key} ? -1 : 0));`,
    "}",
  ].join(end);

examples("long lines", {
  spaces: { before: `${head("  ")}${twoWay}\n}`, fix: broken("  ") },
  "tabs and CRLF": { before: `${head("\t", "\r\n")}${twoWay}\r\n}`, fix: broken("\t", "\r\n") },
  "a line that was long already": {
    before: `${head("  ")}${twoWay} // ${"long ".repeat(9)}\n}`,
    fix: `${head("  ")} ${threeWay} // ${"long ".repeat(9)}\n}`,
  },
});
