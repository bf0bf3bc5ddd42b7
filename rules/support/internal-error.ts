// Warns of code that the plugin has not checked.
export const INTERNAL_ERROR_WARNING = "ComparatorContractWarning";

/** A fault of the plugin's own must not abort the lint run, nor pass unseen. */
export function warnOfInternalError(skipped: string, error: unknown): void {
  const cause = error instanceof Error ? error.message : String(error);
  process.emitWarning(`Skipped ${skipped} after an internal error: ${cause}`, INTERNAL_ERROR_WARNING);
}

/** ESLint would count the file as clean. */
export function warnOfUnchecked(skipped: string, reason: string): void {
  process.emitWarning(`Skipped ${skipped}: ${reason}`, INTERNAL_ERROR_WARNING);
}
