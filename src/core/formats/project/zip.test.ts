import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { readFile, readProject } from "../files";
import { PREESM_FILES, projectWith } from "../testing/samples";

const zipOf = (texts, level = 6) =>
  zipSync(Object.fromEntries(Object.entries(texts).map(([path, text]) => [path, strToU8(text)])), { level });

/** The archive, with another size stated for its last file. */
function withStatedSize(archive, size) {
  const bytes = Buffer.from(archive);
  bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
  return bytes;
}

test.each([0, 6])("a project opens from an archive packed at level %i, whatever else is in it", (level) => {
  const files = { ...PREESM_FILES, "__MACOSX/Scenarios/._a.scenario": "\0", "Code/main.c": "" };
  expect(readFile(zipOf(files, level))).toEqual(readProject(projectWith(PREESM_FILES)));
});

test("an archive of one file opens that file", () => {
  expect(readFile(zipOf({ "g.dot": "digraph { a -> b }" })).model.channels).toHaveLength(1);
});

test.each([
  [zipOf({ "xl/workbook.xml": "", a: "" }), /spreadsheet's own file/],
  [zipOf({ "simulink/blockdiagram.xml": "", a: "" }), /Simulink model/],
  [zipOf({ "a.dot": "", "b.dot": "" }), /no PREESM graph/],
  [zipOf({ "a.pi": " " }).slice(0, -5), /damaged/],
  [
    Buffer.from(
      Buffer.from(zipOf({ g: "digraph { a }" }, 0))
        .toString("latin1")
        .replace("{ a", "{ b"),
      "latin1",
    ),
    /damaged/,
  ],
  [withStatedSize(zipOf({ "a.pi": " ".repeat(100_000) }), 1000), /damaged/],
  [withStatedSize(zipOf({ "a.pi": " " }), 4e9), /4,000,000,000 is above the limit/],
])("is refused with the cause: %#", (archive, expected) => {
  expect(() => readFile(archive)).toThrow(expected);
});
