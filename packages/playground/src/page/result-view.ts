// Shows one result in full: a fault with its picture and repairs, or a silent comparator with its keys and conditions.
import { directionWords, GROUNDS_WORDS, type SortKey, turnWords, verdictWords } from "@comparator-contract/core";
import ruleExamples from "virtual:rule-examples";
import type { Detail, Fault, Repair, Result, Silence } from "../protocol.ts";
import { type Child, element, prose } from "./dom.ts";
import { pictureView } from "./picture-view.ts";
import { repairView } from "./repair-view.ts";

const TAGS = { proved: "Proved", assumed: "Assumed", bounded: "No fault found", unknown: "Not decided" };

const LONE = "There is no sort here, so the function of two parameters is taken as the comparator.";

export function tagOf(result: Result): HTMLElement {
  return result.kind === "fault"
    ? element("span", `tag ${result.severity}`, result.severity === "error" ? "Error" : "Warning")
    : element("span", `tag ${result.verdict}`, TAGS[result.verdict]);
}

const section = (className: string, title: string, ...children: Child[]): HTMLElement =>
  element("section", className, element("h3", "", title), ...children);

function faultBody({ message, grounds }: Fault, { picture, repairs }: Detail, { code, apply }: Surroundings): Child[] {
  const views = repairs.map((repair) => repairView(code, repair, apply));
  return [
    element("p", "message", ...prose(message)),
    grounds && element("p", "grounds", element("strong", "", `Grounds: ${grounds}. `), GROUNDS_WORDS[grounds]),
    picture && pictureView(picture),
    views.length > 0 && section("repairs", views.length > 1 ? "Repairs" : "Repair", ...views),
  ];
}

function keyView(key: SortKey, index: number): HTMLElement {
  return element(
    "li",
    "",
    element("span", "turn", turnWords(key, index)),
    key.kind === "test" && "where ",
    key.source === "item" ? "the item itself" : element("code", "", key.source),
    element("span", "direction", directionWords(key)),
  );
}

function silenceBody({ verdict, reason, conditions }: Silence, { keys }: Detail): Child[] {
  const says = verdictWords({ verdict, reason });
  if (verdict === "unknown") return [element("p", "message", ...prose(says))];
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
