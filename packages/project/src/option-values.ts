// Stands in for the values in a tsconfig that the compiler does not know, such as the `lib` of a later version.
import type { TypeScript } from "@comparator-contract/core";
import type { Expression, PropertyAssignment } from "typescript";

export interface UnknownValue {
  readonly option: string;
  readonly value: string;
  /** It is spelt as later versions spell theirs, so it is no slip. */
  readonly isLaterEdition: boolean;
}

/** The newest value of each kind. The compiler would drop an unknown one, and with `lib`, the whole library. */
const NEWEST = new Map<string, (value: string) => string>([
  ["lib", (value) => /^(?:dom|webworker)\b/.exec(value)?.[0] ?? "esnext"],
  ["target", () => "esnext"],
  ["module", (value) => (value.startsWith("node") ? "nodenext" : "esnext")],
  ["moduleResolution", (value) => (value.startsWith("node") ? "nodenext" : "bundler")],
  ["moduleDetection", () => "auto"],
  ["jsx", () => "preserve"],
]);

const LATER_EDITION = /^(?:(?:es20\d\d|node\d\d)$|(?:es20\d\d|esnext|dom|webworker)\.)/;

/** The config's text with those values replaced. Its lines stay where they were. */
export function withKnownValues(ts: TypeScript, text: string): { text: string; unknown: UnknownValue[] } {
  const json = ts.parseJsonText("tsconfig.json", text);
  const options = propertiesOf(ts, json.statements[0]?.expression).get("compilerOptions");
  const unknown: UnknownValue[] = [];
  let [result, position] = ["", 0];
  for (const [option, given] of propertiesOf(ts, options)) {
    const newest = NEWEST.get(option);
    const isList = ts.isArrayLiteralExpression(given);
    if (!newest || isList !== (option === "lib")) continue;
    for (const literal of isList ? given.elements : [given]) {
      if (!ts.isStringLiteral(literal)) continue;
      const value = literal.text.toLowerCase();
      if (ts.convertCompilerOptionsFromJson({ [option]: isList ? [value] : value }, "").errors.length === 0) continue;
      unknown.push({ option, value: literal.text, isLaterEdition: LATER_EDITION.test(value) });
      result += text.slice(position, literal.getStart(json)) + JSON.stringify(newest(value));
      position = literal.end;
    }
  }
  return { text: result + text.slice(position), unknown };
}

function propertiesOf(ts: TypeScript, object: Expression | undefined): Map<string, Expression> {
  const properties: PropertyAssignment[] =
    object && ts.isObjectLiteralExpression(object) ? object.properties.filter(ts.isPropertyAssignment) : [];
  return new Map(properties.map(({ name, initializer }) => [ts.isStringLiteral(name) ? name.text : "", initializer]));
}
