import { expect, test } from "vitest";
import { buildFolder, COMPILER, compiled, sanitized, WARNINGS } from "../../../../testing/c-compiler";
import { exampleNamed } from "../../../../examples/examples";
import { randomModel } from "../../../graph/random-model";
import { validateModel } from "../../../model/validate";
import { modelOf, withTokenSizes } from "../../../../testing/models";
import { loopCode } from "./c-loops";
import { actorMark } from "./c-program";
import { channelName } from "../../../text/c-text";
import { LOOP_METHODS, loopedSchedule } from "./looped-schedule";

const { save, succeed } = buildFolder();
const SANITIZED = sanitized("address,undefined");

function build(code, flags) {
  save({ "main.c": code });
  succeed(COMPILER, ["-std=c99", ...WARNINGS, ...flags, "main.c", "-o", "main"]);
}

/** Fills in the bodies as a user would. Every token carries its number, and each channel notes its peak. */
function withNumberedTokens({ actors, channels }, code) {
  const names = channels.map(({ id }, index) => channelName(index, id));
  const field = (index) => (channels[index].tokenSize > 1 ? `.words[${channels[index].tokenSize - 1}]` : "");
  const bodyOf = (id) =>
    [
      ...channels.flatMap(({ from, produce }, at) =>
        from === id
          ? `for (size_t i = 0; i < ${produce}; i++) OUT(${names[at]}, i)${field(at)} = made[${at}]++;
        if (made[${at}] - taken[${at}] > peak[${at}]) peak[${at}] = made[${at}] - taken[${at}];`
          : [],
      ),
      ...channels.flatMap(({ to, consume }, at) =>
        to === id
          ? `for (size_t i = 0; i < ${consume}; i++) if (IN(${names[at]}, i)${field(at)} != taken[${at}]++ || taken[${at}] > made[${at}]) return 1;`
          : [],
      ),
    ].join("\n");
  const initial = channels.map(({ tokens }) => tokens).join(", ");
  const setUp = [
    `word made[] = {${initial}}, peak[] = {${initial}}, taken[${channels.length}] = {0};`,
    ...channels.map(({ tokens }, at) => `for (word i = 0; i < ${tokens}; i++) ${names[at]}_buffer[i]${field(at)} = i;`),
  ];
  const report = names.map(
    (name, at) => `printf("%d/%d\\n", (int)peak[${at}], (int)(sizeof ${name}_buffer / sizeof(${name}_token)));`,
  );
  return code
    .replace(
      /(\/\* actor (\d+) \*\/)[^]*?\/\* END body \*\//g,
      (_, mark, actor) => `${mark}\n${bodyOf(actors[actor].id)}`,
    )
    .replace("  EACH_PASS {", `${setUp.join("\n")}\n  EACH_PASS {`)
    .replace("  return 0;", `${report.join("\n")}\nreturn 0;`);
}

/** All programs go into one file, since the compiler takes longer to start and to link than to compile one of them. */
function expectToRun(cases) {
  const expected = [];
  const programs = cases.map(([model, options], index) => {
    const { code, warmup, firings, buffers } = loopedSchedule(model, options);
    const numbers = (runs) =>
      runs.flatMap(([id, count]) => Array(count).fill(model.actors.findIndex((actor) => actor.id === id)));
    const sequence = numbers([...warmup, ...firings, ...firings]);
    const marked = withNumberedTokens(model, code).replace("EACH_PASS {", `while (fired < ${sequence.length}) {`);
    const counting = marked
      .replace(/ FIRED\(\d+\);/g, "$& fired++;")
      .replace("int main(void)\n{", `int run${index}(void)\n{ int fired = 0;`);
    expected.push(...sequence, ...Object.values(buffers).map((size) => [size, size].join("/")));
    return counting.replaceAll(/\b(c\d+_|word\b|counter\b)/g, `case${index}_$1`);
  });
  const runs = cases.map((_, index) => `run${index}`);
  const main = `${programs.join("\n")}\nint main(void) { return ${runs.join("() || ")}(); }\n`;
  build(main, [...SANITIZED, "-DFLOWFRONT_TRACE=1", "-Wno-misleading-indentation"]);
  expect(succeed("./main", []).trim().split("\n")).toEqual(expected.map(String));
}

compiled("numbered tokens arrive once and in order, and fill each buffer exactly", () => {
  const models = [1, 2, 3, 4, 5].map((seed) =>
    withTokenSizes(randomModel(seed, { actors: 2 + seed, extraChannels: seed % 4, mostRounds: 9 })),
  );
  expectToRun([
    ...models.flatMap((model) => LOOP_METHODS.map((method) => [model, { method }])),
    [exampleNamed("tight-loop").model, {}],
  ]);
});

compiled("every form of counter keeps to Equation 1", () => {
  const firings = [7, 3, 12, 4, 9, 2, 2, 10, 5, 13, 5, 1, 6];
  const times = Object.fromEntries(firings.map((_, actor) => [`a${actor}`, 1]));
  const chain = (tokens) =>
    modelOf(
      times,
      firings.slice(1).map((count, at) => `a${at}>a${at + 1} ${count}:${firings[at]} tokens=${tokens}`),
    );
  const order = Object.keys(times);
  expectToRun(
    [0, 2, 17].flatMap((tokens) =>
      ["dynamic-source", "dynamic-sink"].map((method) => [chain(tokens), { method, order }]),
    ),
  );
});

const NAMES = [
  "int",
  "2x",
  "a b",
  "a-b",
  "a.b",
  "*/",
  "/*",
  "/* actor 0 */",
  "??/",
  "x\\",
  "main",
  "é\u202e中",
  '"',
  "__proto__",
];
const oddlyNamed = validateModel({
  name: "*/ #error\n",
  actors: NAMES.map((id) => ({ id })),
  channels: NAMES.slice(1).map((to, at) => ({
    id: to,
    from: NAMES[at],
    to,
    produce: 1 + (at % 2),
    consume: 2 - (at % 2),
    tokenSize: 1 + (at % 3),
  })),
});

compiled("as generated, with any names, the program is clean with and without its trace", () => {
  const { code, firings } = loopedSchedule(oddlyNamed);
  build(code, ["-O2"]);
  build(code, [...SANITIZED, "-DFLOWFRONT_TRACE=2"]);
  const pass = firings.map(([id, count]) => `${NAMES.indexOf(id)}\n`.repeat(count)).join("");
  expect(succeed("./main", [])).toBe(pass + pass);
  build(loopedSchedule(modelOf({ lone: 1 }, [])).code, ["-c"]);
});

test("each actor's mark appears once, whatever the names", () => {
  const { code } = loopedSchedule(oddlyNamed);
  expect(NAMES.map((_, actor) => code.split(actorMark(actor)).length - 1)).toEqual(NAMES.map(() => 1));
});

test("a counter divides only when it starts with a surplus, and is dropped when one rate divides the other", () => {
  const code = (rule, produce, consume, tokens) => loopCode({ rule, produce, consume, tokens }, 1);
  expect(code("source", 3, 7, 0).head[0]).toBe("if (r1 >= 1) { n1 = 2; r1 -= 1; } else { n1 = 3; r1 += 2; }");
  expect(code("source", 7, 3, 0).update).toBe("if (r1 >= 2) { skip1 = 2; r1 -= 2; } else { skip1 = 1; r1 += 1; }");
  expect(code("sink", 2, 3, 0).variables).toEqual(["r1 = 1", "skip1 = 1"]);
  expect(code("sink", 1, 4, 0)).toMatchObject({ variables: ["skip1 = 3"], update: "skip1 = 3;" });
  expect([2, 3].map((tokens) => code("source", 3, 7, tokens).head[0].includes("/"))).toEqual([false, true]);
});

compiled("tokens take the model's unit of size, and history stays readable", () => {
  const model = validateModel({
    format: 2,
    units: { size: "bit" },
    actors: [{ id: "a" }, { id: "b" }],
    channels: [{ from: "a", to: "b", produce: 2, consume: 3, history: 4, tokenSize: 12 }],
  });
  const { code, buffers, total, optimal } = loopedSchedule(model);
  expect({ buffers, total, optimal }).toEqual({ buffers: { "a->b": 8 }, total: 96, optimal: true });
  const filled = code
    .replace("int main", "static uint16_t made;\nint main")
    .replace("(c0_a_b_token){0}", "++made")
    .replace("(void)IN(c0_a_b, i);", 'printf("%d<%d ", PAST(c0_a_b, 4 - i), IN(c0_a_b, i));')
    .replaceAll(/ FIRED\(\d\);/g, "")
    .replace("  return 0;", 'printf("%d", (int)sizeof c0_a_b_buffer); return 0;');
  build(filled, ["-DFLOWFRONT_TRACE=2"]);
  expect(succeed("./main")).toBe("0<1 0<2 0<3 0<4 1<5 2<6 3<7 4<8 5<9 6<10 7<11 8<12 16");
});

test("the C says when it ignores a mapping", () => {
  const model = modelOf({ a: 1, b: 1 }, ["a>b"]);
  expect(loopedSchedule(model).code).not.toContain("ignores");
  expect(loopedSchedule({ ...model, mapping: [["a"], ["b"]] })).toMatchObject({
    ignores: "mapping",
    code: expect.stringContaining("ignores the model's mapping"),
  });
});
