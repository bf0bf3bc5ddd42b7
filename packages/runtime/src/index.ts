// The entry point of `/runtime`. Nothing that it imports may need Node.
export { assertComparator, checkComparator } from "./check.ts";
export { watchSorts } from "./watch.ts";
