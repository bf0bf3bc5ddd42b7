// Splits each example item into the lines of its card.
import ts from "typescript";
import type { Picture } from "../picture.ts";
import type { CardPicture } from "../protocol.ts";

/** `new Date("2024-02-04T17:20:00.000Z")` as 2024-02-04 17:20, which fits on a card. */
function shortened(source: string): string {
  const [, day, time] = /^new Date\("([\d-]+)(?:T([\d:.]+)Z)?"\)$/.exec(source) ?? [];
  return day === undefined ? source : `${day} ${time?.replace(/(:00)?\.000$/, "") ?? ""}`.trim();
}

/** The source of each field by its name. Empty for anything but an object literal. */
function fieldsOf(source: string): Map<string, string> {
  const file = ts.createSourceFile("item.js", `(${source})`, ts.ScriptTarget.Latest, true);
  const [statement] = file.statements;
  const bracketed = statement && ts.isExpressionStatement(statement) ? statement.expression : undefined;
  const value = bracketed && ts.isParenthesizedExpression(bracketed) ? bracketed.expression : undefined;
  const fields = value && ts.isObjectLiteralExpression(value) ? value.properties.filter(ts.isPropertyAssignment) : [];
  return new Map(fields.map(({ name, initializer }) => [name.getText(), shortened(initializer.getText())]));
}

export function withCards(picture: Picture): CardPicture {
  const objects = picture.items.map(({ source }) => fieldsOf(source));
  // Items list their fields as they were read, but are easier to compare with the fields in one order.
  const names = [...new Set(objects.flatMap((fields) => [...fields.keys()]))];
  const areAlike = objects.every((fields) => fields.size === names.length);
  const items = picture.items.map((item, index) => {
    const fields = names.flatMap((name) => {
      const value = objects[index]?.get(name);
      return value === undefined ? [] : [{ name, value }];
    });
    if (fields.length === 0) return { ...item, lines: [shortened(item.source)], briefly: [shortened(item.source)] };
    const lines = fields.map(({ name, value }) => `${name}: ${value}`);
    return { ...item, lines, briefly: areAlike && names.length === 1 ? fields.map(({ value }) => value) : lines };
  });
  return { ...picture, items };
}
