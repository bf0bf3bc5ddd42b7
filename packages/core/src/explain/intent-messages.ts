// The text of the messages about orders that are lawful, but not what was meant.
export const INTENT_MESSAGES = {} as const;
