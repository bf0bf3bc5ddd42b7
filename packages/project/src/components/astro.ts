// Drafts the script for an Astro component.
import type { AttributeNode, ExpressionNode, Node, TagLikeNode } from "@astrojs/compiler/types";
import type { Range } from "@comparator-contract/core";
import type { Draft, Part } from "./draft.ts";
import { loadParser } from "./parsers.ts";

/** How far before the place that the parser gives a node's text may start. */
const SLACK = 4;

export function draftAstro(draft: Draft): Part[] {
  draft.useLanguage("ts");
  const { children } = loadParser("@astrojs/compiler/sync").parse(draft.source, { position: true }).ast;
  const reader = new MarkupReader(draft);
  const frontmatter = children.flatMap((node) =>
    node.type === "frontmatter" ? draft.script(reader.find(node, node.value)) : [],
  );
  const markup = children.flatMap((node) => reader.node(node));
  return [...frontmatter, "function $template() {", ...markup, "}", ...reader.clientScripts];
}

class MarkupReader {
  /** Each runs in the browser, in a scope of its own. */
  readonly clientScripts: Part[] = [];
  readonly #draft: Draft;
  readonly #bytes: Buffer;

  constructor(draft: Draft) {
    this.#draft = draft;
    this.#bytes = Buffer.from(draft.source);
  }

  /** The parser counts bytes, and gives the start of some nodes only roughly. Their text it gives as it is written. */
  find({ position }: Node | AttributeNode, text: string, skipped = -SLACK): Range {
    const { source } = this.#draft;
    const near = this.#bytes.toString("utf8", 0, position?.start.offset ?? 0).length;
    const start = source.startsWith(text, near) && skipped <= 0 ? near : source.indexOf(text, near + skipped);
    if (start < 0) throw new Error("the parser lost its place");
    return { start, end: start + text.length };
  }

  node(node: Node): Part[] {
    if (node.type === "comment") {
      const { start, end } = this.find(node, node.value);
      if (this.#draft.source.startsWith("-->", end))
        this.#draft.comments.push({ start: start - "<!--".length, end: end + "-->".length });
    }
    if (node.type === "expression") return this.#expression(node);
    if (!("attributes" in node)) return [];
    const attributes = node.attributes.flatMap((attribute) => this.#attribute(attribute));
    if (node.name === "script") this.#clientScript(node);
    return [...attributes, ...node.children.flatMap((child) => this.node(child))];
  }

  #attribute(attribute: AttributeNode): Part[] {
    const draft = this.#draft;
    const { kind, name, value } = attribute;
    if (kind === "quoted" || kind === "empty") return [];
    const range =
      kind === "spread" || kind === "shorthand" ? this.find(attribute, name) : this.find(attribute, value, name.length);
    return draft.show(range, kind === "template-literal" ? ["`", range, "`"] : draft.code(range));
  }

  /** Its children are stretches of code, and the elements between them. Several in a row are one value. */
  #expression({ children }: ExpressionNode): Part[] {
    const parts: Part[] = [];
    const ranges: Range[] = [];
    let elements: Part[] | undefined;
    const closeElements = (): void => {
      if (elements) parts.push("$show(async () => {", ...elements, "})");
      elements = undefined;
    };
    for (const child of children) {
      if (child.type !== "text") {
        (elements ??= []).push(...this.node(child));
      } else if (child.value.trim() !== "") {
        closeElements();
        const range = this.find(child, child.value);
        ranges.push(range);
        // A line break after `return` would end the statement.
        parts.push(...this.#draft.code(range).slice(0, child === children.at(-1) ? undefined : -1));
      }
    }
    closeElements();
    return this.#draft.show({ start: ranges[0]?.start ?? 0, end: ranges.at(-1)?.end ?? 0 }, parts);
  }

  #clientScript({ attributes, children: [text] }: TagLikeNode): void {
    const type = attributes.find(({ name }) => name === "type")?.value ?? "module";
    if (text?.type !== "text" || !/^(?:module|(?:text|application)\/javascript)$/.test(type)) return;
    const range = this.find(text, text.value);
    this.clientScripts.push(...this.#draft.scope(range, [], this.#draft.script(range)));
  }
}
