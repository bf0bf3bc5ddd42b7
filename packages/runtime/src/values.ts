// Reads and prints a user's values without calling their getters. Nothing here uses `instanceof`, which fails across realms.

const MOST_CHARACTERS = 80;
const MOST_RECORDED_VALUES = 200;

export const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

export const ownValue = (owner: unknown, key: string): unknown =>
  Object.getOwnPropertyDescriptor(owner ?? {}, key)?.value;

export function isPlainObject(value: unknown): value is object {
  return isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);
}

/** The time of a date, or undefined for anything else. */
export function timeOf(value: unknown): number | undefined {
  try {
    // Throwing is slow, so the commonest objects are turned away first.
    return isPlainObject(value) || Array.isArray(value) ? undefined : Date.prototype.getTime.call(value);
  } catch {
    return undefined;
  }
}

/** The items that a sort passes to its comparator: all but holes and `undefined`. */
export function presentItems(list: ArrayLike<unknown>): unknown[] {
  const items: unknown[] = [];
  // `filter` would run the constructor of a subclass.
  Array.prototype.forEach.call(list, (item) => item === undefined || items.push(item));
  return items;
}

/** One short line. Fields that `source` names come first, so that the cut keeps those that a comparator reads. */
export function show(item: unknown, source = ""): string {
  const named = new Set(source.match(/[\w$]+/g));
  const print = (value: unknown, parents: unknown[]): string => {
    if (typeof value === "string") return JSON.stringify(cut(value, MOST_CHARACTERS));
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value === "function") return "(function)";
    if (!isObject(value)) return Object.is(value, -0) ? "-0" : String(value);
    if (parents.includes(value)) return "(circular)";
    const time = timeOf(value);
    if (time !== undefined) return Number.isNaN(time) ? "Invalid Date" : new Date(time).toISOString();

    const isList = Array.isArray(value);
    const keys = Object.keys(value).sort((a, b) => Number(named.has(b)) - Number(named.has(a)));
    let text = "";
    for (const key of keys) {
      text &&= `${text}, `;
      if (text.length > MOST_CHARACTERS / 2 || parents.length > 2) {
        text += "…";
        break;
      }
      const field = Object.getOwnPropertyDescriptor(value, key);
      if (!isList) text += `${/^[\w$]+$/.test(key) ? key : JSON.stringify(key)}: `;
      text += field?.get ? "(getter)" : print(field?.value, [...parents, value]);
    }
    if (isList) return `[${text}]`;
    const name = ownValue(ownValue(Object.getPrototypeOf(value), "constructor"), "name");
    return typeof name === "string" && name !== "Object" ? `${name} {${text}}` : `{${text}}`;
  };
  try {
    return cut(print(item, []), MOST_CHARACTERS);
  } catch {
    // A proxy can refuse to be read.
    return "(unreadable)";
  }
}

const cut = (text: string, length: number): string => (text.length > length ? `${text.slice(0, length)}…` : text);

/** The values in an item, nearest first, to tell later whether it changed. A class may keep a cache, so it is skipped. */
export function contentsOf(item: unknown): unknown[] {
  const values = [item];
  try {
    for (const value of values) {
      if (Array.isArray(value) || isPlainObject(value)) {
        for (const key of Object.keys(value)) {
          if (values.push(ownValue(value, key)) > MOST_RECORDED_VALUES) return values;
        }
      } else if (isObject(value)) values.push(timeOf(value));
    }
  } catch {
    // What a proxy hides is left out.
  }
  return values;
}
