// Draws the example items as cards, with an arrow or a tie for each call of the comparator.
import type { Relation } from "../picture.ts";
import type { CardPicture } from "../protocol.ts";
import { element, shape } from "./dom.ts";

interface Point {
  readonly x: number;
  readonly y: number;
}

/** In pixels: between a card and a line, the length of an arrowhead, and between two lines of one pair of cards. */
const GAP = 7;
const HEAD = 10;
const LANE = 26;

const plus = (point: Point, step: Point, times: number): Point => ({
  x: point.x + step.x * times,
  y: point.y + step.y * times,
});

const pathThrough = (...points: Point[]): string => `M${points.map(({ x, y }) => `${x} ${y}`).join("L")}`;

export function itemCard(className: string, name: string, lines: readonly string[]): HTMLElement {
  const text = element("code", "", ...lines.map((line) => element("span", "", line)));
  return element("div", `${className} item-${name}`, element("span", "badge", name), text);
}

/** Where a line from `inside` a card leaves it, a little beyond its edge. */
function exitFrom(card: HTMLElement, inside: Point, heading: Point): Point {
  const reach = (from: number, step: number, low: number, size: number): number =>
    step === 0 ? Infinity : ((step > 0 ? low + size : low) - from) / step;
  const across = reach(inside.x, heading.x, card.offsetLeft, card.offsetWidth);
  const down = reach(inside.y, heading.y, card.offsetTop, card.offsetHeight);
  return plus(inside, heading, Math.min(across, down) + GAP);
}

const centreOf = (card: HTMLElement): Point => ({
  x: card.offsetLeft + card.offsetWidth / 2,
  y: card.offsetTop + card.offsetHeight / 2,
});

function labelOf({ says, result }: Relation): string {
  if (says === "unusable") return `gives ${result ?? "nothing"}`;
  return says === "after" ? "before" : says;
}

/** An arrow always runs from the item that goes first. `lane` moves the line sideways. */
function edge(cards: readonly HTMLElement[], relation: Relation, lane: number, className: string): Element[] {
  const { first, second, says } = relation;
  const [from, to] = says === "after" ? [cards[second], cards[first]] : [cards[first], cards[second]];
  if (!from || !to) return [];
  const [one, other] = [centreOf(from), centreOf(to)];
  const length = Math.hypot(other.x - one.x, other.y - one.y) || 1;
  const heading = { x: (other.x - one.x) / length, y: (other.y - one.y) / length };
  const start = exitFrom(from, { x: one.x, y: one.y + lane }, heading);
  const end = exitFrom(to, { x: other.x, y: other.y + lane }, { x: -heading.x, y: -heading.y });

  const isArrow = says === "before" || says === "after";
  const neck = isArrow ? plus(end, heading, -HEAD) : end;
  const sideways = { x: -heading.y, y: heading.x };
  const lines = shape("svg", { class: `${className} ${isArrow ? "arrow" : "tie"}` });
  lines.append(shape("path", { class: "line", d: pathThrough(start, neck) }));
  const corners = [end, plus(neck, sideways, HEAD * 0.6), plus(neck, sideways, -HEAD * 0.6)];
  if (isArrow) lines.append(shape("path", { class: "head", d: `${pathThrough(...corners)}Z` }));

  // A label stands on the outer side of its line.
  const isLevel = Math.abs(heading.y) < 0.5;
  const isOnLeft = Math.min(first, second) === 0;
  const side = isLevel ? (lane > 0 || cards.length > 2 ? "below" : "above") : isOnLeft ? "left" : "right";
  const label = element("span", `${className} label ${side}`, labelOf(relation));
  label.style.left = `${(start.x + end.x) / 2}px`;
  label.style.top = `${(start.y + end.y) / 2}px`;
  return [lines, label];
}

function spoken({ items, relations }: CardPicture): string {
  const verbs = { before: "sorts before", after: "sorts after", ties: "ties with" };
  const links = relations.map(({ first, second, says }) => {
    const verb = says === "throws" || says === "unusable" ? "cannot be compared with" : verbs[says];
    return `${items[first]?.name ?? ""} ${verb} ${items[second]?.name ?? ""}`;
  });
  return [...items.map(({ name, source }) => `${name} is ${source}`), ...links].join("; ");
}

export function drawing(picture: CardPicture): HTMLElement {
  const { items, relations } = picture;
  const cards = items.map(({ name, lines }) => itemCard("card", name, lines));
  const edges = element("div", "edges");
  const board = element("div", `drawing of-${items.length}`, ...cards, edges);
  board.role = "img";
  board.ariaLabel = spoken(picture);

  const sharesCards = items.length === 2 && relations.length === 2;
  const isCycle = relations.every(({ says }) => says !== "ties");
  const observer = new ResizeObserver(() => {
    if (!board.isConnected) {
      observer.disconnect();
      return;
    }
    const drawn = relations.flatMap((relation, index) => {
      // The last call is the one that contradicts the others, but in a cycle all are alike.
      const className = isCycle || index === relations.length - 1 ? "edge at-odds" : "edge";
      return edge(cards, relation, sharesCards ? (index - 0.5) * LANE : 0, className);
    });
    edges.replaceChildren(...drawn);
  });
  observer.observe(board);
  return board;
}
