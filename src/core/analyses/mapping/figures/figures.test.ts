import { expect, test } from "vitest";
import { toSvg } from "../../../figures/svg";
import { compile } from "../../../graph/net";
import { modelOf } from "../../../../testing/models";
import { execution } from "../../../graph/execution";
import { explore } from "../explore/explore";
import { map } from "../map/map";
import { platformModel } from "../platform-model";
import { problemOf } from "../problem";
import { pipelinedModel } from "../testing/random-graphs";
import { changesBetween, enforcingPath, withAddedSyncs } from "../resync/changes";
import { resync } from "../resync/resync";
import { mapRow } from "../map/row";
import { resyncRow } from "../resync/row";
import { designCurvesFigure } from "./design-curves";
import { cycleIn, lanesFigure, layOutLanes, slotAt, withActorAt } from "../map/lanes";
import { processorRows } from "./processor-rows";
import { layOutColumns, syncFigure } from "../resync/sync-columns";

test("a dropped actor lands where it was dropped", () => {
  const mapping = [["a", "b", "c"], ["d"], []];
  const layout = layOutLanes(mapping, 500, 240);
  const [, b, c, d] = layout.chips;
  const dropped = (id, x, y) => withActorAt(mapping, id, slotAt(layout, { x, y }));
  expect(dropped("a", b.x + 5, b.y)).toEqual([["b", "a", "c"], ["d"], []]);
  expect(dropped("c", 0, -50)).toEqual([["c", "a", "b"], ["d"], []]);
  expect(dropped("c", c.x, d.y)).toEqual([["a", "b"], ["d", "c"], []]);
  expect(dropped("d", 0, 999)).toEqual([["a", "b", "c"], [], ["d"]]);
});

test("each removed sync has a path that enforces it, and the added ones can join the model", () => {
  for (let seed = 0; seed < 15; seed++) {
    const model = pipelinedModel(seed, 12, 4, 16, 0.3);
    const result = resync(model, {});
    const changes = changesBetween(result.initialSyncs, result.syncs);
    expect(changes.filter(({ fate }) => fate !== "removed")).toHaveLength(result.syncCount);
    for (const sync of changes.filter(({ fate }) => fate === "removed")) {
      const path = enforcingPath(result.mapping, result.syncs, sync);
      expect([sync.from, ...path.map(({ to }) => to)]).toEqual([...path.map(({ from }) => from), sync.to]);
      expect(path.reduce((total, { tokens }) => total + tokens, 0)).toBeLessThanOrEqual(sync.tokens);
    }
    expect(resync(withAddedSyncs(model, changes), {})).toMatchObject({
      reducedCount: result.syncCount,
      period: result.period,
    });
  }
});

test("the figures have finite coordinates, and names stay text", async () => {
  const model = { ...modelOf({ "<a": 20, b: 10 }, ["<a>b capacity=2"]), network: { time: 5 } };
  const mapped = await map(model, { processors: 2, warmStart: false });
  const synced = resync({ ...model, mapping: mapped.mapping }, {});
  const pictures = [
    lanesFigure(model, layOutLanes(mapped.mapping, 400, 200), cycleIn(mapped)),
    syncFigure(layOutColumns(synced.mapping, 400, 200), changesBetween(synced.initialSyncs, synced.syncs)),
    mapRow.figures[2].draw(mapped, model),
    designCurvesFigure(explore(model, { processors: 2 })),
  ].map(toSvg);
  for (const picture of pictures) expect(picture).not.toMatch(/NaN|Infinity|undefined|<a/);
  expect(pictures[0]).toContain("&#60;a");
  expect(pictures[3]).toContain("2 processors");
});

test("a processor's row tells which actor runs", () => {
  const model = platformModel(problemOf(modelOf({ a: 2, b: 3 }, ["a>b"])), [[0, 1]]);
  const [row] = processorRows({ model, net: compile(model), execution: execution(model) }, [["a", "b"]]);
  expect([1, 3, 6].map((tick) => row.describe(tick, 0.5, 0)[0])).toEqual([
    "a, firing 1 of iteration 1",
    "b, firing 1 of iteration 1",
    "a, firing 1 of iteration 2",
  ]);
});

test("map and resync draw each chart of their views from the result", async () => {
  const model = { ...modelOf({ a: 2, b: 3 }, ["a>b"]), mapping: [["a"], ["b"]], latency: { from: "a", to: "b" } };
  const drawn = async (row, options) => {
    const result = await row.run(model, options);
    return row.figures.map(({ draw }) => draw(result, model)).map((figure) => figure && toSvg(figure));
  };
  const [lanes, syncs] = [expect.stringContaining(">P1<"), expect.stringContaining(">Latency<")];
  expect(await drawn(mapRow, { evaluate: true })).toEqual([lanes, lanes, undefined]);
  expect(await drawn(resyncRow, { front: true })).toEqual([lanes, syncs, lanes]);
  expect(await drawn(resyncRow, {})).toEqual([lanes, undefined, lanes]);
});
