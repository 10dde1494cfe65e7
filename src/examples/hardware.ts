import { PRESETS } from "./platform-presets";
import type { PlatformSection } from "../core/model/sections/hardware";
import type { Model } from "../core/model/model";
import { validateModel } from "../core/model/validate";
import type { Example } from "./example";

type Place = [id: string, time: number, x: number, y: number, fields?: object];
type Wire = [from: string, to: string, fields?: object];

function circuit(name: string, actors: Place[], channels: Wire[], sections: object = {}): Model {
  return validateModel({
    name,
    actors: actors.map(([id, time, x, y, fields]) => ({ id, time, position: { x, y }, ...fields })),
    channels: channels.map(([from, to, fields]) => ({ from, to, ...fields })),
    ...sections,
  });
}

const DELAY = { tokens: 1 };
const [ADD, MUL] = [{ type: "add" }, { type: "mul" }];

const correlator = circuit(
  "Correlator",
  [
    ["host", 0, 0, 65],
    ...[1, 2, 3, 4].map((tap): Place => [`cmp${tap}`, 3, 160 * tap, 130]),
    ...[1, 2, 3].map((tap): Place => [`add${tap}`, 7, 160 * tap, 0]),
  ],
  [
    ["host", "cmp1", DELAY],
    ...[1, 2, 3].flatMap((tap): Wire[] => [
      [`cmp${tap}`, `cmp${tap + 1}`, DELAY],
      [`cmp${tap}`, `add${tap}`],
      [`add${tap}`, tap > 1 ? `add${tap - 1}` : "host"],
    ]),
    ["cmp4", "add3"],
  ],
);

/** Two taps, whose weights are updated with the error of two samples ago. */
const lms = circuit(
  "LMS filter",
  [
    ["x", 0, 0, 90],
    ...[0, 1].flatMap((tap): Place[] => [
      [`grad${tap}`, 6, 190, 180 * tap, MUL],
      [`w${tap}`, 2, 370, -10 + 200 * tap, ADD],
      [`tap${tap}`, 6, 560, 180 * tap, MUL],
    ]),
    ["y", 2, 860, 90, ADD],
    ["error", 2, 680, 90, ADD],
    ["step", 6, 370, 90, MUL],
  ],
  [
    ...[0, 1].flatMap((tap): Wire[] => [
      ["x", `grad${tap}`, { tokens: 2 + tap }],
      ["x", `tap${tap}`, { tokens: tap }],
      ["step", `grad${tap}`],
      [`grad${tap}`, `w${tap}`],
      [`w${tap}`, `w${tap}`, DELAY],
      [`w${tap}`, `tap${tap}`, DELAY],
      [`tap${tap}`, "y"],
    ]),
    ["y", "error"],
    ["error", "step", { tokens: 2 }],
  ],
  { io: { input: "x", output: "y" } },
);

/** One step of power iteration: v becomes A·v, scaled to length 1, for a 4 × 4 matrix taken row by row. */
const powerIteration = circuit(
  "Power iteration",
  [
    ["products", 2, 0, 0, { ...MUL, repeat: 4 }],
    ["pairs", 9, 220, 0, { ...ADD, repeat: 2 }],
    ["entry", 9, 440, 0, ADD],
    ["square", 2, 660, 0, MUL],
    ["halves", 9, 880, 0, { ...ADD, repeat: 2 }],
    ["total", 9, 880, 140, ADD],
    ["norm", 2, 660, 140, { type: "sqrt" }],
    ["divide", 2, 330, 140, { type: "div", repeat: 4 }],
    ["change", 9, 0, 140, { ...ADD, repeat: 4, splittable: true }],
  ],
  [
    ["products", "pairs"],
    ["pairs", "entry"],
    ["entry", "square", { fixed: true }],
    ["square", "halves"],
    ["halves", "total"],
    ["total", "norm"],
    ["norm", "divide"],
    ["entry", "divide"],
    ["divide", "change"],
    ["divide", "products", DELAY],
  ],
  { loops: [{ id: "rows", count: 4, actors: ["products", "pairs", "entry", "square"] }] },
);

/** For each task its time on one processor, on two, and on an FPGA. */
const RADAR_TIMES: Record<string, readonly [number, number, number?]> = {
  sample: [20, 12],
  compress: [160, 85, 24],
  doppler: [200, 105, 30],
  beams: [120, 65, 20],
  search: [90, 50],
  track: [70, 40],
  report: [20, 14],
};

const radarPlatform: PlatformSection = {
  resources: [
    { id: "cpu", cost: 25 },
    { id: "fpga", cost: 90, reconfigure: 15 },
  ],
  implementations: Object.entries(RADAR_TIMES).flatMap(([actor, [one, two, onFpga]]) => [
    { id: `${actor}.cpu`, actor, resource: "cpu", time: one },
    { id: `${actor}.cpu2`, actor, resource: "cpu", units: 2, time: two, link: "bus" },
    ...(onFpga === undefined ? [] : [{ id: `${actor}.fpga`, actor, resource: "fpga", time: onFpga }]),
  ]),
  links: [
    { id: "bus", cost: 10, portCost: 2 },
    { id: "crossbar", cost: 20, portCost: 3, portStep: 4 },
  ],
  transfers: [
    { id: "turn.bus", channel: "compress->doppler", link: "bus", time: 20 },
    { id: "turn.crossbar", channel: "compress->doppler", link: "crossbar", time: 4 },
  ],
};

const radar = circuit(
  "Radar pipeline",
  [
    ["sample", 20, 0, 60],
    ["compress", 160, 160, 60],
    ["doppler", 200, 360, 60],
    ["beams", 120, 520, 60],
    ["search", 90, 680, 0],
    ["track", 70, 680, 120],
    ["report", 20, 840, 60],
  ],
  [
    ["sample", "compress"],
    ["compress", "doppler"],
    ["doppler", "beams"],
    ["beams", "search"],
    ["beams", "track"],
    ["search", "report"],
    ["track", "report"],
  ],
  {
    autoConcurrency: false,
    platform: radarPlatform,
    branches: [{ id: "mode", arms: [["search"], ["track"]] }],
    groups: [{ id: "filters", actors: ["compress", "doppler"] }],
    deadlines: [{ from: "beams", to: "report", within: 100 }],
  },
);

export const HARDWARE_EXAMPLES: readonly Example[] = [
  {
    id: "correlator",
    summary: "Moving its registers, and nothing else, cuts the clock period from 24 to 13.",
    source: "Leiserson and Saxe, Retiming synchronous circuitry",
    view: "match",
    model: correlator,
  },
  {
    id: "priced-lms",
    summary: "Each adder and multiplier can be fast or small. Retiming lets the small ones do more.",
    view: "match",
    model: PRESETS.arithmetic.applyTo(lms),
  },
  {
    id: "power-iteration",
    summary: "A matrix times a vector, row by row, on logarithmic or on floating-point units.",
    source: "Latencies from Šůcha, Hanzálek, Heřmánek and Schier",
    view: "pipeline",
    model: PRESETS.libraries.applyTo(powerIteration),
  },
  {
    id: "radar",
    summary: "Processors or FPGAs for seven tasks, with two exclusive modes. Sharing units cuts the bill.",
    view: "synthesize",
    model: radar,
  },
];
