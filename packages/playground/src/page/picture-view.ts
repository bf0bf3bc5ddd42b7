// Shows a fault's picture: what the comparator says of a few items, and beside it what that does to a list or a set.
import type { SetRun, ListRun } from "../picture.ts";
import type { CardPicture } from "../protocol.ts";
import { type Child, element } from "./dom.ts";
import { drawing, itemCard } from "./drawing.ts";

/** In characters. Items that would not fit in a row go by their letters and colours alone. */
const ROW_WIDTH = 36;
const CHIP_FRAME = 6;

function captionOf({ law, items, relations }: CardPicture): string | undefined {
  const says = relations.map((relation) => relation.says);
  if (says.includes("throws")) return "It throws on this pair.";
  if (says.includes("unusable")) return "That result cannot be used.";
  if (law === "reflexive")
    return items[0]?.name === items[1]?.name ? "An item must tie with itself." : "These are equal, so they must tie.";
  if (law === "antisymmetric") return "Asked both ways round, it gives two answers.";
  if (relations.every(({ result }) => result === undefined)) return "The greater value comes first.";
  if (!law) return undefined;
  if (!says.includes("ties")) return "A cycle: no order follows all three arrows.";
  return "A broken tie: no order fits all three.";
}

function calls({ items, relations, given }: CardPicture): HTMLElement | undefined {
  const lines = [
    ...relations.flatMap(({ first, second, result }) =>
      result === undefined ? [] : [`compare(${items[first]?.name ?? ""}, ${items[second]?.name ?? ""}) → ${result}`],
    ),
    ...given.map(({ name, source }) => `with ${name} = ${source}`),
  ];
  return lines.length > 0 ? element("ul", "calls", ...lines.map((line) => element("li", "", line))) : undefined;
}

function row(
  picture: CardPicture,
  title: string,
  order: readonly number[],
  marked: readonly number[] = [],
): HTMLElement {
  const width = picture.items.reduce((sum, { briefly }) => sum + Math.max(...briefly.map((it) => it.length)), 0);
  const fits = width + CHIP_FRAME * picture.items.length <= ROW_WIDTH;
  const chips = order.map((index) => {
    const item = picture.items[index];
    return item && itemCard(marked.includes(index) ? "chip marked" : "chip", item.name, fits ? item.briefly : []);
  });
  return element("div", "row", element("span", "row-title", title), element("div", "chips", ...chips));
}

function sortRun(picture: CardPicture, { start, result, misplaced }: ListRun): HTMLElement {
  const [early, late] = (misplaced ?? []).map((index) => picture.items[index]?.name);
  const remark = misplaced
    ? `✗ ${early ?? ""} ends up before ${late ?? ""}, against the arrow`
    : picture.sorts.length === 1 && "✗ equal items change places";
  return element(
    "div",
    "run",
    row(picture, "Start", start),
    row(picture, "Result", result, misplaced),
    remark && element("p", "harm", remark),
    !misplaced && picture.sorts.some((run) => run.misplaced) && element("p", "fine", "✓ in order"),
  );
}

function setRun(picture: CardPicture, { added, held, harm, harmed }: SetRun): HTMLElement {
  const [title, remark] = {
    dropped: ["Lost", "✗ A set takes a tie for a duplicate, and keeps only one."],
    "not-found": ["Not found", "✗ A search for this key misses the entry, so it cannot be read or deleted."],
    "stored-twice": ["Twice", "✗ The two are equal, but the set keeps both."],
  }[harm];
  const loss = row(picture, title ?? "", harmed, harmed);
  loss.classList.add(harm);
  return element(
    "div",
    "run",
    row(picture, "Added", added),
    row(picture, "Holds", held),
    loss,
    element("p", "harm", remark),
  );
}

const figure = (className: string, title: string, ...children: Child[]): HTMLElement =>
  element("figure", className, element("h3", "", title), ...children);

const caption = (text: string | undefined): Child => text && element("figcaption", "", text);

export function pictureView(picture: CardPicture): HTMLElement {
  const { sorts, set, relations } = picture;
  const isCalled = relations.some(({ says, result }) => says === "throws" || result !== undefined);
  const title = isCalled ? "What the comparator says" : "The order that comes out";
  return element(
    "div",
    "picture",
    figure("witness", title, drawing(picture), calls(picture), caption(captionOf(picture))),
    sorts.length > 0 &&
      figure(
        "outcome sorts",
        sorts.length > 1 ? "One list, two results" : "What a sort does",
        ...sorts.map((run) => sortRun(picture, run)),
        caption("Worked out for Array.sort as Node does it."),
      ),
    set && figure("outcome set", "In a sorted set", setRun(picture, set)),
  );
}
