// What can be told of a component without parsing it.

export const COMPONENT_EXTENSIONS = ["vue", "svelte", "astro"] as const;

export type Framework = (typeof COMPONENT_EXTENSIONS)[number];

const TYPED_SCRIPT = /<script\s(?:[^>"']|"[^"]*"|'[^']*')*?\blang\s*=\s*["']?(?:tsx?|typescript)\b/;

export function frameworkOf(fileName: string): Framework | undefined {
  return COMPONENT_EXTENSIONS.find((extension) => fileName.endsWith(`.${extension}`));
}

export function isTypedComponent(fileName: string, text: string): boolean {
  return frameworkOf(fileName) === "astro" || TYPED_SCRIPT.test(text);
}
