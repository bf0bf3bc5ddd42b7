// Repairs a three-way comparator where the consumer wants a boolean or a key.
import type ts from "typescript";
import { nothingToCheck, quote } from "../../edits/candidate.ts";
import { booleanProtocolOf, sortKeyOf } from "../../edits/parts/protocols.ts";
import { returnedBy } from "../../edits/parts/returned.ts";
import type { Generator, Scene } from "../../edits/scene.ts";
import { atom, binary, type Code, ZERO } from "../../edits/source/code.ts";
import { asBinary, literalNumber, withCasts } from "../../edits/source/expression-forms.ts";
import { codeOf, type Edits, overwrite, replace } from "../../edits/source/text-edits.ts";
import { parametersOf, unwrap } from "../../syntax/nodes.ts";

function asTest(scene: Scene, node: ts.Expression, operator: "<" | "==="): Code {
  const { ts } = scene;
  const value = literalNumber(ts, node);
  if (value !== undefined) return atom(String(operator === "<" ? value < 0 : value === 0));
  return binary(codeOf(ts, node), operator, ZERO);
}

export const booleanProtocols: Generator = (scene) => {
  const { ts, site } = scene;
  const { operator, description } = booleanProtocolOf(site.consumer);
  const edits = returnedBy(scene).map((returned) => {
    const node = unwrap(ts, returned);
    return replace(ts, withCasts(ts, node), asTest(scene, node, operator));
  });
  return [{ description, spellings: [edits], standing: "evident", addsTies: true, returns: "boolean" }];
};

export const comparatorAsKey: Generator = (scene) => {
  const { ts, code, site } = scene;
  const [result] = returnedBy(scene);
  const key = result && sortKeyOf(scene, result);
  const [first, second] = parametersOf(ts, code);
  const isAlone = !ts.isBlock(code.body) || code.body.statements.length === 1;
  if (!key || !first || !second || !isAlone || unwrap(ts, site.comparator as ts.Expression) !== code) return [];
  const isText = !asBinary(ts, result, ["-"]);
  const retyped: Edits = code.type && isText ? [overwrite(code.type, "string")] : [];
  const edits = [{ start: first.end, end: second.end, text: "" }, ...retyped, replace(ts, result, key)];
  return [
    {
      description: `Return the key ${quote(key.text)} of one item`,
      spellings: [edits],
      standing: "choice",
      check: nothingToCheck,
    },
  ];
};
