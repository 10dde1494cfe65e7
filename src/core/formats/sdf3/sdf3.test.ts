import { expect, test } from "vitest";
import { readText, WRITERS } from "../files";

const processor = (type, time) =>
  `<processor type="${type}" default="true"><executionTime time="${time}"/></processor>`;
const timed = (actor, ...processors) => `<actorProperties actor="${actor}">${processors.join("")}</actorProperties>`;
const PAIR = `<actor name="a"><port name="o" rate="2"/></actor><actor name="b"><port name="i" rate="3"/></actor>
<channel name="ab" srcActor="a" srcPort="o" dstActor="b" dstPort="i"/>`;
const sdf3 = (properties, graph = PAIR, rest = "") =>
  `<sdf3 type="sdf"><applicationGraph><sdf>${graph}</sdf><sdfProperties>${properties}</sdfProperties></applicationGraph>${rest}</sdf3>`;

test("processor types become cores, or the file's tiles do", () => {
  const times = timed("a", processor("dsp", 2), processor("arm", 9)) + timed("b", processor("arm", 4));
  expect(readText(sdf3(times)).model.multicore).toEqual({
    cores: ["dsp", "arm"].map((type) => ({ id: type, type })),
    times: { a: { dsp: 2, arm: 9 }, b: { arm: 4 } },
  });
  const tiles = '<architectureGraph><tile name="t0"><processor type="arm"/></tile></architectureGraph>';
  expect(readText(sdf3(times, PAIR, tiles)).model.multicore.cores).toEqual([{ id: "t0", type: "arm" }]);
  expect(readText(sdf3(timed("a", processor("arm", 9)))).model.multicore).toBeUndefined();
});

test("token sizes are bits, and an export keeps the model's unit or its lack of one", () => {
  const { model } = readText(sdf3('<channelProperties channel="ab"><tokenSize sz="16"/></channelProperties>'));
  expect(model.units).toEqual({ size: "bit" });
  for (const units of [undefined, { size: "bit" }, { size: "byte" }])
    expect(readText(WRITERS.sdf3.write({ ...model, units }).text).model.units).toEqual(units);
  expect(readText(sdf3("")).model.units).toBeUndefined();
});
