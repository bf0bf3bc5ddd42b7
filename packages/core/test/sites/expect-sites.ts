import { expect } from "vitest";
import { annotate, createProject, type Setup } from "./support.ts";

/** The first file must have exactly the sites that its `// site:` comments name. */
export function expectSites(files: string | Record<string, string>, setup?: Setup): void {
  const project = createProject(files, setup);
  expect(annotate(project)).toBe(project.file.text);
}
