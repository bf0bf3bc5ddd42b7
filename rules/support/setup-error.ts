// The error for a set-up that the plugin cannot work with.

/** A mistake in the user's set-up. It stops the run, as any other invalid ESLint config does. */
export class SetupError extends Error {
  override readonly name = "SetupError";

  constructor(message: string) {
    super(message);
    // ESLint prints the stack, where the plugin's frames would only bury the message.
    this.stack = `eslint-plugin-comparator-contract: ${message}`;
  }
}
