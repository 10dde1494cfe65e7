import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { throughput } from "../../analyses/throughput/throughput/throughput";
import { prepare } from "../../graph/faults";
import { withParameters } from "../../model/formulas/settings";
import { readProject, readText } from "../files";
import { refusalOf } from "../testing/files";
import { PREESM_FILES, projectWith } from "../testing/samples";

const open = (files, scenario) => readProject(projectWith(files), { scenario });
const firingsOf = (model) => {
  const { rounds } = prepare(model);
  return Object.fromEntries(model.actors.map(({ id }, index) => [id, rounds[index]]));
};

/** `fifos` are [from, produce, to, consume, delay], and `nodes` maps each id to its attributes. */
function pi(nodes, fifos: (string | number)[][] = []) {
  const node = ([id, written]) => {
    const [attributes, subgraph] = written.split(" > ");
    const ports = fifos.flatMap(([from, produce, to, consume], index) => [
      from.split(".")[0] === id
        ? `<port kind="output" name="${from.split(".")[1] ?? `o${index}`}" expr="${produce}"/>`
        : "",
      to.split(".")[0] === id ? `<port kind="input" name="${to.split(".")[1] ?? `i${index}`}" expr="${consume}"/>` : "",
    ]);
    const passed = ["n", "m"].map(
      (name) => `<edge kind="dependency" source="${name}" target="${id}" targetport="${name}"/>`,
    );
    return `<node id="${id}" ${attributes}>${subgraph ? `<data key="graph_desc">${subgraph}</data>` : ""}${ports.join("")}</node>${subgraph ? passed.join("") : ""}`;
  };
  const edge = ([from, , to, , delay], index) => {
    const [[source, out = `o${index}`], [target, into = `i${index}`]] = [from.split("."), to.split(".")];
    return `<edge kind="fifo" source="${source}" sourceport="${out}" target="${target}" targetport="${into}">${delay ? `<data key="delay">${delay}</data>` : ""}</edge>`;
  };
  return `<graphml><graph>\n${Object.entries(nodes).map(node).join("\n")}\n${fifos.map(edge).join("\n")}</graph></graphml>`;
}
const ACTOR = 'kind="actor"';
const parameter = (expression) => `kind="param" expr="${expression}"`;

describe("the sample project", () => {
  test("opens its first scenario, with times, sizes, cores and the subgraph", () => {
    const { model, scenarios } = open(PREESM_FILES);
    expect(scenarios).toEqual({ names: ["both-cores", "host-only", "edges.pi"], opened: "both-cores" });
    expect(model.multicore).toEqual({
      cores: [
        { id: "host", type: "arm" },
        { id: "signal", type: "dsp" },
      ],
      times: { gradient: { arm: 768, dsp: 256 } },
      allowed: { camera: ["host"], screen: ["host"], threshold: ["host"] },
    });
    expect(model.subsystems).toEqual([
      { id: "detect", actors: ["image", "level", "outline", "gradient", "threshold"] },
    ]);
    expect(model.units).toEqual({ size: "byte" });
    expect(model.channels.map(({ tokenSize }) => tokenSize)).toEqual([1, 2, 4, 1, 1, 4, 1, 1]);
    expect(throughput(model).period).toBe(String(200 + 768 + 192 + 150));
  });

  test("follows its parameters: an input is repeated for each band, and times are formulas", () => {
    const model = withParameters(open(PREESM_FILES).model, { bands: 8 });
    expect(firingsOf(model)).toMatchObject({ camera: 1, level: 1, threshold: 8 });
    expect(throughput(model).period).toBe(String(200 + 384 + 96 + 150));
  });

  test("opens another scenario with its own parameters, or the graph without times", () => {
    expect(open(PREESM_FILES, "HOST-ONLY.scenario").model.parameters.rows).toBe(24);
    expect(open(PREESM_FILES, "edges.pi").notes[0]).toMatch(/^No execution time .* camera, detect\/gradient/);
    expect(() => open(PREESM_FILES, "x")).toThrow(/no scenario "x". Choose from both-cores, host-only, edges.pi/);
  });

  test.each([
    ["loose", (path) => path.split("/")[1]],
    ["in a renamed folder", (path) => `copy/of it/${path}`],
    ["in capitals", (path) => path.replace("Algo/detect.pi", "ALGO/Detect.PI")],
  ])("opens with its files %s", (_, moved) => {
    const files = Object.fromEntries(Object.entries(PREESM_FILES).map(([path, text]) => [moved(path), text]));
    expect(open(files).model).toEqual(open(PREESM_FILES).model);
  });

  test("counts bytes in an older scenario, and does without the architecture", () => {
    const { "Archi/board.slam": _, ...files } = PREESM_FILES;
    const path = "Scenarios/both-cores.scenario";
    const { model, notes } = open({ ...files, [path]: files[path].replace("<sizesAreInBit/>", "") });
    expect(model.channels[0].tokenSize).toBe(8);
    expect(model.multicore.cores.map(({ id }) => id)).toEqual(["host", "signal"]);
    expect(notes.join()).toMatch(/architecture .* is missing/);
  });

  test("passes over a scenario that does not open, and says why", () => {
    const { scenarios, notes } = open({ ...PREESM_FILES, "Scenarios/a.scenario": "<scenario/>" });
    expect(scenarios.opened).toBe("both-cores");
    expect(notes[0]).toMatch(
      /^The scenario a does not open. In Scenarios\/a.scenario, line 1: This scenario names no graph/,
    );
  });
});

test.each([
  ["floor(ln(n)/ln(2) - 1)", 2, 5],
  ["pow_div_max(2, n)", 2, 5],
  ["geo_sum(4, 1/2, n/4)", 7, 8 - 2 ** -21],
  ["if(20 - n, 1, 2)", 1, 2],
  ["n - (n - 2) - -1 + (2^2)^(n/12)", 7, 3 + 4 ** 8],
  ["ceil(ln(n))", 3, 3],
])("the expression %s has PREESM's value, and follows n where a formula can", (expression, value, later) => {
  const nodes = { n: parameter(12), v: parameter(expression), a: ACTOR };
  const { model, notes } = readText(pi(nodes, [["a", "v*2^21", "a", "v*2^21"]]));
  expect([model, withParameters(model, { n: 96 })].map(({ channels }) => channels[0].produce / 2 ** 21)).toEqual([
    value,
    later,
  ]);
  expect(/will not follow/.test(notes.join())).toBe(value === later);
});

test("leaves out idle fifos and actors, and rounds rates", () => {
  const nodes = { a: ACTOR, b: 'kind="broadcast"', c: ACTOR };
  const { model, notes } = readText(
    pi(nodes, [
      ["a", "7/2", "b", 2],
      ["b", 0, "c", 0],
    ]),
  );
  expect(firingsOf(model)).toEqual({ a: 1, b: 2 });
  expect(notes.join("\n")).toMatch(/both rates 0.*: b->c\.\n.*never fire: c\.\n.*rounded.* a\./);
});

test("a delay's setter comes before its loop, and its getter after", () => {
  const nodes = { feed: ACTOR, first: ACTOR, loop: ACTOR, last: ACTOR, d: 'kind="delay" level="none" expr="1"' };
  const fifos = [
    ["feed", 3, "loop", 1],
    ["loop", 1, "loop", 1, "d"],
    ["first", 1, "d.set", 1],
    ["d.get", 1, "last", 1],
  ];
  const { model } = readText(pi(nodes, fifos));
  expect(firingsOf(model)).toEqual({ feed: 1, first: 1, loop: 3, last: 1, d_set: 1, d_get: 1 });
  expect(model.channels.slice(-2).map(({ id }) => id)).toEqual(["d_set->loop", "loop->d_get"]);
});

test.each([
  [
    pi({ a: ACTOR }).replace("</node>", '<port kind="cfg_output"/></node>'),
    /^not-applicable Line 2: .*run-time configuration/,
  ],
  [pi({ a: `${ACTOR} > Algo/b.pi` }), /^unreadable Line 2: .*Algo\/b.pi, which is missing. Open the project/],
  [pi({ a: ACTOR }, [["a", "k", "a", 1]]), /^invalid-model Line 2: .*"k" of "a" uses "k", which no dependency/],
  [pi({ a: ACTOR }, [["a", 0, "a", 1]]), /^invalid-model Line 3: .*rates 0 and 1/],
  [pi({ n: parameter("m"), m: parameter("n") }), /^invalid-model Line 2: .*depends on itself/],
  [pi({ n: parameter(`${"geo_sum(1,".repeat(30)}2${",2)".repeat(30)}`.replaceAll("(1,", "(1,1+")) }), /^too-large/],
  ['<graphml><graph><node id="a"/></graph></graphml>', /^unreadable .*only PREESM's .pi graphs/],
])("is refused with line and cause: %#", (text, expected) => {
  expect(refusalOf(text)).toMatch(expected);
});

test("a graph may not contain itself, or grow past the limit, or reach outside its project", () => {
  expect(() => open({ "a.pi": pi({ x: `${ACTOR} > a.pi` }) })).toThrow(/contains itself/);
  const doubling = Array.from({ length: 40 }, (_, level) => [
    `${level}.pi`,
    pi(level < 39 ? { x: `${ACTOR} > ${level + 1}.pi`, y: `${ACTOR} > ${level + 1}.pi` } : { x: ACTOR }),
  ]);
  expect(() => open(Object.fromEntries(doubling))).toThrow(/subgraphs written out: .* above the limit/);
  const files = { "p/Algo/a.pi": pi({ x: `${ACTOR} > ../q/b.pi` }), "q/other/b.pi": pi({ y: ACTOR }) };
  expect(() => open(files, "a.pi")).toThrow(/is missing/);
});

test("firing counts are those of the interface rule tried number by number, also after parameters change", () => {
  const RATES = {
    1: () => 1,
    2: () => 2,
    3: () => 3,
    n: (n) => n,
    "2*m": (_, m) => 2 * m,
    "n+1": (n) => n + 1,
    "n*m": (n, m) => n * m,
  };
  const rate = fc.constantFrom(...Object.keys(RATES));
  // Each node may hang on an earlier one, so every level is a forest, and consistent.
  const graphOf = (depth) =>
    fc.record({
      nodes: fc.array(
        fc.record({
          parent: fc.option(fc.nat(), { freq: 4 }),
          rates: fc.tuple(rate, rate),
          inner: depth ? fc.option(graphOf(depth - 1), { freq: 2 }) : fc.constant(null),
        }),
        { minLength: 1, maxLength: 3 },
      ),
      sides: fc.array(fc.record({ node: fc.nat(), isInput: fc.boolean(), rates: fc.tuple(rate, rate) }), {
        maxLength: 3,
      }),
    });

  /** `ports` are those that the outer graph uses, as [name, is input, rate]. Gives the counts for values of n and m. */
  const write = ({ nodes, sides }, path, ports, files) => {
    const own = nodes.map(() => []);
    const end = (index, isInput, written) => {
      own[index].push([`p${own[index].length}`, isInput, written]);
      return `a${index}.${own[index].at(-1)[0]}`;
    };
    const links = nodes.flatMap(({ parent, rates }, index) =>
      index > 0 && parent !== null ? [[parent % index, index, ...rates]] : [],
    );
    const faces = ports.map(([name, isInput, outer], index) => [
      name,
      isInput,
      outer,
      (sides[index]?.node ?? 0) % nodes.length,
      sides[index]?.rates[0] ?? "1",
    ]);
    const fifos = [
      ...links.map(([from, to, produce, consume]) => [
        end(from, false, produce),
        produce,
        end(to, true, consume),
        consume,
      ]),
      ...faces.map(([name, isInput, outer, node, inner]) =>
        isInput ? [name, outer, end(node, true, inner), inner] : [end(node, false, inner), inner, name, outer],
      ),
    ];
    const inners = nodes.map(({ inner }, index) => inner && write(inner, `${path}a${index}`, own[index], files));
    const given = path ? 'kind="cfg_in_iface"' : parameter(1);
    files[`top${path}.pi`] = pi(
      Object.fromEntries([
        ["n", given],
        ["m", given],
        ...nodes.map(({ inner }, index) => [`a${index}`, inner ? `${ACTOR} > top${path}a${index}.pi` : ACTOR]),
        ...faces.map(([name, isInput]) => [name, `kind="${isInput ? "src" : "snk"}"`]),
      ]),
      fifos,
    );
    return (n, m) => {
      const value = (written) => RATES[written](n, m);
      const counts = [];
      for (const root of nodes.keys()) {
        for (let first = 1; counts[root] === undefined; first++) {
          const tried = new Map([[root, first]]);
          for (const [from, to, produce, consume] of links)
            if (tried.has(from)) tried.set(to, (tried.get(from) * value(produce)) / value(consume));
          const isEnough = faces.every(
            ([, , outer, node, inner]) => !tried.has(node) || tried.get(node) * value(inner) >= value(outer),
          );
          if (isEnough && [...tried.values()].every(Number.isInteger))
            for (const [node, count] of tried) counts[node] = count;
        }
      }
      return counts.flatMap(
        (count, index) =>
          inners[index]?.(n, m).map(([id, inner]) => [`a${index}/${id}`, count * inner]) ?? [[`a${index}`, count]],
      );
    };
  };

  fc.assert(
    fc.property(graphOf(2), fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 4 }), (graph, n, m) => {
      const files = {};
      const expected = write(graph, "", [], files)(n, m);
      const found = firingsOf(withParameters(open(files).model, { n, m }));
      expect(expected.map(([path]) => [path, found[path] ?? found[path.split("/").at(-1)]])).toEqual(expected);
    }),
    { seed: 4, numRuns: 120 },
  );
});

test("two levels of subgraphs with a delay, a broadcast and a round buffer have the counts worked out by hand", () => {
  const [input, output] = ['kind="src"', 'kind="snk"'];
  const files = {
    "top.pi": pi(
      {
        n: parameter(6),
        a: ACTOR,
        copy: 'kind="broadcast"',
        mid: `${ACTOR} > mid.pi`,
        last: 'kind="roundbuffer"',
        z: ACTOR,
        d: 'kind="delay" expr="2*n"',
      },
      [
        ["a", "2*n", "copy", "2*n"],
        ["copy", "4*n", "mid.x", "n"],
        ["mid.y", 1, "last", 4],
        ["last", 1, "z", 1],
        ["z", "n", "a", "n", "d"],
      ],
    ),
    "mid.pi": pi({ n: 'kind="cfg_in_iface"', x: input, y: output, low: `${ACTOR} > low.pi` }, [
      ["x.x", "n", "low.x", 2],
      ["low.y", 1, "y.y", 1],
    ]),
    "low.pi": pi({ x: input, y: output, work: ACTOR }, [
      ["x.x", 2, "work", 1],
      ["work", 1, "y.y", 1],
    ]),
  };
  const { model, notes } = open(files);
  // Four firings of mid, n / 2 of low in each, and two of work in each of those.
  expect(firingsOf(model)).toMatchObject({ a: 1, z: 1, work: 24 });
  expect(firingsOf(withParameters(model, { n: 10 })).work).toBe(40);
  // Two iterations' tokens go round a, work and z.
  expect(throughput(model).period).toBe("3/2");
  expect(notes.join()).not.toContain("PREESM refuses");
  const unequal = open({ ...files, "low.pi": files["low.pi"].replace('expr="2"', 'expr="5"') });
  expect(unequal.notes).toContainEqual(expect.stringMatching(/PREESM refuses.* mid\/low\/x \(2 and 5\)\.$/));
});

test("a scenario's value for a parameter that the graph lacks is named", () => {
  const renamed = Object.entries(PREESM_FILES).map(([path, text]) => [
    path,
    path.endsWith(".scenario") ? text.replace('name="rows"', 'name="lines"') : text,
  ]);
  expect(open(Object.fromEntries(renamed), "host-only").notes).toContainEqual(
    expect.stringMatching(/cannot set.*\/lines\.$/),
  );
});
