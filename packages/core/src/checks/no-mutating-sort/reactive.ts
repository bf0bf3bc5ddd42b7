// Recognises what Vue and Svelte track, and the code that they run again when it changes.
import type ts from "typescript";
import type { Source } from "../../flow/backward/trail.ts";
import { callersOf } from "../../flow/callers.ts";
import { listCallAt } from "../../flow/list-calls.ts";
import type { Host, TypeScript } from "../../host.ts";
import { importsFrom, importsIn } from "../../syntax/imports.ts";
import { asMethodCall, contains, isFunctionNode, isInitialized, lastName, nameOfFunction } from "../../syntax/nodes.ts";
import { nameCalled, type Owner } from "./origins.ts";

const PROPS = /^(defineProps|withDefaults|\$props)$/;
const TRACKED =
  /^((shallow)?(ref|reactive)|computed|toRefs?|unref|toValue|storeToRefs|defineModel|inject|use\w+|\$(state|derived))$/i;

/** The name of the option that a function is a member of, as in `computed: { total() {} }`. */
function optionHolding(ts: TypeScript, code: ts.Node): string | undefined {
  const literal = (ts.isPropertyAssignment(code.parent) ? code.parent : code).parent;
  if (!ts.isObjectLiteralExpression(literal)) return undefined;
  if (ts.isCallExpression(literal.parent)) return nameCalled(ts, literal.parent);
  if (!isInitialized(ts, literal.parent)) return undefined;
  const isGetter = isFunctionNode(ts, code) && nameOfFunction(ts, code) === "get";
  return isGetter ? optionHolding(ts, literal) : lastName(ts, literal.parent.name);
}

function derivationAt(ts: TypeScript, node: ts.Node): string | undefined {
  const file = node.getSourceFile();
  const isRune = (call: ts.Node): boolean =>
    ts.isCallExpression(call) && /^\$derived(\.by)?$/.test(call.expression.getText());
  if (isRune(node) || (ts.isFunctionLike(node) && isRune(node.parent))) return "a Svelte `$derived`";
  if (!ts.isFunctionLike(node)) return undefined;
  const name = isFunctionNode(ts, node) ? nameOfFunction(ts, node) : undefined;
  const isVue = /\.vue\b/.test(file.fileName) || importsFrom(ts, file, /vue|pinia/);
  if (name === "$template") return /\.vue\b/.test(file.fileName) ? "a Vue template" : undefined;
  // Angular, MobX and others have a `computed` too. Nuxt's is not imported.
  const isOthers = !/vue|nuxt|^#/.test(importsIn(file, ts).get("computed")?.specifier ?? "vue");
  const holder = nameCalled(ts, node.parent) || optionHolding(ts, node);
  const isComputed =
    (holder === "computed" && name !== "set" && !isOthers) ||
    (holder === "getters" && (isVue || node.parameters[0]?.name.getText() === "state")) ||
    (ts.isGetAccessor(node) && ts.isClassLike(node.parent) && importsFrom(ts, file, /^vue-(class|property|facing)-/));
  return isComputed ? "a Vue `computed`" : undefined;
}

/** The derived value or template that runs a node, on the calls that the list comes by. */
function derivationRunning(host: Host, start: ts.Node, source: Source, depth = 0): string | undefined {
  const { ts } = host;
  const code = ts.findAncestor(
    start,
    (it) => derivationAt(ts, it) !== undefined || (ts.isFunctionLike(it) && listCallAt(ts, it.parent)?.callback !== it),
  );
  const found = code && derivationAt(ts, code);
  if (!code || found !== undefined || !isFunctionNode(ts, code) || depth > 3) return found;
  const { calls } = callersOf(host, code);
  const taken = calls.filter((call) =>
    source.route.some(({ node }) => node.getSourceFile() === call.getSourceFile() && contains(call, node)),
  );
  return (taken.length > 0 ? taken : calls)
    .map((call) => derivationRunning(host, call, source, depth + 1))
    .find(Boolean);
}

function isTracked(ts: TypeScript, { kind, node, path }: Source): boolean {
  // A component's `this` is tracked field by field, and so is the scope of a template.
  if (node.kind === ts.SyntaxKind.ThisKeyword) return path.length > 0;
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

export function ownerInReactive(host: Host, sort: ts.Node, source: Source): Owner | undefined {
  const { ts } = host;
  if (!isTracked(ts, source)) return undefined;
  const name = derivationRunning(host, sort, source);
  if (name !== undefined) return { messageId: "derived", name, isHarmShown: true };
  // Elsewhere, a change in place is how these frameworks' own state is changed.
  const maker = nameCalled(ts, source.node);
  return PROPS.test(maker)
    ? { messageId: "props", name: maker === "$props" ? "Svelte" : "Vue", isHarmShown: false }
    : undefined;
}
