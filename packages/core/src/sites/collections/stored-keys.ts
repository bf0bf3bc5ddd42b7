// Follows which keys are certainly in a collection as a function runs, to find writes to their compared fields.
import type ts from "typescript";
import { type AccessPath, isSamePath, startsWith } from "../../flow/access-paths.ts";
import type { Host } from "../../host.ts";
import { declarationOf } from "../../syntax/bindings.ts";
import { contains, isWritten, unwrap, walk } from "../../syntax/nodes.ts";
import type { ComparatorSite } from "../site.ts";
import { bodyOf, type CollectionUse, collectionUses, scopeOf, withHelperInserts } from "./collection-uses.ts";
import { fieldWritesOf, fixedPathOf, keysBoundBy } from "./key-paths.ts";

export interface KeyWrite {
  readonly node: ts.Node;
  readonly field: string;
}

/** The keys that are stored on every path to a point. Undefined where no path leads. */
type Stored = readonly AccessPath[] | undefined;

/** Deeper code is taken to remove every key. */
const MAX_DEPTH = 200;

function common(one: Stored, other: Stored): Stored {
  if (!one || !other) return one ?? other;
  return one.filter((key) => other.some((same) => isSamePath(same, key)));
}

class KeyTracker {
  readonly writes: KeyWrite[] = [];
  private readonly host: Host;
  private readonly site: ComparatorSite;
  private readonly fields: ReadonlySet<string>;
  private readonly uses: readonly CollectionUse[];
  /** Each use, under the node at whose end it takes effect. */
  private readonly effects: ReadonlyMap<ts.Node, CollectionUse>;
  private readonly isChangedElsewhere: boolean;
  private depth = 0;

  constructor(host: Host, site: ComparatorSite, fields: ReadonlySet<string>, uses: CollectionUse[], body: ts.Node) {
    this.host = host;
    this.site = site;
    this.fields = fields;
    this.uses = uses;
    this.effects = new Map(uses.map((use) => [use.call ?? use.node, use]));
    this.isChangedElsewhere = uses.some(({ node, effect }) => {
      if (effect === "read" || effect === "insert") return false;
      return bodyOf(host.ts, node) !== body || (effect === "escape" && !host.ts.isReturnStatement(node.parent));
    });
  }

  run(node: ts.Node | undefined, before: Stored): Stored {
    if (!node || !before) return before;
    if (this.depth >= MAX_DEPTH) return [];
    this.depth++;
    const after = this.step(node, before);
    this.depth--;
    return after;
  }

  runChildren(node: ts.Node, before: Stored): Stored {
    let stored = before;
    this.host.ts.forEachChild(node, (child) => {
      stored = this.run(child, stored);
    });
    return stored;
  }

  private step(node: ts.Node, before: readonly AccessPath[]): Stored {
    const { ts } = this.host;
    if (ts.isClassLike(node)) return before;
    if (ts.isFunctionLike(node)) {
      const visited = keysBoundBy(this.host, this.site, this.uses, node);
      if (visited.length > 0) this.runChildren(node, visited);
      return before;
    }
    if (ts.isIfStatement(node)) return this.branch(node.expression, node.thenStatement, node.elseStatement, before);
    if (ts.isConditionalExpression(node)) return this.branch(node.condition, node.whenTrue, node.whenFalse, before);
    if (ts.isBinaryExpression(node) && this.shortCircuits(node))
      return this.branch(node.left, node.right, undefined, before);
    if (this.hasJumps(node)) return this.region(node, before);

    const after = this.runChildren(node, before);
    if (!after || ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isBreakOrContinueStatement(node)) {
      return undefined;
    }
    this.record(node, after);
    return [...this.survivors(node, after), ...this.added(node)];
  }

  private shortCircuits({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
    const { AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken } = this.host.ts.SyntaxKind;
    return kind === AmpersandAmpersandToken || kind === BarBarToken || kind === QuestionQuestionToken;
  }

  private hasJumps(node: ts.Node): boolean {
    const { ts } = this.host;
    return (
      ts.isIterationStatement(node, false) ||
      ts.isCaseBlock(node) ||
      ts.isTryStatement(node) ||
      ts.isLabeledStatement(node)
    );
  }

  private branch(test: ts.Node, one: ts.Node, other: ts.Node | undefined, before: Stored): Stored {
    const tested = this.run(test, before);
    return common(this.run(one, tested), this.run(other, tested));
  }

  /** The parts of a loop, `switch` or `try` run in many orders, so each counts only on keys that none of them removes. */
  private region(node: ts.Node, before: readonly AccessPath[]): Stored {
    const { ts } = this.host;
    let safe = before;
    walk(ts, node, (inner) => {
      safe = this.survivors(inner, safe);
      return safe.length > 0;
    });
    const visited = keysBoundBy(this.host, this.site, this.uses, node);
    ts.forEachChild(node, (part) => {
      this.run(part, [...safe, ...visited]);
    });
    return safe;
  }

  private survivors(node: ts.Node, stored: readonly AccessPath[]): readonly AccessPath[] {
    const { ts } = this.host;
    if (stored.length === 0) return stored;
    const effect = this.effects.get(node)?.effect;
    if (effect) return effect === "read" || effect === "insert" ? stored : [];
    if (this.isChangedElsewhere && this.mayRunOtherCode(node)) return [];
    const replaced = ts.isExpression(node) && isWritten(ts, node) ? fixedPathOf(this.host, node) : undefined;
    return replaced ? stored.filter((key) => !startsWith(key, replaced)) : stored;
  }

  /** Only the language's own functions are known to leave the collection alone. */
  private mayRunOtherCode(node: ts.Node): boolean {
    const { ts, program } = this.host;
    if (!ts.isCallExpression(node)) return ts.isAwaitExpression(node) || ts.isYieldExpression(node);
    const declaration = declarationOf(this.host, unwrap(ts, node.expression));
    return (
      !declaration ||
      !program.isSourceFileDefaultLibrary(declaration.getSourceFile()) ||
      node.arguments.some(ts.isFunctionLike)
    );
  }

  private added(node: ts.Node): AccessPath[] {
    const { ts } = this.host;
    const use = this.effects.get(node);
    const inserted = use?.effect === "insert" ? use.key : undefined;
    const [initial] = node === this.site.handover && ts.isNewExpression(node) ? (node.arguments ?? []) : [];
    const keys = initial && ts.isArrayLiteralExpression(initial) ? initial.elements : [inserted];
    const paths = keys.map((key) => key && fixedPathOf(this.host, key)).filter((path) => path !== undefined);
    return [...paths, ...keysBoundBy(this.host, this.site, this.uses, node)];
  }

  private record(node: ts.Node, stored: readonly AccessPath[]): void {
    if (stored.length === 0) return;
    for (const written of fieldWritesOf(this.host, node)) {
      const key = stored.find((one) => one.length < written.length && startsWith(written, one));
      const name =
        key &&
        written
          .slice(key.length)
          .filter((step) => typeof step === "string")
          .join(".");
      const field = [...this.fields].find((one) => name !== undefined && (one === name || one.startsWith(`${name}.`)));
      if (field !== undefined && !this.isResetAfter(node)) this.writes.push({ node, field });
    }
  }

  /** Changing keys and then emptying the collection is a way to rebuild it. */
  private isResetAfter(write: ts.Node): boolean {
    return this.uses.find(({ node }) => node.pos >= write.end)?.effect === "reset";
  }
}

/** Writes to a compared field of a key while it is certainly stored, in the file that makes the collection. */
export function storedKeyWrites(host: Host, site: ComparatorSite, comparedFields: ReadonlySet<string>): KeyWrite[] {
  if (!site.handover || comparedFields.size === 0) return [];
  const uses = withHelperInserts(host, collectionUses(host, site.handover));
  const scope = scopeOf(host.ts, site.handover);
  const writes = [...new Set(uses.map(({ node }) => bodyOf(host.ts, node)))].flatMap((body) => {
    const tracker = new KeyTracker(host, site, comparedFields, uses, body);
    tracker.runChildren(body, []);
    return tracker.writes.filter(({ node }) => contains(scope, node));
  });
  return [...new Map(writes.map((write) => [write.node, write])).values()].sort((a, b) => a.node.pos - b.node.pos);
}
