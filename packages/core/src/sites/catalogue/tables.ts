// The tables and stores on npm that take a comparator as an option.
import type { ConsumerEntry } from "../../consumers.ts";

const kind = "table";
const TANSTACK = ["table-core", "react-table", "vue-table", "solid-table", "svelte-table", "angular-table"].map(
  (name) => `@tanstack/${name}`,
);
const MUI = ["@mui/x-data-grid", "@mui/x-data-grid-pro", "@mui/x-data-grid-premium"];
const AG_GRID = ["ag-grid-community", "ag-grid-enterprise", "ag-grid-react", "ag-grid-angular", "ag-grid-vue3"];

const antd = {
  package: "antd",
  property: "sorter",
  kind,
  direction: { argument: 2, ascending: "ascend", descending: "descend" },
} as const;

const agGridColumn = {
  package: AG_GRID,
  name: "ColDef",
  property: "comparator",
  kind,
  readsNaNAsTie: true,
  direction: { argument: 4, ascending: false, descending: true },
} as const;

const agGridDateFilter = { package: AG_GRID, kind: "search", protocol: "two-types" } as const;

export const TABLES: readonly ConsumerEntry[] = [
  antd,
  { ...antd, key: "compare" },
  { package: TANSTACK, property: "sortingFn", kind },
  { package: TANSTACK, property: "sortingFns", key: "*", kind },
  { package: TANSTACK, property: "sortFn", kind },
  { package: TANSTACK, property: "sortFns", key: "*", kind },
  { package: TANSTACK, name: "constructSortFn", argument: 0, key: "sort", kind },
  { package: MUI, property: "sortComparator", kind },
  { package: MUI, property: "getSortComparator", returned: true, kind },
  agGridColumn,
  { ...agGridColumn, key: "*" },
  { ...agGridDateFilter, property: "filterParams", key: "comparator" },
  { ...agGridDateFilter, name: "IDateFilterParams", property: "comparator" },
  { package: "@reduxjs/toolkit", name: "createEntityAdapter", argument: 0, key: "sortComparer", kind },
];
