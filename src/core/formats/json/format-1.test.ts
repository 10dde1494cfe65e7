import { expect, test } from "vitest";
import * as z from "zod";
import published from "../../../../public/schema/flowfront-2.json";
import { EXAMPLES } from "../../../examples/examples";
import { readSection } from "../../model/section";
import { SECTIONS } from "../../model/sections/all";
import { throughput } from "../../analyses/throughput/throughput/throughput";
import { WRITERS } from "../writers";
import { readText } from "../files";
import typedTokens from "../testing/frozen/c-type.json";
import everySection from "../testing/frozen/format-1.json";
import phases from "../testing/frozen/format-1-phases.json";
import { jsonSchema } from "./json-schema";

const FROZEN = Object.values(import.meta.glob("../testing/frozen/*.json", { eager: true, import: "default" }));
const opened = (file) => readText(JSON.stringify(file)).model;

test.each([
  [everySection, "3"],
  [phases, "11/6"],
  [typedTokens, "0"],
])("a frozen file opens whole, and is saved whole: %#", (file, period) => {
  expect(JSON.parse(WRITERS.json.write(opened(file)).text)).toMatchObject(file);
  expect(throughput(opened(file)).period).toBe(period);
});

// A section added later gets a frozen file of its own.
test.each(SECTIONS)("the section $key is read from a frozen file", (section) => {
  const file = FROZEN.find((candidate) => section.key in candidate);
  expect(readSection(opened(file), section)).toMatchObject(file[section.key]);
});

test("the published schema is current (node scripts/write-schema.js renews it)", () => {
  expect(published).toEqual(jsonSchema());
});

test("the published schema accepts our files, and refuses faulty ones", () => {
  // The library cannot check "not", with which the schema rules out a rate of 0.
  const schema = z.fromJSONSchema(
    JSON.parse(JSON.stringify(published, (key, value) => (key === "not" ? undefined : value))),
  );
  const isValid = (file) => schema.safeParse(file).success;
  expect([...FROZEN, ...EXAMPLES.map(({ model }) => model)].filter((file) => !isValid(file))).toEqual([]);
  const faults = [
    { actors: [{ id: "a", time: -1 }] },
    { actors: [{ id: "a", pace: ["N"] }] },
    { units: { time: "weeks" } },
    { channels: [{ from: "a", to: "a", tokens: 0.5 }] },
    { mapping: ["a"] },
    { format: 3 },
  ];
  expect(faults.filter((fault) => isValid({ ...phases, ...fault }))).toEqual([]);
});
