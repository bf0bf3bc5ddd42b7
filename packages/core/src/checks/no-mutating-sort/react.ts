// Recognises the props and the state of a React component.
import type ts from "typescript";
import type { Source } from "../../flow/backward/trail.ts";
import { bodyOf } from "../../flow/control.ts";
import { mentionsNamed } from "../../flow/mentions.ts";
import { variableOf } from "../../flow/names.ts";
import { comesFrom } from "../../flow/sources.ts";
import { usesOf, wrappersOf } from "../../flow/uses.ts";
import type { Host, TypeScript } from "../../host.ts";
import { mentions } from "../../syntax/bindings.ts";
import { callMadeOf, findAll, hasNode } from "../../syntax/expressions.ts";
import {
  asMethodCall,
  baseOf,
  type FunctionNode,
  hasModifier,
  isFunctionNode,
  isThis,
  lastName,
  nameOfFunction,
  parentOf,
  receiverScopeOf,
  returnedExpressions,
} from "../../syntax/nodes.ts";
import { nameCalled, nameOfTaker, type Owner, sharedSourcesOf } from "./shared-sources.ts";
import { selectedBy, storeOwning } from "./stores.ts";

function rendersMarkup(ts: TypeScript, code: ts.Node): boolean {
  return hasNode(
    ts,
    code,
    (node) => ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node) || nameCalled(ts, node) === "createElement",
  );
}

function isComponent(ts: TypeScript, code: FunctionNode): boolean {
  const isDefaultExport = ts.isExportAssignment(parentOf(ts, code)) || hasModifier(ts, code, "Default");
  const name = nameOfFunction(ts, code);
  const isWrapped = /^(memo|forwardRef)$/.test(nameOfTaker(ts, code));
  // An async component runs once, on the server, and has no later render to upset.
  if (hasModifier(ts, code, "Async")) return false;
  return (isWrapped || (name === undefined ? isDefaultExport : /^[A-Z]/.test(name))) && rendersMarkup(ts, code);
}

/** It has React's names, but watches a list for changes in place. */
const OWL = /^(@odoo\/)?owl$/;

function classComponentAround(host: Host, node: ts.Node): ts.ClassLikeDeclaration | undefined {
  const { ts } = host;
  const owner = receiverScopeOf(ts, node)?.parent;
  if (!owner || !ts.isClassLike(owner)) return undefined;
  const base = baseOf(ts, owner)?.expression;
  const isLikeOne = base && (/^(Pure)?Component$/.test(lastName(ts, base) ?? "") || rendersMarkup(ts, owner));
  return isLikeOne && !comesFrom(host, base, OWL) ? owner : undefined;
}

/** The path of `source` starts with "props" or "state". */
function ownerInComponent(component: FunctionNode | ts.ClassLikeDeclaration, source: Source): Owner | undefined {
  const {
    host,
    path: [part, ...path],
  } = source;
  const { ts } = host;
  // `props.sort()` calls a function that the component was given.
  if ((part !== "props" && part !== "state") || path.length === 0) return undefined;
  const wrappers = wrappersOf(host, component);
  // MobX watches a list for changes in place.
  if (wrappers.some((it) => mentions(ts, it, "observer"))) return undefined;
  const [connect] = part === "props" ? wrappers.flatMap((it) => mentionsNamed(ts, it, "connect")) : [];
  const mapState = connect && callMadeOf(ts, connect)?.arguments[0];
  if (mapState && selectedBy(mapState, { ...source, path }) === "store")
    return storeOwning(host, component.getSourceFile(), "store");
  return { messageId: part, name: "React", isHarmShown: false };
}

/** The setter in `const [value, setValue] = useState()`, given the call of the hook or a call of the setter. */
function setterAt(host: Host, call: ts.Node): ts.BindingElement | undefined {
  const { ts } = host;
  if (!ts.isCallExpression(call)) return undefined;
  const callee = variableOf(host, call.expression);
  const isSetterCall = callee !== undefined && ts.isBindingElement(callee) && ts.isArrayBindingPattern(callee.parent);
  const variable = isSetterCall ? callee.parent.parent : parentOf(ts, call);
  if (!ts.isVariableDeclaration(variable) || !ts.isArrayBindingPattern(variable.name) || !variable.initializer)
    return undefined;
  const [, setter] = variable.name.elements;
  const isState = nameCalled(ts, variable.initializer) === "useState" && (!isSetterCall || setter === callee);
  return isState && setter && ts.isBindingElement(setter) ? setter : undefined;
}

/** Whether the setter is given the array that it already has, once that is sorted. */
function goesBack(host: Host, sort: ts.Node, source: Source, setter: ts.BindingElement): boolean {
  const { ts } = host;
  // Through a helper, the list is sorted where it is handed over.
  const isArgument = (node: ts.Node): boolean => ts.isCallExpression(parentOf(ts, node)) && !callMadeOf(ts, node);
  const places = [sort, ...source.route.map(({ node }) => node).filter(isArgument)];
  return usesOf(host, setter)
    .flatMap((use) => (use.kind === "called" ? use.call.arguments.slice(0, 1) : []))
    .flatMap((given) => (isFunctionNode(ts, given) ? returnedExpressions(ts, given) : [given]))
    .some((value) => {
      const isLater = places.some((place) => bodyOf(ts, place) === bodyOf(ts, value) && place.end <= value.end);
      return sharedSourcesOf(host, value).some(
        ({ node, path, route }) =>
          node === source.node &&
          path.join() === source.path.join() &&
          (isLater || route.some((step) => step.node === sort)),
      );
    });
}

export function ownerInReact(host: Host, sort: ts.Node, source: Source): Owner | undefined {
  const { ts } = host;
  const { node, path } = source;
  const code = ts.isParameter(node) && node.parent.parameters[0] === node ? node.parent : undefined;
  if (code && isFunctionNode(ts, code) && isComponent(ts, code))
    return ownerInComponent(code, { ...source, path: ["props", ...path] });
  const part = !code
    ? []
    : ts.isConstructorDeclaration(code)
      ? ["props"]
      : asMethodCall(ts, code.parent)?.method === "setState"
        ? ["state"]
        : undefined;
  if (part && (code || isThis(ts, node))) {
    const component = classComponentAround(host, code && !ts.isConstructorDeclaration(code) ? code.parent : node);
    return component && ownerInComponent(component, { ...source, path: [...part, ...path] });
  }
  const isHook = /^use(State|Reducer)$/.test(nameCalled(ts, node)) && path[0] === "0";
  const setter = code || isHook ? setterAt(host, code?.parent ?? node) : undefined;
  // `const [model] = useState(() => new Model())` keeps an object that looks after its own changes.
  const isModel = findAll(ts, node, ts.isNewExpression).length > 0;
  if (!setter && (!isHook || isModel)) return undefined;
  const isHarmShown = setter !== undefined && path.length === (isHook ? 1 : 0) && goesBack(host, sort, source, setter);
  return { messageId: isHarmShown ? "setter" : "state", name: "React", isHarmShown };
}
