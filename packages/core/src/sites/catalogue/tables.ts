// The tables and stores on npm that take a comparator as an option.
import type { ConsumerEntry } from "../../consumers.ts";

const kind = "table";
const passesRows = true;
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
  passesRows,
  readsNaNAsTie: true,
  direction: { argument: 4, ascending: false, descending: true },
} as const;

const agGridDateFilter = { package: AG_GRID, kind: "search", protocol: "two-types" } as const;

const tanstack = { package: TANSTACK, kind, skipsUndefinedCells: true } as const;
const vuetify = { package: "vuetify", kind, readsNaNAsTie: true } as const;
const quasar = { package: "quasar", kind, passesRows, readsNaNAsTie: true } as const;
const reactTable = {
  package: "react-table",
  kind,
  direction: { argument: 3, ascending: false, descending: true },
} as const;

export const TABLES: readonly ConsumerEntry[] = [
  // A bare function is the only key of its sort, so its NaN goes straight to `Array.sort`.
  { ...antd, readsNaNAsTie: true },
  { ...antd, key: "compare" },
  { ...tanstack, property: "sortingFn" },
  { ...tanstack, property: "sortingFns", key: "*" },
  { ...tanstack, property: "sortFn" },
  { ...tanstack, property: "sortFns", key: "*" },
  { package: TANSTACK, name: "constructSortFn", argument: 0, key: "sort", kind },
  { package: MUI, property: "sortComparator", kind, passesRows },
  { package: MUI, property: "getSortComparator", returned: true, kind, passesRows },
  agGridColumn,
  { ...agGridColumn, key: "*" },
  { package: AG_GRID, property: "filterParams", key: "comparator", beside: { filter: "agSetColumnFilter" } },
  { package: AG_GRID, name: "ISetFilterParams", property: "comparator" },
  { ...agGridDateFilter, property: "filterParams", key: "comparator" },
  { ...agGridDateFilter, name: "IDateFilterParams", property: "comparator" },
  { package: "element-plus", property: "sortMethod" },
  { package: "element-plus", property: "sort-method" },
  { ...vuetify, property: "sort" },
  { ...vuetify, property: "sortRaw" },
  { ...vuetify, property: "customKeySort", key: "*" },
  { ...quasar, property: "sort", skipsMissing: true },
  { ...quasar, property: "rawSort" },
  // Tabulator swaps the operands for descending order, and passes "" for `undefined`.
  {
    package: "tabulator-tables",
    property: "sorter",
    kind,
    passesRows,
    skipsUndefined: true,
    direction: { argument: 5, ascending: "asc", descending: "desc" },
  },
  { ...reactTable, property: "sortType" },
  { ...reactTable, property: "sortTypes", key: "*" },
  { package: "@angular/material", property: "sortingDataAccessor", kind, protocol: "key", passesIndex: true },
  {
    package: "@reduxjs/toolkit",
    name: "createEntityAdapter",
    argument: 0,
    key: "sortComparer",
    kind,
    uniqueBy: "selectId",
  },
];

const anyTable = { kind, readsNaNAsTie: true } as const;

/** For a column whose table is not in sight. Each asks only what every table that has the key asks. */
export const UNSEEN_TABLES: readonly ConsumerEntry[] = [
  ...["sortMethod", "sortRaw", "sortType"].map((property) => ({ ...anyTable, property })),
  ...["comparator", "sortComparator", "rawSort"].map((property) => ({ ...anyTable, property, passesRows })),
  { ...anyTable, property: "getSortComparator", returned: true, passesRows },
  { ...anyTable, property: "sorter", passesRows, skipsUndefined: true },
  { ...anyTable, property: "sorter", key: "compare" },
  { ...anyTable, property: "sort", passesRows, skipsMissing: true },
  { ...anyTable, property: "sortingFn", skipsUndefinedCells: true },
  { ...anyTable, property: "sortFn", skipsUndefinedCells: true },
];
