// Joins a Vue template's code to the scripts, so that each name means what it means to Vue.
import type { Range, TypeScript } from "@comparator-contract/core";
import type * as TS from "typescript";
import type { Draft, Part } from "./draft.ts";

export interface VueScript extends Range {
  readonly isSetup: boolean;
}

/** The globals that a template can see, and the scaffolding's own names. */
const NOT_OF_THE_COMPONENT = new Set(
  `Infinity undefined NaN isFinite isNaN parseFloat parseInt decodeURI decodeURIComponent encodeURI encodeURIComponent
  Math Number Date Array Object Boolean String RegExp Map Set JSON Intl BigInt console Error Symbol
  arguments $show $input`.split(/\s+/),
);

const MAKES_REF = /^(?:ref|shallowRef|customRef|computed|toRef|defineModel)$/;

export function joinWithScripts(draft: Draft, scripts: readonly VueScript[], markup: readonly Part[]): Part[] {
  const uses = namesUsedIn(draft, markup);
  const code = scripts.flatMap((script) => draft.script(script));
  if (scripts.some(({ isSetup }) => isSetup))
    return [...code, ...setupTemplate(draft, draft.parse(code), uses, markup)];

  // With the Options API the template sees nothing of the script but the instance, so it becomes one more method.
  const [script] = scripts;
  const options = script && optionsIn(draft.ts, draft.parse([script]));
  const methods = options ? methodsOf(draft.ts, options).filter((name) => uses.has(name)) : [];
  const unknown = [...uses.keys()].filter((name) => !methods.includes(name));
  const aliases = methods.map((name) => `const ${name} = this.${name};`);
  const template = [`$template({ ${unknown.join(", ")} }) {`, ...aliases, ...markup, "}"];
  if (!script || !options || methods.length === 0) return [...code, "function ", ...template];

  const { end, hasTrailingComma } = options.properties;
  const [before = ""] = draft.script({ start: script.start, end: script.start + end });
  const after = draft.script({ start: script.start + end, end: script.end });
  return [before, hasTrailingComma ? "" : ",", ...template, ...after];
}

/** For each name, whether it is ever used for its own value, and not only called, read from or sorted by. */
function namesUsedIn(draft: Draft, markup: readonly Part[]): Map<string, boolean> {
  const { ts } = draft;
  const uses = new Map<string, boolean>();
  const visit = (node: TS.Node, parent: TS.Node): void => {
    if (!ts.isIdentifier(node)) {
      ts.forEachChild(node, (child) => {
        visit(child, node);
      });
      return;
    }
    const isLabel = (parent as TS.NamedDeclaration).name === node && !ts.isShorthandPropertyAssignment(parent);
    if (
      isLabel ||
      NOT_OF_THE_COMPONENT.has(node.text) ||
      ts.identifierToKeywordKind(node) === ts.SyntaxKind.ConstKeyword
    )
      return;
    const isCode = ts.isCallExpression(parent)
      ? parent.expression === node || /^(?:sort|toSorted)$/.test(calleeName(ts, parent))
      : ts.isPropertyAccessExpression(parent);
    uses.set(node.text, uses.get(node.text) === true || !isCode);
  };
  const file = draft.parse(["async () => {", ...markup, "}"]);
  visit(file, file);
  return uses;
}

function calleeName(ts: TypeScript, node: TS.Node | undefined): string {
  if (!node || !ts.isCallExpression(node)) return "";
  const name = ts.isPropertyAccessExpression(node.expression) ? node.expression.name : node.expression;
  return ts.isIdentifier(name) ? name.text : "";
}

/** A template sees the top-level names of `<script setup>`, but a ref's value in place of the ref, and the props. */
function setupTemplate(
  draft: Draft,
  scripts: TS.SourceFile,
  uses: ReadonlyMap<string, boolean>,
  markup: readonly Part[],
): Part[] {
  const declared = topLevelNames(draft.ts, scripts);
  const refs = [...uses].filter(
    ([name, isValue]) => declared.get(name) === "ref" || (declared.get(name) === "either" && isValue),
  );
  const names = [...refs.map(([name]) => name), ...[...uses.keys()].filter((name) => !declared.has(name))].join(", ");
  if (!draft.isTyped) return [`function $template({ ${names} }) {`, ...markup, "}"];

  // Vue fills in the defaults of props, and a template guards against an empty ref in ways that types do not follow.
  const fields = refs.map(([name]) => `${name}: NonNullable<$Unref<typeof ${name}>>`);
  return [
    "type $Unref<T> = T extends { value: infer Value } ? Value : T;",
    `type $Scope = Required<${propsTypeIn(draft.ts, scripts) ?? "{}"}> & { ${fields.join("; ")} };`,
    `function $template({ ${names} }: $Scope) {`,
    ...markup,
    "}",
  ];
}

type Holds = "ref" | "no ref" | "either";

function topLevelNames(ts: TypeScript, file: TS.SourceFile): Map<string, Holds> {
  const names = new Map<string, Holds>();
  const add = (name: TS.BindingName | undefined, holds: Holds): void => {
    if (!name) return;
    if (ts.isIdentifier(name)) names.set(name.text, holds);
    else for (const element of name.elements) if (ts.isBindingElement(element)) add(element.name, "either");
  };
  const isPlain = (value: TS.Expression): boolean =>
    ts.isAsExpression(value) || ts.isSatisfiesExpression(value)
      ? isPlain(value.expression)
      : [ts.isFunctionLike, ts.isLiteralExpression, ts.isArrayLiteralExpression, ts.isObjectLiteralExpression].some(
          (is) => is(value),
        );

  for (const statement of file.statements) {
    if (ts.isVariableStatement(statement)) {
      for (const { name, initializer } of statement.declarationList.declarations) {
        add(
          name,
          MAKES_REF.test(calleeName(ts, initializer))
            ? "ref"
            : initializer && isPlain(initializer)
              ? "no ref"
              : "either",
        );
      }
    } else if (ts.isImportDeclaration(statement)) {
      const bindings = statement.importClause?.namedBindings;
      add(statement.importClause?.name, "either");
      if (bindings && ts.isNamespaceImport(bindings)) add(bindings.name, "no ref");
      else for (const { name } of bindings?.elements ?? []) add(name, "either");
    } else if (
      ts.isFunctionDeclaration(statement) ||
      ts.isClassDeclaration(statement) ||
      ts.isEnumDeclaration(statement)
    ) {
      add(statement.name, "no ref");
    }
  }
  return names;
}

function propsTypeIn(ts: TypeScript, file: TS.SourceFile): string | undefined {
  const find = (node: TS.Node): TS.Node | undefined =>
    ts.isCallExpression(node) && calleeName(ts, node) === "defineProps"
      ? node.typeArguments?.[0]
      : ts.forEachChild(node, find);
  return find(file)?.getText(file);
}

/** The object of `export default {}`, also inside `defineComponent()` or `Vue.extend()`. */
function optionsIn(ts: TypeScript, file: TS.SourceFile): TS.ObjectLiteralExpression | undefined {
  const exported = file.statements.find(ts.isExportAssignment)?.expression;
  const options = exported && ts.isCallExpression(exported) ? exported.arguments[0] : exported;
  return options && ts.isObjectLiteralExpression(options) ? options : undefined;
}

function methodsOf(ts: TypeScript, options: TS.ObjectLiteralExpression): string[] {
  const nameOf = ({ name }: TS.ObjectLiteralElementLike): string | [] =>
    name && ts.isIdentifier(name) ? name.text : [];
  const methods = options.properties
    .filter(ts.isPropertyAssignment)
    .find((each) => nameOf(each) === "methods")?.initializer;
  return methods && ts.isObjectLiteralExpression(methods) ? methods.properties.flatMap(nameOf) : [];
}
