// Date arithmetic in UTC, so that no result depends on the machine's time zone.
export const DAY = 86_400_000;
/** Near enough to space example dates by. */
export const MONTH = 30 * DAY;

/** The units of a fixed length, in milliseconds. */
export const UNIT_LENGTHS: ReadonlyMap<string, number> = new Map([
  ["millisecond", 1],
  ["second", 1000],
  ["minute", 60_000],
  ["hour", 3_600_000],
  ["day", DAY],
  ["week", 7 * DAY],
  ["isoweek", 7 * DAY],
]);

/** The other units, in months. */
export const UNIT_MONTHS: ReadonlyMap<string, number> = new Map([
  ["month", 1],
  ["quarter", 3],
  ["year", 12],
]);

/** Weeks start on a Sunday or a Monday, and 1970 began on a Thursday. */
const WEEK_STARTS: Readonly<Record<string, number>> = { week: 3 * DAY, isoweek: 4 * DAY };

/** A date whose text, as `join` or `replace` would read it, is the same on every machine. */
export class UtcDate extends Date {
  override toString(): string {
    return this.toUTCString();
  }
}

const ISO_DAY = /^\d{4}(-\d\d){0,2}$/;
const ISO_LOCAL_TIME = /^[+-]?\d{4,6}(-\d\d){0,2}T[\d:.]+$/i;
const NAMES_ZONE = /\dZ$|:\d\d(\.\d+)?\s*[+-]\d\d|\b(GMT|UTC?|Z|[ECMP][SD]T)\b/i;

/** `Date.parse`, but text that names no zone is in UTC. */
export function parseTime(text: string): number {
  if (ISO_LOCAL_TIME.test(text)) return Date.parse(`${text}Z`);
  const time = Date.parse(text);
  return Number.isNaN(time) || ISO_DAY.test(text) || NAMES_ZONE.test(text) ? time : Date.parse(`${text} UTC`);
}

/** The start of the unit that holds this time, or of a later one. */
export function startOf(time: number, unit: string, unitsLater = 0): number {
  const length = UNIT_LENGTHS.get(unit);
  const origin = WEEK_STARTS[unit] ?? 0;
  if (length) return (Math.floor((time - origin) / length) + unitsLater) * length + origin;
  const months = UNIT_MONTHS.get(unit) ?? NaN;
  const date = new Date(startOf(time, "day"));
  return date.setUTCMonth((Math.floor(date.getUTCMonth() / months) + unitsLater) * months, 1);
}

/** A day that the other month lacks becomes its last. */
function addMonths(time: number, months: number): number {
  const day = Math.min(
    startOf(time, "month", months) + startOf(time, "day") - startOf(time, "month"),
    startOf(time, "month", months + 1) - DAY,
  );
  return day + time - startOf(time, "day");
}

/** The months from `other` to `time`, with the fraction of a month that is left over. */
export function monthsSince(time: number, other: number): number {
  const [one, two] = [new Date(time), new Date(other)];
  if (one.getUTCDate() < two.getUTCDate()) return -monthsSince(other, time);
  const whole = (two.getUTCFullYear() - one.getUTCFullYear()) * 12 + two.getUTCMonth() - one.getUTCMonth();
  const anchor = addMonths(time, whole);
  const neighbour = addMonths(time, whole + (other < anchor ? -1 : 1));
  return -(whole + (other - anchor) / Math.abs(neighbour - anchor));
}
