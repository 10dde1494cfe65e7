import { expect, test } from "vitest";
import * as z from "zod";
import published from "../../../../public/schema/flowfront-1.json";
import { EXAMPLES } from "../../../examples/examples";
import { MIGRATIONS, migrate } from "../../model/migrations";
import { FORMAT } from "../../model/model";
import { readSection } from "../../model/section";
import { SECTIONS } from "../../model/sections/all";
import { throughput } from "../../analyses/throughput/throughput/throughput";
import { readText, WRITERS } from "../files";
import everySection from "../testing/frozen/format-1.json";
import phases from "../testing/frozen/format-1-phases.json";
import { jsonSchema } from "./json-schema";

const opened = (file) => readText(JSON.stringify(file)).model;

test.each([
  [everySection, "3"],
  [phases, "11/6"],
])("a frozen file opens whole, and is saved whole: %#", (file, period) => {
  expect(JSON.parse(WRITERS.json.write(opened(file)).text)).toMatchObject(file);
  expect(throughput(opened(file)).period).toBe(period);
});

// A section added later gets a frozen file of its own.
test.each(SECTIONS)("the section $key is read from a frozen file", (section) => {
  expect(readSection(opened(everySection), section)).toMatchObject(everySection[section.key]);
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
  expect([everySection, phases, ...EXAMPLES.map(({ model }) => model)].filter((file) => !isValid(file))).toEqual([]);
  const faults = [
    { actors: [{ id: "a", time: "1/0" }] },
    { channels: [{ from: "a", to: "a", tokens: 0.5 }] },
    { mapping: ["a"] },
    { format: 2 },
  ];
  expect(faults.filter((fault) => isValid({ ...phases, ...fault }))).toEqual([]);
});

test("every format before this one has a migration", () => {
  expect(MIGRATIONS).toHaveLength(FORMAT - 1);
});

test("a file goes through the migrations from its own format on", () => {
  const steps = ["second", "third"].map((name) => (file) => ({ ...file, done: [...file.done, name] }));
  expect(migrate({ done: [] }, steps)).toEqual({ format: 3, done: ["second", "third"] });
  expect(migrate({ format: 2, done: [] }, steps)).toEqual({ format: 3, done: ["third"] });
  expect(() => migrate({ format: 4 }, steps)).toThrow(/has format 4, and this release reads format 3/);
});
