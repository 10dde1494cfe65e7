import { expect, test } from "vitest";
import { modelOf } from "../../../testing/models";
import { throughput } from "../../analyses/throughput/throughput/throughput";
import { WRITERS } from "../writers";
import { readText } from "../files";
import { sampleText } from "../testing/samples";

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

test("inputs and outputs are actors of time 0", () => {
  const open = `<input name="x"/><output name="y"/>${PAIR.replace(/<channel.*/, "")}
    <channel srcInput="x" dstActor="b" dstPort="i"/><channel srcActor="a" srcPort="o" dstOutput="y"/>`;
  expect(readText(sdf3("", open)).model).toMatchObject({
    actors: [{}, {}, { id: "x", time: 0 }, { id: "y", time: 0 }],
    channels: [
      { from: "x", produce: 1, consume: 3 },
      { to: "y", produce: 2, consume: 1 },
    ],
  });
});

test("a scenario-aware file opens one scenario, over the default properties", () => {
  const modes = sampleText("formats/modes.xml");
  const times = (scenario) => readText(modes, { scenario }).model.actors.map(({ time }) => time);
  expect([times(), times("noisy")]).toEqual([
    [2, 5],
    [2, 9],
  ]);
  expect(readText(modes).notes).toEqual([
    "Opened the scenario clear. Switching between scenarios is not analysed. The others are noisy.",
    "Left out these elements: <fsm>.",
  ]);
  expect(() => readText(sdf3(""), { scenario: "noisy" })).toThrow(/This file has none/);
});

test("a scenario gives ports its own rates, keeps default times, and may rest an actor", () => {
  const ports = (rate) => `<port name="i" rate="${rate}"/><port name="o" rate="${rate}"/>`;
  const timed = (id, time) =>
    `<actorProperties actor="${id}"><processor><executionTime time="${time}"/></processor></actorProperties>`;
  const text = `<sdf3 type="fsmsadf"><applicationGraph><fsmsadf><scenariograph name="g">
    <actor name="a">${ports(1)}</actor><actor name="b">${ports(1)}</actor>
    <channel name="there" srcActor="a" srcPort="o" dstActor="b" dstPort="i"/>
    <channel name="back" srcActor="b" srcPort="o" dstActor="a" dstPort="i" initialTokens="3"/>
    </scenariograph></fsmsadf><fsmsadfProperties><defaultProperties>${timed("a", 4)}${timed("b", 2)}</defaultProperties>
    <scenarios><scenario name="burst"><actorProperties actor="a">${ports(3)}</actorProperties></scenario>
    <scenario name="quiet"><actorProperties actor="b" repetitions="0"/></scenario></scenarios>
    </fsmsadfProperties></applicationGraph></sdf3>`;
  expect(throughput(readText(text).model)).toMatchObject({ period: "6", repetition: { a: 1, b: 3 } });
  const { model, notes } = readText(text, { scenario: "quiet" });
  expect(model).toMatchObject({ actors: [{ id: "a" }], channels: [] });
  expect(notes).toContain("Left out actors that do not fire in this scenario: b.");
});

test("names are matched by namespace, after any document type", () => {
  const model = modelOf({ a: "1/3" }, []);
  const { text } = WRITERS.sdf3.write(model);
  const timeIn = (changed) => readText(changed).model.actors[0].time;
  expect(timeIn(text.replaceAll("flowfront:", "n:").replace(":flowfront=", ":n="))).toBe("1/3");
  expect(timeIn(text.replace("urn:flowfront", "urn:other"))).toBe(1);
  expect(timeIn(text.replace(/<(\/?)(?=\w)/g, "<$1s:").replace("<s:sdf3", '$& xmlns:s="uri:sdf3"'))).toBe("1/3");
  expect(timeIn(text.replace("?>", `?><!DOCTYPE sdf3 SYSTEM "a>[" [<!-- it's ]> --><!ENTITY e "]>">]>`))).toBe("1/3");
});

test("an export without marks has the period, sizes in bits, and a warning past 32 bits", () => {
  const model = { ...modelOf({ a: 2 ** 32, b: 2 ** 32 - 1 }, ["a>b capacity=1 tokenSize=2"]), units: { size: "byte" } };
  const { text, notes } = WRITERS["sdf3-plain"].write(model);
  expect(text).not.toContain("flowfront");
  expect(throughput(readText(text).model).period).toBe(throughput(model).period);
  expect(readText(text).model.channels[0].tokenSize).toBe(16);
  expect(notes).toContain("SDF3 holds a time in 32 bits, and will misread that of a.");
});
