// Inspects a few lines of code that may use the type `Item`.
import { inspectFile } from "../../src/index.ts";
import { createProject } from "../sites/support.ts";

const ITEM = "interface Item { x: number; y: number; name: string; eta?: number; pinned: boolean; tags: string[] }";

export function inspect(code) {
  const { host, file } = createProject(`${ITEM}\n${code}\nexport {};`);
  return inspectFile({ ts: host.ts, program: host.program, settings: host.settings }, file);
}

export const sorting = (comparator) =>
  inspect(`declare const items: Item[], flag: boolean; items.sort(${comparator});`);
