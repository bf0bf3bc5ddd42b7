// The `flag` option, which two rules share.
import type { JSONSchema } from "@typescript-eslint/utils";

export type Flag = "unsafe" | "always";

export type FlagOptions = readonly { readonly flag?: Flag }[];

export function flagSchema(description: string): JSONSchema.JSONSchema4[] {
  return [
    {
      type: "object",
      properties: { flag: { type: "string", enum: ["unsafe", "always"], description } },
      additionalProperties: false,
    },
  ];
}
