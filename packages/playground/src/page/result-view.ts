// Shows one result in full: a fault with its picture and repairs, or a silent comparator with its keys and assumptions.
import type { SortKey } from "@comparator-contract/core";
import ruleExamples from "virtual:rule-examples";
import type { Detail, Fault, Repair, Result, Silence } from "../protocol.ts";
import { type Child, element, prose } from "./dom.ts";
import { pictureView } from "./picture-view.ts";
import { repairView } from "./repair-view.ts";

const VERDICTS = {
  proved: { tag: "Proved", says: "This comparator gives one consistent order." },
  bounded: {
    tag: "No fault found",
    says: "A search found no fault. It tried a few values of each kind, so it is no proof.",
  },
  unknown: { tag: "Not decided", says: "Nothing is reported, because the checker cannot tell" },
};

/** The words for ascending and for descending. */
const DIRECTIONS = {
  value: ["lowest first", "highest first"],
  text: ["A to Z", "Z to A"],
  test: ["these go last", "these go first"],
  comparator: [],
};

export function tagOf(result: Result): HTMLElement {
  return result.kind === "fault"
    ? element("span", `tag ${result.severity}`, result.severity === "error" ? "Error" : "Warning")
    : element("span", `tag ${result.verdict}`, VERDICTS[result.verdict].tag);
}

const section = (className: string, title: string, ...children: Child[]): HTMLElement =>
  element("section", className, element("h3", "", title), ...children);

function faultBody(fault: Fault, { picture, repairs }: Detail, { code, apply }: Surroundings): Child[] {
  const views = repairs.map((repair) => repairView(code, repair, apply));
  return [
    element("p", "message", ...prose(fault.message)),
    picture && pictureView(picture),
    views.length > 0 && section("repairs", views.length > 1 ? "Repairs" : "Repair", ...views),
  ];
}

function keyView({ source, kind, direction }: SortKey): HTMLElement {
  const words = direction && DIRECTIONS[kind][direction === "ascending" ? 0 : 1];
  const key = source === "item" ? "the item itself" : element("code", "", source);
  return element("li", "", kind === "test" && "where ", key, words && element("span", "direction", words));
}

function silenceBody({ verdict, reason, assumptions }: Silence, { keys }: Detail): Child[] {
  const { says } = VERDICTS[verdict];
  if (verdict === "unknown") return [element("p", "message", ...prose(`${says}: ${reason ?? "it gives no reason"}.`))];
  // Keys without a direction may be out of turn, so they get no numbers.
  const list = keys.every(({ direction }) => direction) ? "ol" : "ul";
  const taken = assumptions.map(({ says, setsAside }) =>
    element("li", "", ...prose(says), setsAside && element("strong", "", " Without this, there would be a fault.")),
  );
  return [
    element("p", "message", says),
    keys.length > 0 && section("keys", "It sorts by", element(list, "", ...keys.map(keyView))),
    section(
      "assumptions",
      "Taken on trust",
      taken.length > 0
        ? element("ul", "", ...taken)
        : element("p", "", "Nothing beyond what the code and its types say."),
    ),
  ];
}

export interface Surroundings {
  readonly code: string;
  readonly line: number;
  readonly apply: (repair: Repair) => void;
}

export function resultView(result: Result, detail: Detail, around: Surroundings): HTMLElement {
  const rule = result.kind === "fault" && element("code", "rule", result.rule);
  if (rule) rule.title = ruleExamples.find((example) => example.rule === result.rule)?.summary ?? "";
  const heading = element("h2", "", tagOf(result), rule, element("span", "place", `line ${around.line}`));
  const body = result.kind === "fault" ? faultBody(result, detail, around) : silenceBody(result, detail);
  return element("article", `result ${result.kind}`, heading, ...body);
}
