/** Reads a count or a seed from the command line. Anything else ends the script with its usage. */
export function wholeNumber(text: string | undefined, otherwise: number, usage: string): number {
  if (text === undefined) return otherwise;
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  console.error(`"${text}" is not a positive whole number.\n${usage}`);
  process.exit(2);
}
