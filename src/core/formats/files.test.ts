import { describe, expect, test } from "vitest";
import { listOf, overlapsItself } from "../model/model";
import { validateModel } from "../model/validate";
import { forRandomModels, modelOf, withTokenSizes } from "../../testing/models";
import { refusalOf } from "./testing/files";
import { throughput } from "../analyses/throughput/throughput/throughput";
import { WRITERS } from "./writers";
import { readFile, readText } from "./files";

const sdf3 = ({
  rate = "2",
  properties = "",
  port = "in",
  size = "",
  head = "",
} = {}) => `${head}<sdf3 type='csdf'><applicationGraph>
<sdf name="pair"><!-- channels may come first -->
<channel name="ab" srcActor="é" srcPort="out" dstActor="b" dstPort="${port}" initialTokens='1' ${size}/>
<actor name="é"><port name="out" type="out" rate="${rate}"/></actor>
<actor name="b"><port name="in" type="in" rate="3"/></actor>
</sdf><sdfProperties>${properties}</sdfProperties></applicationGraph></sdf3>`;

describe("SDF3 XML", () => {
  test("is read in any order and quote style, and names the times it assumed", () => {
    const { model, notes } = readText(sdf3());
    expect(model).toMatchObject({
      name: "pair",
      autoConcurrency: true,
      channels: [{ from: "é", produce: 2, consume: 3, tokens: 1 }],
    });
    expect(notes).toEqual(["No execution time was given, so 1 is assumed, for é, b."]);
  });

  test("takes the time of the last default processor", () => {
    const processor = (time, isDefault) =>
      `<processor ${isDefault ? 'default="true"' : ""}><executionTime time="${time}"/><memory/></processor>`;
    const properties = `<actorProperties actor="b">${processor(5, true)}${processor(1.5, true)}${processor(7)}</actorProperties>`;
    const { model, notes } = readText(sdf3({ properties }));
    expect(model.actors[1].time).toBe(1.5);
    expect(notes).toContain("Left out these elements: <memory>.");
  });

  test("expands repeated phases", () => {
    expect(readText(sdf3({ rate: "0, 3*32" })).model.channels[0].produce).toEqual([0, 32, 32, 32]);
  });

  test("has token sizes in either tool's place", () => {
    const properties =
      '<channelProperties channel="ab"><tokenSize sz="512"/><bufferSize sz="$B5"/></channelProperties>';
    const sizes = [{ properties }, { size: 'size="4"' }, { size: 'size="0"' }].map(
      (parts) => readText(sdf3(parts)).model.channels[0].tokenSize,
    );
    expect(sizes).toEqual([512, 4, 1]);
  });

  test.each([
    [sdf3({ port: "x" }), /^invalid-model Line 3: Channel "ab": actor "b" has no port "x"/],
    [sdf3({ rate: "0" }), /^invalid-model Line 4: Channel "ab": produce must be/],
    [sdf3({ rate: "1;3,1" }), /^invalid-model Line 4: .* start-up phases/],
    [sdf3({ rate: "999999999*1" }), /^too-large/],
    [sdf3().slice(0, 200), /^unreadable Line 4/],
    ["<svg/>", /^unreadable Line 1: .* <svg>/],
    ["<a>".repeat(100_000), /^too-large/],
  ])("is refused with line and cause: %#", (text, expected) => {
    expect(refusalOf(text)).toMatch(expected);
  });

  test("is written so that tools that skip our marks find the same period", () => {
    forRandomModels(60, { actors: 5, mostPhases: 3, bounded: 0.5, overlapping: 0.5 }, (model) => {
      const plain = WRITERS.sdf3.write(model).text.replace(/ flowfront:\w+="[^"]*"/g, "");
      expect(throughput(readText(plain).model).period).toBe(throughput(model).period);
    });
  });

  test("comes back with its capacities and overlap", () => {
    const gist = (model) => [
      model.channels,
      model.actors.map((actor) => [actor.id, listOf(actor.time), overlapsItself(model, actor)]),
    ];
    forRandomModels(60, { actors: 5, mostPhases: 3, bounded: 0.5, overlapping: 0.5 }, (plain) => {
      const model = withTokenSizes(plain);
      expect(gist(readText(WRITERS.sdf3.write(model).text).model)).toEqual(gist(model));
    });
  });

  test("warns where the other tools' firing rule differs from ours", () => {
    const notesWith = (overlap) => WRITERS.sdf3.write(modelOf({ a: [4, 2], b: [3, 3] }, ["a>b"], overlap)).notes;
    expect(notesWith(true)).toEqual([expect.stringMatching(/may report another period.* concerns a\.$/)]);
    expect(notesWith(false)).toEqual([]);
  });

  test("keeps fractions and awkward names", () => {
    const model = validateModel({
      actors: [
        { id: '<a & "b">', time: "1/3", position: { x: 1, y: 2 } },
        { id: "c", time: 2 },
      ],
    });
    const { text, notes } = WRITERS.sdf3.write(model);
    expect(notes[0]).toMatch(/multiplied by 3/);
    expect(readText(text).model).toEqual(model);
  });
});

describe("Flowfront JSON", () => {
  test("keeps fields that it does not know", () => {
    const text =
      '{"format":1,"platform":{"links":[]},"actors":[{"id":"a","note":"x"}],"channels":[{"from":"a","to":"a","lag":2}]}';
    expect(JSON.parse(WRITERS.json.write(readText(text).model).text)).toMatchObject(JSON.parse(text));
  });

  test("takes a field in another letter case for that field, and says so", () => {
    const { model, notes } = readText('{"Actors":[{"id":"a"}],"channels":[{"from":"a","to":"a","token_size":2}]}');
    expect(model.channels[0].tokenSize).toBe(2);
    expect(notes).toEqual([
      "No execution time was given, so 1 is assumed, for a.",
      "Read Actors as actors, token_size as tokenSize.",
    ]);
  });

  test("numbers parallel channels", () => {
    expect(modelOf({ a: 1, b: 1 }, ["a>b", "a>b", "a>b"]).channels.map(({ id }) => id)).toEqual([
      "a->b",
      "a->b#2",
      "a->b#3",
    ]);
  });

  test.each([
    ['{"actors": [\n{"id": "a"}\n{"id": "b"}]}', /^unreadable Line 3: .*comma expected/],
    ['{"actors": [\n{"id": "a",\n"time": -1}]}', /^invalid-model Line 3: Actor "a": time must be .*, not -1/],
    [
      '{"actors": [{"id": "a"}], "channels": [\n{"from": "a", "to": "z"}]}',
      /^invalid-model Line 2: Channel "a->z": there is no actor "z"/,
    ],
    ['{"actors": [{"id": "a", "time": 1e13}]}', /^too-large .*10\^12/],
    ['{"format": 3, "actors": []}', /^newer-format/],
    ['{"name": "x"}', /^invalid-model .*actors is missing/],
    [`{"a":${"[".repeat(300)}`, /^too-large/],
    [" \n", /^unreadable The file is empty/],
  ])("is refused with line and cause: %#", (text, expected) => {
    expect(refusalOf(text)).toMatch(expected);
  });
});

test.each([
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${sdf3()}`)],
  ["UTF-16", Buffer.from(`\uFEFF${sdf3()}`, "utf16le")],
  ["big-endian UTF-16 without a mark", Buffer.from(sdf3(), "utf16le").swap16()],
  ["declared Latin-1", Buffer.from(sdf3({ head: '<?xml version="1.0" encoding="ISO-8859-1"?>' }), "latin1")],
  ["undeclared Windows-1252", Buffer.from(sdf3(), "latin1")],
  ["a blank line before the declaration", Buffer.from(sdf3({ head: '\r\n<?xml version="1.0"?>' }))],
])("bytes are decoded: %s", (_, bytes) => {
  expect(readFile(bytes).model).toEqual(readText(sdf3()).model);
});
