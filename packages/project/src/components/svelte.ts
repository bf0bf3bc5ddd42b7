// Drafts the script for a Svelte component.
import type { Range } from "@comparator-contract/core";
import type { AST } from "svelte/compiler";
import { withCommas, type Draft, type Part } from "./draft.ts";
import { loadParser } from "./parsers.ts";

type Node = AST.Fragment["nodes"][number];
type Attribute = AST.ElementLike["attributes"][number];

/** Comments and scripts are matched only so that a `<style>` inside one is passed over. */
const STYLE = /<!--[^]*?-->|<script\b[^]*?<\/script\s*>|(<style(?:\s[^>]*)?>)([^]*?)(?=<\/style\s*>)/g;

/** These runes hand back their argument, and so its type. */
const RUNES = "declare function $state<T>(value: T): T; declare function $derived<T>(value: T): T;";

/** The parser gives every node its offsets, although the types of the JavaScript nodes do not say so. */
const rangeOf = (node: object): Range => node as Range;

export function draftSvelte(draft: Draft): Part[] {
  // The parser knows only plain CSS, and a project's preprocessor would have run before it.
  const text = draft.source.replace(STYLE, (whole, tag?: string, css?: string) =>
    tag === undefined || css === undefined ? whole : tag + css.replace(/[^\n]/g, " "),
  );
  const { module, instance, fragment } = loadParser("svelte/compiler").parse(text, { modern: true });
  const scripts = [module, instance].flatMap((script) => script ?? []);
  for (const { attributes } of scripts) {
    const lang = attributes.find(({ name }) => name === "lang")?.value;
    draft.useLanguage(Array.isArray(lang) ? draft.textOf(lang) : undefined);
  }
  return [
    ...scripts.flatMap(({ content }) => draft.script(rangeOf(content))),
    draft.isTyped ? RUNES : "",
    "function $template() {",
    ...propsOf(instance).map((name) => `${name} = $input;`),
    ...readFragment(draft, fragment),
    "}",
  ];
}

/** The parent sets these, so their first value is only a default. */
function propsOf(instance: AST.Script | null): string[] {
  return (instance?.content.body ?? []).flatMap((statement) => {
    if (statement.type !== "ExportNamedDeclaration") return [];
    const { declaration, specifiers } = statement;
    const isProp = declaration?.type === "VariableDeclaration" && declaration.kind !== "const";
    const names = isProp ? declaration.declarations.map(({ id }) => id) : specifiers.map(({ local }) => local);
    return names.flatMap((name) => (name.type === "Identifier" ? name.name : []));
  });
}

function readFragment(draft: Draft, fragment: AST.Fragment | null | undefined): Part[] {
  return fragment ? ["{", ...fragment.nodes.flatMap((node) => readNode(draft, node)), "}"] : [];
}

function readNode(draft: Draft, node: Node): Part[] {
  const code = (part: object | null | undefined): Part[] => (part ? draft.code(rangeOf(part)) : []);
  const inside = (fragment: AST.Fragment | null | undefined): Part[] => readFragment(draft, fragment);
  switch (node.type) {
    case "Text":
    case "DebugTag":
      return [];
    case "Comment":
      draft.comments.push(node);
      return [];
    case "ConstTag":
    case "DeclarationTag":
      return draft.statement(node, [...code(node.declaration), ";"]);
    case "IfBlock":
      return [
        ...draft.condition(node, code(node.test)),
        ...inside(node.consequent),
        "} else {",
        ...inside(node.alternate),
        "}",
      ];
    case "EachBlock": {
      const parameters = [...(node.context ? code(node.context) : ["$item"]), node.index ? `, ${node.index}` : ""];
      const body = [...show(draft, node.key), ...inside(node.body)];
      return [...draft.loop(node, code(node.expression), parameters, body), ...inside(node.fallback)];
    }
    case "AwaitBlock":
      return [
        ...draft.statement(
          node,
          ["$show((", ...code(node.expression), ").then((", ...code(node.value), ") => {"],
          inside(node.then),
          "}));",
        ),
        ...draft.scope(node, code(node.error), inside(node.catch)),
        ...inside(node.pending),
      ];
    case "KeyBlock":
      return [...show(draft, node.expression), ...inside(node.fragment)];
    case "SnippetBlock":
      return draft.scope(node, withCommas(node.parameters.map(code)), inside(node.body));
    default:
      return "attributes" in node ? readElement(draft, node) : show(draft, node.expression);
  }
}

function readElement(draft: Draft, element: AST.ElementLike): Part[] {
  const attributes: readonly Attribute[] = element.attributes;
  const slotProps = attributes.flatMap((attribute): Part[][] => {
    if (attribute.type !== "LetDirective") return [];
    return [attribute.expression ? draft.code(rangeOf(attribute.expression)) : [attribute.name]];
  });
  const inner = readFragment(draft, element.fragment);
  return [
    ...(element.type === "SvelteComponent" ? show(draft, element.expression) : []),
    ...attributes.flatMap((attribute) => readAttribute(draft, attribute)),
    ...(slotProps.length > 0 ? draft.scope(element, withCommas(slotProps), inner) : inner),
  ];
}

function readAttribute(draft: Draft, attribute: Attribute): Part[] {
  if (attribute.type === "LetDirective") return [];
  if (attribute.type === "BindDirective" && attribute.expression.type !== "SequenceExpression") {
    return draft.assign(attribute, draft.code(rangeOf(attribute.expression)));
  }
  if (!("value" in attribute)) return show(draft, attribute.expression);
  return attribute.value === true ? [] : [attribute.value].flat().flatMap((part) => readNode(draft, part));
}

function show(draft: Draft, expression: object | null | undefined): Part[] {
  return expression ? draft.show(rangeOf(expression), draft.code(rangeOf(expression))) : [];
}
