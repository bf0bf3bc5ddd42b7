import { expect, test } from "vitest";
import { parseSettings, SettingsError } from "../../src/settings.ts";

test("fills in the defaults", () => {
  const defaults = { report: "certain", identityFields: ["id", "uuid"], consumers: [] };
  expect(parseSettings(undefined)).toEqual(defaults);
  expect(parseSettings({ report: "potential", consumers: undefined })).toEqual({ ...defaults, report: "potential" });
  expect(parseSettings({ identityFields: [] }).identityFields).toEqual([]);
});

const entry = (fields: object): unknown => ({ consumers: [{ name: "Ladder" }, { name: "Shelf", ...fields }] });

test.each([
  [null, "the value must be an object, but is null"],
  [{ report: "all" }, 'report must be one of "certain", "potential", but is "all"'],
  [{ reports: 1 }, "reports is not a known field; use report, identityFields, consumers"],
  [{ constructor: 1 }, "constructor is not a known field"],
  [{ identityFields: "id" }, 'identityFields must be an array, but is "id"'],
  [{ identityFields: ["id", 3] }, "identityFields[1] must be a non-empty string, but is 3"],
  [{ consumers: ["Ladder"] }, "consumers[0] must be an object"],
  [{ consumers: [{}] }, "consumers[0].name is missing"],
  [entry({ protocol: "boolean" }), 'consumers[1].protocol must be one of "three-way", "exact", "less-than"'],
  [entry({ name: [] }), "consumers[1].name must be a name"],
  [entry({ name: "Shelf#add" }), "consumers[1].name must be a name"],
  [entry({ name: "default" }), 'consumers[1].name is "default", which needs'],
  [entry({ argument: [0, -1] }), "consumers[1].argument[1] must be an argument position"],
  [entry({ argument: 0, property: "order" }), 'consumers[1].argument cannot go with "property"'],
  [entry({ position: 0 }), "consumers[1].position is not a known field"],
  [entry({ direction: { argument: 2, ascending: "asc" } }), "consumers[1].direction.descending must be a string or"],
  [entry({ protocolByLength: { two: "key" } }), "consumers[1].protocolByLength.two is not a number"],
])("rejects %j", (raw, message) => {
  expect(() => parseSettings(raw)).toThrow(SettingsError);
  expect(() => parseSettings(raw)).toThrow(message);
});
