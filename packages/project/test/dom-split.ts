import { expect } from "vitest";
import { splitByName } from "../src/dom-library.ts";

export function expectSplitAsParsed(ts, library) {
  const text = library.replace(/^ *\/\*[^]*?\*\//gm, "");
  const parse = (code) => ts.createSourceFile("lib.dom.d.ts", code, ts.ScriptTarget.ESNext, true);
  const whole = parse(text);
  const expected = new Map();
  for (const statement of whole.statements) {
    const names = (statement.declarationList?.declarations ?? [statement]).map(({ name }) => name.text).join();
    expected.set(names, [...(expected.get(names) ?? []), statement.getText()]);
  }

  const { header, declarations } = splitByName(text);
  const statementsOf = (code) => parse(code).statements.map((statement) => statement.getText());
  expect(expected.size).toBeGreaterThan(1000);
  expect(new Map([...declarations].map(([name, code]) => [name, statementsOf(code)]))).toEqual(expected);
  expect(statementsOf(header)).toEqual([]);
  expect(parse(header).libReferenceDirectives).toEqual(whole.libReferenceDirectives);
}
