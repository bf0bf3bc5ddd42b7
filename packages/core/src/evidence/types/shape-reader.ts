// Reads what the checker's types say about values.
import type ts from "typescript";
import { derivedFields } from "../../flow/classes.ts";
import type { Host } from "../../host.ts";
import {
  ANY,
  asLookup,
  asUniform,
  type ListVariant,
  literalShape,
  mayBe,
  type ObjectVariant,
  type Shape,
  unionOf,
  type Variant,
  withoutMissing,
} from "../../ir/shape.ts";
import { getOrAdd, memoize } from "../../memo.ts";
import { isInProgram } from "../../syntax/bindings.ts";
import { isMemberAccess } from "../../syntax/nodes.ts";
import { unionMembers } from "../../syntax/type-order.ts";
import { typeAt } from "../../syntax/types.ts";

export const TYPED_ARRAY = /^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/;

/** Whether every value is a typed array, of a class whose name fits `kinds`. */
export const isTypedArray = ({ variants }: Shape, kinds: RegExp): boolean =>
  variants.length > 0 &&
  variants.every(({ kind, type }) => kind === "list" && kinds.test(type?.getSymbol()?.name ?? ""));

/** The `undefined` of a field with `?`, where the checker does not track it. */
export const OPTIONAL = literalShape(undefined);

const readerFor = memoize((_program: ts.Program, host: Host) => new ShapeReader(host));

/** One reader serves a whole program. */
export const shapesOf = (host: Host): ShapeReader => readerFor(host.program, host);

/** Turns the checker's types into shapes. */
export class ShapeReader {
  /** Whether a type without `null` or `undefined` can be believed. */
  readonly tracksMissing: boolean;
  readonly #host: Host;
  readonly #known = new Map<ts.Type, Shape>();

  constructor(host: Host) {
    this.#host = host;
    const { strictNullChecks, strict } = host.program.getCompilerOptions();
    this.tracksMissing = strictNullChecks ?? strict ?? Number.parseInt(host.ts.version, 10) >= 6;
  }

  ofType(type: ts.Type): Shape {
    return getOrAdd(this.#known, type, () => this.#read(type));
  }

  ofNode(node: ts.Node): Shape {
    return this.ofType(typeAt(this.#host.checker, node));
  }

  /** Whether the checker vouches for the object that this property read or method call is made on. */
  vouchesForReceiver(node: ts.Node): boolean {
    const { ts } = this.#host;
    const access = ts.isCallExpression(node) ? node.expression : node;
    if (!isMemberAccess(ts, access) || !this.tracksMissing || !isInProgram(this.#host, node)) return false;
    const shape = this.ofNode(access.expression);
    return !mayBe(shape, "missing") && !mayBe(shape, "any");
  }

  ofSymbol(symbol: ts.Symbol): Shape {
    return this.ofType(this.#host.checker.getTypeOfSymbol(symbol));
  }

  #read(type: ts.Type): Shape {
    const { checker, ts } = this.#host;
    if (type.flags & (ts.TypeFlags.TypeVariable | ts.TypeFlags.Conditional | ts.TypeFlags.Index)) {
      const constraint = checker.getBaseConstraintOfType(type);
      return constraint && constraint !== type ? asUniform(this.ofType(constraint)) : ANY;
    }
    const members = unionMembers(this.#host, type);
    if (
      members.length > 1 &&
      members.some((member) => member.flags & ts.TypeFlags.Instantiable & ~ts.TypeFlags.StringLike)
    ) {
      return unionOf(members.map((member) => this.ofType(member)));
    }
    const variants = members.map((member) => this.#variant(member)).filter((variant) => variant !== undefined);
    const isUntyped = variants.length === 0 || variants.every((variant) => variant.kind === "any");
    // A type from a package that is not installed still has its name.
    if (isUntyped && type.aliasSymbol) return asUniform({ variants: [{ kind: "any", type }] });
    return isUntyped ? ANY : { variants };
  }

  #variant(type: ts.Type): Variant | undefined {
    const { checker, ts } = this.#host;
    const { flags } = type;
    const { TypeFlags } = ts;
    if (type.isStringLiteral() || type.isNumberLiteral()) return { kind: "literal", value: type.value };
    if (flags & TypeFlags.BooleanLiteral) return { kind: "literal", value: checker.typeToString(type) === "true" };
    if (flags & TypeFlags.Null) return { kind: "literal", value: null };
    if (flags & (TypeFlags.Undefined | TypeFlags.Void)) return { kind: "literal", value: undefined };
    if (flags & TypeFlags.TemplateLiteral) return { kind: "string", numeric: true };
    if (flags & TypeFlags.StringLike) return { kind: "string" };
    if (flags & TypeFlags.NumberLike) return { kind: "number" };
    if (flags & TypeFlags.BigIntLike) return { kind: "bigint" };
    if (flags & (TypeFlags.ESSymbolLike | TypeFlags.Never)) return undefined;
    if (type.isIntersection()) {
      // A branded primitive, date or array is still one.
      const parts = type.types.flatMap((part) => this.ofType(part).variants);
      const base = parts.find((part) => part.kind !== "object" && part.kind !== "any");
      if (base) return base.kind === "string" ? { ...base, isBranded: true } : base;
      if (parts.every((part) => part.kind === "any")) return { kind: "any" };
    } else if (!(flags & TypeFlags.Object)) return { kind: "any" };
    const name = type.getSymbol()?.getName() ?? "";
    if (name === "Date" && type.getProperty("getTime")) return { kind: "date", type };
    return this.#list(type, name) ?? this.#object(type, name);
  }

  #list(type: ts.Type, name: string): ListVariant | undefined {
    const { checker } = this.#host;
    const typeArguments = (): readonly ts.Type[] => checker.getTypeArguments(type as ts.TypeReference);
    const shapeOf = (element: ts.Type | undefined): Shape => (element ? this.ofType(element) : ANY);
    if (checker.isTupleType(type)) {
      const { minLength, elementFlags } = (type as ts.TupleTypeReference).target;
      const members = typeArguments().slice(0, elementFlags.length);
      const element = (index?: number): Shape =>
        index === undefined ? unionOf(members.map(shapeOf)) : shapeOf(members[index] ?? members.at(-1));
      return { kind: "list", element, type, ...(minLength === members.length && { length: minLength }) };
    }
    if (checker.isArrayType(type) || TYPED_ARRAY.test(name) || /^RegExp(Match|Exec)Array$/.test(name)) {
      return { kind: "list", element: () => shapeOf(type.getNumberIndexType()), type };
    }
    if ((name === "Set" || name === "ReadonlySet") && this.#isStandard(type)) {
      return { kind: "list", element: () => shapeOf(typeArguments()[0]), isSet: true, type };
    }
    return undefined;
  }

  #isStandard(type: ts.Type): boolean {
    const file = type.getSymbol()?.declarations?.[0]?.getSourceFile();
    return file !== undefined && this.#host.program.isSourceFileDefaultLibrary(file);
  }

  #object(type: ts.Type, name: string): ObjectVariant {
    const { checker } = this.#host;
    const fields = new Map<string, Shape | undefined>();
    let derived: ReadonlySet<string> | undefined;
    const readField = (field: string): Shape | undefined => {
      const symbol = this.member(type, field);
      return symbol && this.#fieldShape(symbol);
    };
    return {
      kind: "object",
      name,
      type,
      field: (field) => getOrAdd(fields, field, () => readField(field)),
      entry: () => {
        const entry = type.getStringIndexType() ?? type.getNumberIndexType();
        return entry && asLookup(asUniform(this.ofType(entry)));
      },
      isDerived: (field) => (derived ??= derivedFields(this.#host.ts, type)).has(field),
      isCallable: () => type.getCallSignatures().length > 0,
      isPlain: () => {
        const names = checker.getPropertiesOfType(type).map((property) => property.getName());
        const converts = names.some((it) => it === "valueOf" || it === "toString" || it.startsWith("__@toPrimitive"));
        return names.length > 0 && !converts && !this.#isStandard(type);
      },
    };
  }

  /** A property by the name it has in the source, `#private` names included. */
  member(type: ts.Type, name: string): ts.Symbol | undefined {
    const { checker } = this.#host;
    if (!name.startsWith("#")) return checker.getPropertyOfType(type, name);
    return checker.getPropertiesOfType(type).find((property) => property.getName() === name);
  }

  #fieldShape(symbol: ts.Symbol): Shape {
    const { ts } = this.#host;
    const shape = this.ofSymbol(symbol);
    const declaration = symbol.valueDeclaration;
    // Without `strictNullChecks` the checker forgets a `?`, which is then a reason to expect a gap only if it is tested.
    if (!this.tracksMissing && symbol.flags & ts.SymbolFlags.Optional) return asLookup(unionOf([shape, OPTIONAL]));
    if (!declaration) return shape;
    if (ts.isPropertyAssignment(declaration) && ts.isStringLiteralLike(declaration.initializer)) {
      const isNumeral = /^-?\d+(\.\d+)?$/.test(declaration.initializer.text);
      if (isNumeral && shape.variants[0]?.kind === "string") return { variants: [{ kind: "string", numeric: true }] };
    }
    // In JavaScript `this.x = null` is a placeholder that widens the inferred type; it promises nothing.
    const isInferredInScript = ts.isBinaryExpression(declaration) && !ts.getJSDocType(declaration);
    const onlyMissing = withoutMissing(shape).variants.length === 0;
    if (onlyMissing && !ts.isPropertySignature(declaration)) return ANY;
    return isInferredInScript ? asLookup(shape) : shape;
  }
}
