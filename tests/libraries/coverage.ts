import { type ConsumerEntry, listOf } from "../../packages/core/src/consumers.ts";
import { findSites } from "../../packages/core/src/sites/find-sites.ts";
import type { Project } from "../../packages/core/test/sites/support.ts";

const UI_PACKAGES = [
  "@angular/material",
  "antd",
  "@mui/x-data-grid",
  "ag-grid-community",
  "element-plus",
  "vuetify",
  "quasar",
  "tabulator-tables",
  "react-table",
];

/** Tested by `npm run measure -- ui-libraries`, outside CI. */
export function isUiEntry(entry: ConsumerEntry): boolean {
  return listOf(entry.package).some((name) => UI_PACKAGES.includes(name));
}

/** Second names for one thing, which sites show under its first name. */
const isAlias = (entry: ConsumerEntry, name: string): boolean =>
  name.startsWith("default") || (entry.package === "avl" && name === "Tree");

/** Each entry, and each name in one, that no case leads to. */
export function untested(entries: readonly ConsumerEntry[], projects: readonly Project[]): string[] {
  const sites = projects
    .flatMap(({ host, file }) => findSites(host, file))
    .filter((site) => site.kind === "comparator");
  return entries.flatMap((entry) => {
    const found = sites.filter((site) => site.entry === entry).map(({ consumer }) => consumer.name.split(" ").at(-1));
    if (found.length === 0) return JSON.stringify(entry);
    const names = entry.property === undefined || entry.kind === "collection" ? listOf(entry.name) : [];
    return names
      .filter((name) => !isAlias(entry, name) && !found.includes(name))
      .map((name) => `${name} of ${String(entry.package)}`);
  });
}
