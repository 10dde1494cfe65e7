import { expect, test } from "vitest";
import { exampleNamed } from "../../../examples/examples";
import { NOTHING } from "../../../core/model/model";
import { modelOf } from "../../../testing/models";
import { GRAPH_TABLES } from "./graph-tables";
import { PLATFORM_TABLES } from "./platform-tables";
import { PRESETS } from "../../../examples/platform-presets";
import { cellText, withCell, withPasted, withRows } from "./table";
import { hardwareProblem } from "../../../core/analyses/hardware/validate";

const TABLES = [...PLATFORM_TABLES, ...GRAPH_TABLES];
const tableNamed = (title) => TABLES.find((table) => table.title === title);
const chain = modelOf({ a: 1, "b, c": 2, d: 3 }, []);
const { model: radar } = exampleNamed("radar");

function typed(model, title, index, key, text) {
  const table = tableNamed(title);
  const column = table.columns.find((other) => other.key === key);
  return withRows(model, table, (rows) => rows.with(index, withCell(rows[index], column, text)));
}

test("every table takes a new row, and reads back what it shows", () => {
  for (const table of TABLES) {
    const grown = table.fresh ? withRows(radar, table, (rows) => [...rows, table.fresh(radar, NOTHING, rows)]) : radar;
    const rows = table.read(grown);
    expect(rows.length).toBe(table.read(radar).length + Number(!!table.fresh));
    const retyped = rows.map((row) =>
      table.columns.reduce((next, column) => withCell(next, column, cellText(row[column.key])), row),
    );
    expect(table.write(grown, retyped), table.title).toEqual(grown);
  }
});

test("references follow a renamed row and go with a deleted one", () => {
  expect(typed(radar, "Resources", 0, "id", "arm").platform.implementations[0].resource).toBe("arm");
  const { transfers } = withRows(radar, tableNamed("Links"), (rows) => rows.slice(1)).platform;
  expect(transfers.map(({ link }) => link)).toEqual([undefined, "crossbar"]);
});

test("a bad cell is refused with its cause", () => {
  expect(() => typed(radar, "Resources", 0, "count", "0")).toThrow('Count must be a whole number, 1 or more, not "0".');
  expect(() => typed(radar, "Resources", 0, "id", "fpga")).toThrow(/"fpga" is listed twice/);
  expect(() => typed(radar, "Groups", 0, "actors", "beams, bems")).toThrow(/no actor "bems"/);
  expect(() => typed({ ...radar, platform: { resources: 3 } }, "Links", 0, "id", "x")).toThrow(
    /platform.resources must be a list/,
  );
});

test("pasted rows may have a header, update known rows, and quote names", () => {
  const resources = tableNamed("Resources");
  const model = withPasted(withPasted(chain, resources, [["cpu", "2", "10"]]), resources, [
    ["cost", "Name"],
    ["12", "cpu"],
    ["90", "fpga"],
  ]);
  expect(model.platform.resources).toEqual([
    { id: "cpu", count: 2, cost: 12 },
    { id: "fpga", cost: 90 },
  ]);
  expect(withPasted(chain, tableNamed("Groups"), [["g", 'a, "b, c"']]).groups[0].actors).toEqual(["a", "b, c"]);
  expect(() => withPasted(chain, resources, [["cpu"], ["dsp", "many"]])).toThrow(/^Line 2: Count must be/);
  expect(() => withPasted(chain, tableNamed("Actors"), [["z", "add"]])).toThrow('Line 1: There is no actor "z".');
});

test("each preset suits a graph without types", () => {
  for (const { applyTo } of Object.values(PRESETS)) expect(hardwareProblem(applyTo(chain))).toBeUndefined();
  expect(PRESETS.arithmetic.applyTo(chain).actors.map(({ type }) => type)).toEqual(["add", "mul", "mul"]);
});
