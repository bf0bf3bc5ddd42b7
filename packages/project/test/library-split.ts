import { expect } from "vitest";
import { splitByName } from "../src/lazy-library.ts";

/** `libraries` are the texts of all of a compiler's `lib.*.d.ts` files. */
export function expectSplitAsParsed(ts, libraries) {
  const parse = (code) => ts.createSourceFile("lib.d.ts", code, ts.ScriptTarget.ESNext);
  const describe = (statement) => `${statement.kind} ${statement.members?.length ?? statement.body?.statements.length}`;
  let count = 0;
  for (const library of libraries) {
    const whole = parse(library);
    const { header, declarations } = splitByName(library);
    expect(parse(header).libReferenceDirectives.map(({ fileName }) => fileName)).toEqual(
      whole.libReferenceDirectives.map(({ fileName }) => fileName),
    );
    const isModule = ts.isExternalModule(whole);
    expect(parse(header).statements.map(describe)).toEqual(isModule ? whole.statements.map(describe) : []);

    const expected = {};
    for (const statement of isModule ? [] : whole.statements) {
      const names = (statement.declarationList?.declarations ?? [statement]).map(({ name }) => name.text).join();
      (expected[`$${names}`] ??= []).push(describe(statement));
    }
    const parts = [...declarations].map(([name, code]) => [`$${name}`, parse(code)]);
    expect(parts.filter(([, part]) => part.parseDiagnostics.length > 0).map(([name]) => name)).toEqual([]);
    expect(Object.fromEntries(parts.map(([name, part]) => [name, part.statements.map(describe)]))).toEqual(expected);
    count += parts.length;
  }
  expect(count).toBeGreaterThan(1000);
}
