// Drafts the script for a Vue single-file component.
import type { Range } from "@comparator-contract/core";
import type * as Vue from "@vue/compiler-dom";
import { withCommas, type Draft, type Part } from "./draft.ts";
import { loadParser } from "./parsers.ts";
import { joinWithScripts } from "./vue-scope.ts";

const ENTITIES: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'", "#39": "'" };

const rangeOf = ({ start, end }: Vue.SourceLocation): Range => ({ start: start.offset, end: end.offset });

export function draftVue(draft: Draft): Part[] {
  const { parse, NodeTypes } = loadParser("@vue/compiler-dom");
  const errors: Vue.CompilerError[] = [];
  // The parser recovers from errors, and some of them are sound markup in Vue 2.
  const root = parse(draft.source, { parseMode: "sfc", comments: true, onError: (error) => errors.push(error) });
  const template = new TemplateReader(draft, NodeTypes);
  const blocks = (tag: string): Vue.ElementNode[] =>
    root.children.flatMap((node) => (node.type === NodeTypes.ELEMENT && node.tag === tag ? node : []));
  const attribute = ({ props }: Vue.ElementNode, name: string): string | undefined =>
    props.flatMap((prop) =>
      prop.type === NodeTypes.ATTRIBUTE && prop.name === name ? (prop.value?.content ?? "") : [],
    )[0];

  const scripts = blocks("script").flatMap((block) => {
    draft.useLanguage(attribute(block, "lang"));
    return block.innerLoc ? { ...rangeOf(block.innerLoc), isSetup: attribute(block, "setup") !== undefined } : [];
  });
  const [error] = errors;
  // An element that is never closed swallows the script after it.
  if (error && scripts.length === 0 && /^<script\b/m.test(draft.source)) throw new Error(error.message);

  template.children(root.children.filter(({ type }) => type === NodeTypes.COMMENT));
  const markup = blocks("template").flatMap((block) => {
    if (["html", "", undefined].includes(attribute(block, "lang"))) return template.children(block.children);
    draft.unread.push(rangeOf(block.loc));
    return [];
  });
  return joinWithScripts(draft, scripts, markup);
}

class TemplateReader {
  readonly #draft: Draft;
  readonly #types: typeof Vue.NodeTypes;

  constructor(draft: Draft, types: typeof Vue.NodeTypes) {
    this.#draft = draft;
    this.#types = types;
  }

  children(nodes: readonly Vue.TemplateChildNode[]): Part[] {
    const draft = this.#draft;
    let mayGoOn = false;
    return nodes.flatMap((node): Part[] => {
      if (node.type === this.#types.COMMENT) draft.comments.push(rangeOf(node.loc));
      if (node.type === this.#types.INTERPOLATION) {
        mayGoOn = false;
        return draft.show(rangeOf(node.loc), this.#code(node.content, /\}\}/));
      }
      if (node.type !== this.#types.ELEMENT) return [];

      const directives = node.props.filter((prop) => prop.type === this.#types.DIRECTIVE);
      const branch = directives.find(({ name }) => ["if", "else-if", "else"].includes(name));
      const opening = branch?.exp ? draft.condition(rangeOf(branch.loc), this.#value(branch, branch.exp)) : ["{"];
      const joint = mayGoOn && branch?.name.startsWith("else") ? "else " : "";
      mayGoOn = branch?.exp !== undefined;
      return [joint, ...opening, ...this.#element(node, directives), "}"];
    });
  }

  #element(element: Vue.ElementNode, directives: readonly Vue.DirectiveNode[]): Part[] {
    const draft = this.#draft;
    const range = rangeOf(element.loc);
    const slot = directives.find(({ name }) => name === "slot");
    const inner = this.children(element.children);
    let body = [
      ...directives.flatMap((directive) => this.#directive(directive)),
      ...(slot?.exp ? draft.scope(range, this.#value(slot, slot.exp), inner) : inner),
    ];
    const loop = directives.find(({ name }) => name === "for");
    if (loop?.forParseResult) {
      const { source, value, key, index } = loop.forParseResult;
      const aliases = [value, key, index].flatMap((alias) => (alias ? [this.#value(loop, alias)] : []));
      body = draft.loop(range, this.#value(loop, source), withCommas(aliases), body);
    }
    return body;
  }

  #directive(directive: Vue.DirectiveNode): Part[] {
    const draft = this.#draft;
    const { name, exp, loc } = directive;
    if (!exp || ["if", "else-if", "for", "slot"].includes(name)) return [];
    const code = this.#value(directive, exp);
    if (name === "model") return draft.assign(rangeOf(loc), code);
    // A handler is statements, whose value nobody sees, or else a function.
    const handler = ["$show(($event) => {", ...code, "});"];
    return name === "on" && draft.parses(handler) ? handler : draft.show(rangeOf(loc), code);
  }

  #value({ loc }: Vue.DirectiveNode, expression: Vue.ExpressionNode): Part[] {
    const last = loc.source.at(-1);
    return this.#code(expression, last === '"' ? /"/ : last === "'" ? /'/ : /[\s"'<>=`]/);
  }

  /** With `&lt;` and its kind read as what they stand for. */
  #code({ loc }: Vue.ExpressionNode, closer: RegExp): Part[] {
    return this.#draft.code(rangeOf(loc), closer).flatMap((part) => {
      if (typeof part === "string") return part;
      const parts: Part[] = [];
      let { start } = part;
      for (const { 0: entity, 1: name = "", index } of this.#draft.textOf([part]).matchAll(/&(\w+|#39);/g)) {
        if (!Object.hasOwn(ENTITIES, name)) continue;
        parts.push({ start, end: part.start + index, closer }, ENTITIES[name] ?? "");
        start = part.start + index + entity.length;
      }
      return [...parts, { ...part, start }];
    });
  }
}
