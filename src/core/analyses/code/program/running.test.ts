// oxlint-disable no-restricted-imports -- these tests build and run the programs
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { exampleNamed } from "../../../../examples/examples";
import { buildFolder, COMPILER, compiled, sanitized, WARNINGS } from "../../../../testing/c-compiler";
import { modelOf, withTokenSizes } from "../../../../testing/models";
import { withMeasuredTimes } from "../../../formats/profile/measured-times";
import { randomModel } from "../../../graph/random-model";
import { withParameters } from "../../../model/formulas/settings";
import { validateModel } from "../../../model/validate";
import { withTimeLimit } from "../../../search/budget";
import { hashingActors, slowHashes } from "../testing/hashing-actors";
import { program } from "./program";

const { folder, save, succeed } = buildFolder();
const STRICT = ["-std=c11", "-pthread", ...WARNINGS];

/** The first design will do. */
const generated = (model, processors) => withTimeLimit(0, () => program(model, { processors }));

function randomCase(seed, shape) {
  const model = withTokenSizes(randomModel(seed, { actors: 5, extraChannels: 3, withHistory: 0.5, ...shape }));
  return validateModel({ ...model, units: { size: ["byte", "word", "bit"][seed % 3] } });
}

function mapped(model, processors) {
  const ids = model.actors.map(({ id }) => id);
  return {
    ...model,
    mapping: Array.from({ length: processors }, (_, core) => ids.filter((_, at) => at % processors === core)),
  };
}

/** The cases are linked into one program, since a sanitizer's library takes longer to link than a case to compile. */
function expectRightTokens(cases, sanitizers) {
  const files = cases.map(([model, processors], index) => {
    const result = generated(model, processors);
    const text =
      result.files["flowfront.c"].replace('#include "flowfront.h"', () => result.files["flowfront.h"]) +
      hashingActors(model, result);
    save({ [`case${index}.c`]: text.replaceAll(/\b(flowfront_|actor_|report)/g, `case${index}_$1`) });
    return `case${index}.c`;
  });
  const calls = cases.map(
    (_, index) => `void case${index}_report(unsigned long); case${index}_report(1); case${index}_report(23);`,
  );
  save({ "all.c": `int main(void) { ${calls.join("\n")} return 0; }\n` });
  succeed(COMPILER, [...STRICT, ...sanitized(sanitizers), ...files, "all.c", "-o", "all"]);
  const expected = cases.flatMap(([model]) => [...slowHashes(model, 1), ...slowHashes(model, 23)]);
  expect(succeed("./all").trim().split(" ").map(Number)).toEqual(expected);
}

compiled("under the thread sanitizer, every firing sees the tokens that it would with unbounded queues", () => {
  expectRightTokens(
    [
      [randomCase(1, { mostRounds: 7 }), 2],
      [randomCase(2, { mostPhases: 3, feedback: 0 }), 5],
      [randomCase(3, { mostPhases: 3, bounded: 0.5 }), 3],
      [mapped(randomCase(4, { actors: 6, mostRounds: 1, feedback: 0 }), 3)],
    ],
    "thread",
  );
});

compiled("no window leaves its buffer, with self-loops, phases and history", () => {
  const loops = modelOf({ a: [1, 2], b: 1 }, ["a>a 3,0:1,2 tokens=1", "a>b 5,2:3 tokens=2", "b>b 2:2 tokens=3"]);
  const withHistory = validateModel({
    ...loops,
    format: 2,
    channels: loops.channels.map((channel) => ({ ...channel, history: 4 })),
  });
  expectRightTokens(
    [
      [withHistory, 1],
      [randomCase(5, { mostPhases: 4, mostRounds: 9 }), 2],
    ],
    "address,undefined",
  );
});

const NAMES = ["int", "a b", "a_b", "*/", "??/", "x\\", '=1,"2"', "é\u202e中", "__proto__", "%s\n"];

compiled("with any names and types, make builds the program, and its profile sets the times", () => {
  const model = validateModel({
    name: "*/ #error\n",
    units: { size: "byte" },
    parameters: { int: 3, half: "-1 / 2" },
    actors: NAMES.map((id, at) => ({ id, time: at === 1 ? [1e9, 1e9] : 1e9 })),
    channels: NAMES.slice(1).map((to, at) => ({
      id: to,
      from: NAMES[at],
      to,
      tokenSize: 8,
      cType: ["float", "struct pixel", "frame"][at],
    })),
  });
  save(generated(model, 2).files);
  succeed("make", ["profile", "ARGS=3", `CC=${COMPILER}`, `CFLAGS=${STRICT.join(" ")}`]);
  const table = readFileSync(join(folder, "profile.csv"), "utf8");
  expect(table).toMatch(/^int,0,P\d,\d+,\d+,6$/m);
  const { model: measured, notes } = withMeasuredTimes(model, table);
  expect(notes).toEqual([expect.stringContaining("nanoseconds")]);
  expect(measured.actors.flatMap(({ time }) => time).filter((time) => time < 1e9)).toHaveLength(NAMES.length + 1);
});

compiled("one core needs only a clock from its port, and a pace does not drift", () => {
  const model = validateModel({ format: 2, units: { time: "us" }, actors: [{ id: "adc", time: 0, pace: "48 kHz" }] });
  save({
    ...generated(model, 1).files,
    "port.c": `#include "flowfront.h"
      #include <stdio.h>
      static uint64_t now = 7, last;
      uint64_t flowfront_port_now(void) { return now; }
      void flowfront_port_sleep_until(uint64_t time) { now = time + 900; }
      void actor_adc(unsigned phase) { last = now + phase; }
      int main(void) {
        flowfront_run(48001);
        printf("%.0f ", (double)last);
        flowfront_paced = false;
        flowfront_run(100);
        printf("%.0f", (double)last);
      }`,
  });
  succeed(COMPILER, ["-std=c11", ...WARNINGS, "-DFLOWFRONT_OWN_PORT", "flowfront.c", "port.c", "-o", "ported"]);
  const [paced, unpaced] = succeed("./ported").split(" ").map(Number);
  expect(Math.abs(paced - (7 + 1e9 + 900))).toBeLessThanOrEqual(1);
  expect(unpaced).toBe(paced);
});

function stereoFile(rate, frames, pitches) {
  const file = Buffer.alloc(44 + 4 * frames);
  file.write("RIFF....WAVEfmt ....................data");
  [
    [4, 36 + 4 * frames],
    [16, 16],
    [20, 0x2_0001],
    [24, rate],
    [28, 4 * rate],
    [32, 0x10_0004],
    [40, 4 * frames],
  ].forEach(([at, value]) => file.writeUInt32LE(value, at));
  for (let at = 0; at < 2 * frames; at++)
    file.writeInt16LE(Math.round(20_000 * Math.sin((2 * Math.PI * pitches[at % 2] * (at >> 1)) / rate)), 44 + 2 * at);
  return file;
}

compiled("the resampler gives the same file on one core and on two, and a sine keeps its pitch", () => {
  const pitches = [440, 9000];
  cpSync(join(import.meta.dirname, "../../../../../samples/resampler"), folder, { recursive: true });
  save({ "in.wav": stereoFile(48_000, 9600, pitches) });
  const [one, two] = [
    [1, 1, []],
    [2, 3, sanitized("thread")],
  ].map(([cores, N, flags]) => {
    const { files, memory } = generated(withParameters(exampleNamed("resampler").model, { N }), cores);
    expect(Object.keys(memory.cores)).toHaveLength(cores);
    save({ "flowfront.h": files["flowfront.h"], "flowfront.c": files["flowfront.c"] });
    succeed("make", ["-B", `CC=${COMPILER}`, `CFLAGS=${[...STRICT, ...flags].join(" ")}`]);
    succeed("./program", ["in.wav", "out.wav"]);
    return readFileSync(join(folder, "out.wav"));
  });
  expect(one.equals(two)).toBe(true);
  expect(one.subarray(0, 44)).toEqual(stereoFile(44_100, 8820, pitches).subarray(0, 44));
  expect(one).toHaveLength(44 + 4 * 8820);
  // A tenth of a second holds whole turns of both sines. All its power must lie at the pitch.
  pitches.forEach((pitch, channel) => {
    const samples = Array.from({ length: 4410 }, (_, frame) => one.readInt16LE(44 + 4 * (frame + 2000) + 2 * channel));
    const mean = (term) =>
      samples.reduce((total, sample, frame) => total + term(sample, (2 * Math.PI * pitch * frame) / 44_100), 0) /
      samples.length;
    const amplitude =
      2 * Math.hypot(...[Math.sin, Math.cos].map((wave) => mean((sample, angle) => sample * wave(angle))));
    expect(Math.abs(amplitude - 20_000)).toBeLessThan(20);
    expect(amplitude ** 2 / 2 / mean((sample) => sample ** 2)).toBeGreaterThan(1 - 1e-6);
  });
});
