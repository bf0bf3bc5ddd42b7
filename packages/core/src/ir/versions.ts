// Reads semantic versions.
const NUMBER = "(0|[1-9]\\d{0,14})";
const LABELS = "[\\da-zA-Z-]+(?:\\.[\\da-zA-Z-]+)*";
const VERSION = new RegExp(`^v?${NUMBER}\\.${NUMBER}\\.${NUMBER}(?:-(${LABELS}))?(?:\\+${LABELS})?$`);
const WIDTH = 16;

/** The version without its `v` and its build, or `null` if the value is not one. */
export function validVersion(value: unknown): string | null {
  const text = typeof value === "string" ? value.trim() : "";
  return VERSION.test(text) ? text.replace(/^v|\+.*/g, "") : null;
}

/** Text that `<` puts in the order of the versions. */
export function versionKey(value: unknown): string {
  const [, major, minor = "", patch = "", prerelease] = VERSION.exec(validVersion(value) ?? "") ?? [];
  if (major === undefined) throw new TypeError("Not a version");
  // Numbers come before words, and a release after all that lead up to it.
  const keyOf = (part: string): string => (/^\d+$/.test(part) ? `0${part.padStart(WIDTH, "0")}` : `1${part}`);
  return [...[major, minor, patch].map(keyOf), ...(prerelease?.split(".").map(keyOf) ?? ["2"])].join(" ");
}
