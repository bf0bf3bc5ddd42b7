// The fingerprint by which GitHub follows an alert from commit to commit.

const WINDOW = 100;
const BASE = 37n;
const END_OF_FILE = "\uFFFF";

/**
 * Gives the `primaryLocationLineHash` of a line: a hash of the 100 characters from its start,
 * blanks aside, and a count of the lines so far that share them. GitHub's upload action warns of any other value.
 * `source` is the file as that action reads it: as UTF-8, with any byte-order mark.
 */
export function lineHasher(source: string): (line: number) => string {
  const squeeze = (text: string): string => text.replace(/\r\n?/g, "\n").replace(/[ \t]/g, "");
  const squeezed = squeeze(source) + END_OF_FILE;
  const starts = [0, ...[...squeezed.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const windows = starts.map((start) => squeezed.slice(start, start + WINDOW).padEnd(WINDOW, "\0"));

  return (line) => {
    const linesSoFar = windows.slice(0, line);
    const own = linesSoFar.at(-1) ?? "";
    let hash = 0n;
    for (let index = 0; index < WINDOW; index++) hash = BigInt.asUintN(64, hash * BASE + BigInt(own.charCodeAt(index)));
    return `${hash.toString(16)}:${linesSoFar.filter((window) => window === own).length}`;
  };
}
