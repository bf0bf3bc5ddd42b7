// What a rule declares about itself, and how its messages are filled in.
export interface Rule {
  readonly name: string;
  /** One line for lists of rules. */
  readonly description: string;
  /** Its level in `recommended`. */
  readonly level: "error" | "warn" | "off";
  /** False for a rule about orders that are consistent, but not what was meant. */
  readonly breaksContract: boolean;
  readonly hasAutofix?: true;
  /** The description of its `flag` option, if it has that. */
  readonly flagOption?: string;
  /** What a viewer of SARIF shows. */
  readonly help: { readonly title: string; readonly symptom: string; readonly remedy: string };
  /** Each gives the cause, the items and what goes wrong, then what to do. */
  readonly messages: Readonly<Record<string, string>>;
}

/** `use` names the sort that breaks a shared helper. */
export const CAUSE_AND_HARM = "{{cause}}: {{harm}}. {{advice}}{{use}}";

export function fillIn(template: string, data: Readonly<Record<string, string>>): string {
  return template.replace(/\{\{(\w+)\}\}/g, (_placeholder, name: string) => {
    const value = data[name];
    if (value === undefined) throw new Error(`No value for {{${name}}}`);
    return value;
  });
}

/** Any message may go on to name the line that makes an odd value. */
export const templatesOf = ({ messages }: Rule): Record<string, string> =>
  Object.fromEntries(Object.entries(messages).map(([id, template]) => [id, `${template}{{madeBy}}`]));
