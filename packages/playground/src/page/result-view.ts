// Shows one result in full: a fault with its picture and repairs, or a silent comparator with its keys and conditions.
import type { Grounds, SortKey } from "@comparator-contract/core";
import ruleExamples from "virtual:rule-examples";
import type { Detail, Fault, Repair, Result, Silence } from "../protocol.ts";
import { type Child, element, prose } from "./dom.ts";
import { pictureView } from "./picture-view.ts";
import { repairView } from "./repair-view.ts";

const VERDICTS = {
  proved: { tag: "Proved", says: "This comparator gives one consistent order." },
  assumed: { tag: "Assumed", says: "No fault was found, provided that your data meets the conditions below." },
  bounded: {
    tag: "No fault found",
    says: "A search found no fault. It tried a few values of each kind, so it is no proof.",
  },
  unknown: { tag: "Not decided", says: "Nothing is reported, because the checker cannot tell" },
};

const GROUNDS: Readonly<Record<Grounds, string>> = {
  ordinary: "The fault needs no unusual value.",
  made: "The fault needs an unusual value, and this code makes one.",
  admitted: "The fault needs an unusual value. A type or a test here allows it, but it may never occur.",
  tie: "The fault needs equal keys, and only their order suffers.",
  guessed: "The fault rests on a guess, so the recommended preset leaves it out.",
};

const DIRECTIONS = {
  value: { ascending: "lowest first", descending: "highest first" },
  text: { ascending: "A to Z", descending: "Z to A" },
  test: { ascending: "these go last", descending: "these go first" },
};

const LONE = "There is no sort here, so the function of two parameters is taken as the comparator.";

export function tagOf(result: Result): HTMLElement {
  return result.kind === "fault"
    ? element("span", `tag ${result.severity}`, result.severity === "error" ? "Error" : "Warning")
    : element("span", `tag ${result.verdict}`, VERDICTS[result.verdict].tag);
}

const section = (className: string, title: string, ...children: Child[]): HTMLElement =>
  element("section", className, element("h3", "", title), ...children);

function faultBody({ message, grounds }: Fault, { picture, repairs }: Detail, { code, apply }: Surroundings): Child[] {
  const views = repairs.map((repair) => repairView(code, repair, apply));
  return [
    element("p", "message", ...prose(message)),
    grounds && element("p", "grounds", element("strong", "", `Grounds: ${grounds}. `), GROUNDS[grounds]),
    picture && pictureView(picture),
    views.length > 0 && section("repairs", views.length > 1 ? "Repairs" : "Repair", ...views),
  ];
}

function directionOf({ kind, direction }: SortKey): string {
  if (kind === "comparator") return "in that call's order";
  if (!direction) return "direction not worked out";
  return direction === "varies" ? "direction varies" : DIRECTIONS[kind][direction];
}

function keyView(key: SortKey, index: number): HTMLElement {
  const turn = key.mayBeOutOfTurn ? "maybe" : index === 0 ? "first" : "then";
  return element(
    "li",
    "",
    element("span", "turn", turn),
    key.kind === "test" && "where ",
    key.source === "item" ? "the item itself" : element("code", "", key.source),
    element("span", "direction", directionOf(key)),
  );
}

function silenceBody({ verdict, reason, conditions }: Silence, { keys }: Detail): Child[] {
  const { says } = VERDICTS[verdict];
  if (verdict === "unknown") return [element("p", "message", ...prose(`${says}: ${reason ?? "it gives no reason"}.`))];
  const taken = conditions.map((clause) =>
    element("li", "", ...prose(`${clause.charAt(0).toUpperCase()}${clause.slice(1)}.`)),
  );
  return [
    element("p", "message", says),
    keys.length > 0 && section("keys", "It sorts by", element("ol", "", ...keys.map(keyView))),
    section(
      "conditions",
      "Taken on trust",
      taken.length > 0
        ? element("ul", "", ...taken)
        : element("p", "", "Nothing about your data, beyond what the code and its types say."),
    ),
  ];
}

export interface Surroundings {
  readonly code: string;
  readonly line: number;
  readonly isLone: boolean;
  readonly apply: (repair: Repair) => void;
}

export function resultView(result: Result, detail: Detail, around: Surroundings): HTMLElement {
  const rule = result.kind === "fault" && element("code", "rule", result.rule);
  if (rule) rule.title = ruleExamples.find((example) => example.rule === result.rule)?.summary ?? "";
  const heading = element("h2", "", tagOf(result), rule, element("span", "place", `line ${around.line}`));
  const body = result.kind === "fault" ? faultBody(result, detail, around) : silenceBody(result, detail);
  return element("article", `result ${result.kind}`, heading, ...body, around.isLone && element("p", "aside", LONE));
}
