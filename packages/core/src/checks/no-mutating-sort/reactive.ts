// Recognises what Vue and Svelte track, and the code that they run again when it changes.
import type ts from "typescript";
import { isSameReference } from "../../flow/access-paths.ts";
import type { Source } from "../../flow/backward/trail.ts";
import { runnerOf, withCallsTo } from "../../flow/control.ts";
import { directUsesOf } from "../../flow/direct-uses.ts";
import { holdersOf } from "../../flow/holders.ts";
import { declarationsNamed, mentionsNamed } from "../../flow/mentions.ts";
import type { Host, TypeScript } from "../../host.ts";
import { findAll } from "../../syntax/expressions.ts";
import { importsFrom, importsIn } from "../../syntax/imports.ts";
import {
  asMethodCall,
  contains,
  type FunctionNode,
  isFunctionNode,
  isOwnField,
  isThis,
  lastName,
  nameOfFunction,
  returnedExpressions,
} from "../../syntax/nodes.ts";
import { nameCalled, nameOfTaker, type Owner, sharedSourcesOf } from "./shared-sources.ts";

const TEMPLATE = "a Vue template";
const PROPS = /^(defineProps|withDefaults|\$props)$/;
const TRACKED =
  /^((shallow)?(ref|reactive)|computed|toRefs?|unref|toValue|storeToRefs|defineModel|inject|use\w+|\$(state|derived))$/i;

/** The name of the option that a function is a member of, as in `computed: { total() {} }`. */
function optionHolding(ts: TypeScript, code: ts.Node): string | undefined {
  const holders = holdersOf(ts, code);
  // `computed: { total: { get() {} } }` has one level more.
  const isGetter = holders[0]?.name === "get" && holders[1]?.kind === "literal";
  const [member, option] = holders.slice(isGetter ? 1 : 0);
  if (!member || !ts.isObjectLiteralExpression(member.node)) return undefined;
  return option?.kind === "call" ? nameCalled(ts, option.node) : option?.name;
}

function derivationAt(ts: TypeScript, node: ts.Node): string | undefined {
  const file = node.getSourceFile();
  const isRune = (call: ts.Node): boolean =>
    ts.isCallExpression(call) && /^\$derived(\.by)?$/.test(call.expression.getText());
  if (isRune(node) || (ts.isFunctionLike(node) && isRune(node.parent))) return "a Svelte `$derived`";
  if (!ts.isFunctionLike(node)) return undefined;
  const name = nameOfFunction(ts, node);
  const isVue = /\.vue\b/.test(file.fileName) || importsFrom(ts, file, /vue|pinia/);
  if (name === "$template") return /\.vue\b/.test(file.fileName) ? TEMPLATE : undefined;
  // Angular, MobX and others have a `computed` too. Nuxt's is not imported.
  const isOthers = !/vue|nuxt|^#/.test(importsIn(file, ts).get("computed")?.specifier ?? "vue");
  const holder = nameOfTaker(ts, node) || optionHolding(ts, node);
  const isComputed =
    (holder === "computed" && name !== "set" && !isOthers) ||
    (holder === "getters" && (isVue || node.parameters[0]?.name.getText() === "state")) ||
    (ts.isGetAccessor(node) && ts.isClassLike(node.parent) && importsFrom(ts, file, /^vue-(class|property|facing)-/));
  return isComputed ? "a Vue `computed`" : undefined;
}

/** The derived value or template that runs a node, on the calls that the list comes by. */
function derivationRunning(host: Host, sort: ts.Node, { route }: Source): string | undefined {
  const { ts } = host;
  const isDerivation = (node: ts.Node): boolean => derivationAt(ts, node) !== undefined;
  for (const place of withCallsTo(host, sort, (call) => route.some(({ node }) => contains(call, node)))) {
    const code = ts.findAncestor(place, isDerivation);
    if (code && contains(runnerOf(ts, place), code)) return derivationAt(ts, code);
  }
  return undefined;
}

function isTracked(ts: TypeScript, { kind, node, path }: Source): boolean {
  // A component's `this` is tracked field by field, and so is the scope of a template.
  if (isThis(ts, node)) return path.length > 0;
  if (
    ts.isParameter(node) &&
    isFunctionNode(ts, node.parent) &&
    (derivationAt(ts, node.parent) ?? nameOfFunction(ts, node.parent) === "setup")
  )
    return path.length > 0;
  // `$state.raw([])`, or the `$rows` of a Svelte store.
  const rune = asMethodCall(ts, node)?.method === "snapshot" ? undefined : (asMethodCall(ts, node)?.receiver ?? node);
  const isRune =
    rune !== undefined &&
    ts.isIdentifier(rune) &&
    (rune === node ? rune.text.startsWith("$") : TRACKED.test(rune.text) && rune.text.startsWith("$"));
  return (
    isRune ||
    PROPS.test(nameCalled(ts, node)) ||
    TRACKED.test(nameCalled(ts, node)) ||
    (kind === "unknown" && path[0] === "value")
  );
}

type Getter = FunctionNode | ts.GetAccessorDeclaration;

/** A computed value that a list is read from. `code` is missing where it is a store's getter, which is not followed. */
interface Computed {
  readonly name?: ts.Node | undefined;
  readonly code?: Getter | undefined;
  /** Leads from the computed value to the list. */
  readonly path: Source["path"];
}

function computedAt(ts: TypeScript, { node, path }: Source): Computed | undefined {
  const [field, ...rest] = path;
  const isGetter = (it: ts.Node): it is Getter =>
    (isFunctionNode(ts, it) || ts.isGetAccessor(it)) && derivationAt(ts, it) !== undefined;
  if (ts.isCallExpression(node)) {
    const code = nameCalled(ts, node) === "computed" && field === "value" ? findAll(ts, node, isGetter)[0] : undefined;
    if (code) return { code, path: rest, name: ts.isVariableDeclaration(node.parent) ? node.parent.name : undefined };
  }
  const holder = path.length > 1 ? path.at(-2) : ts.isParameter(node) ? lastName(ts, node.name) : undefined;
  if (/getters$/i.test(holder ?? "")) return { path: [] };
  // A Vuex getter's `state.rows` is not the getter called `rows`.
  const isComponent = ts.isParameter(node) ? derivationAt(ts, node.parent) === TEMPLATE : isThis(ts, node);
  if (field === undefined || !isComponent) return undefined;
  const file = node.getSourceFile();
  for (const member of declarationsNamed(ts, file, field)) {
    const code = ts.isPropertyAssignment(member) ? member.initializer : member;
    if (isGetter(code)) return { name: member.name, code, path: rest };
  }
  const isMapped = mentionsNamed(ts, file, "mapGetters").some(
    ({ parent }) =>
      findAll(ts, parent, ts.isStringLiteralLike).some(({ text }) => text === field) ||
      findAll(ts, parent, ts.isPropertyAssignment).some(({ name }) => lastName(ts, name) === field),
  );
  return isMapped && rest.length === 0 ? { path: [] } : undefined;
}

/** Whether code apart from the sort may see the order of the computed value that is declared with this name. */
function hasOtherReader(host: Host, name: ts.Node, { route }: Source): boolean {
  const { ts } = host;
  const isSame = (mention: ts.Node): boolean =>
    (ts.isVariableDeclaration(name.parent) ? isSameReference(host, mention, name) : isOwnField(ts, mention)) ||
    ts.findAncestor(mention, (it) => derivationAt(ts, it) === TEMPLATE) !== undefined;
  return mentionsNamed(ts, name.getSourceFile(), lastName(ts, name))
    .filter((mention) => !route.some(({ node }) => node === mention) && isSame(mention))
    .flatMap((mention) => directUsesOf(ts, lastName(ts, mention.parent) === "value" ? mention.parent : mention))
    .some((use) => use.kind !== "tested" && (use.kind !== "member" || use.name !== "length"));
}

/** A computed value may be a new list that only the sort reads, unless it hands on state or has another reader. */
function isShared(host: Host, source: Source): boolean {
  const { ts } = host;
  const computed = computedAt(ts, source);
  if (!computed) return true;
  const { name, code, path } = computed;
  if (!code) return false;
  if (name && hasOtherReader(host, name, source)) return true;
  return returnedExpressions(ts, code)
    .flatMap((value) => sharedSourcesOf(host, value, { ...source, path }))
    .some((origin) => isTracked(ts, origin) && isShared(host, origin));
}

export function ownerInReactive(host: Host, sort: ts.Node, source: Source): Owner | undefined {
  const { ts } = host;
  if (!isTracked(ts, source)) return undefined;
  const name = derivationRunning(host, sort, source);
  if (name !== undefined) return { messageId: "derived", name, isHarmShown: isShared(host, source) };
  // Elsewhere, a change in place is how these frameworks' own state is changed.
  const maker = nameCalled(ts, source.node);
  return PROPS.test(maker)
    ? { messageId: "props", name: maker === "$props" ? "Svelte" : "Vue", isHarmShown: false }
    : undefined;
}
