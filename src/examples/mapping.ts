import { LATENCY, MAPPING, type Mapping, NETWORK } from "../core/model/sections/mapping";
import { MULTICORE } from "../core/model/sections/multicore";
import type { Model } from "../core/model/model";
import { withSection } from "../core/model/section";
import { type ActorRow, type ChannelRow, type Example, graph, inLine } from "./example";

const bounded = (from: string, to: string, capacity: number, tokens = 0): ChannelRow => [
  from,
  to,
  1,
  1,
  tokens,
  capacity,
];
const through = (...ids: string[]): ChannelRow[] => ids.slice(1).map((id, place) => [ids[place], id]);

function mapped(model: Model, mapping: Mapping, from: string, to: string): Model {
  return withSection(withSection(model, MAPPING, mapping), LATENCY, { from, to });
}

const stage = (letter: string): string[] => Array.from({ length: 8 }, (_, place) => `${letter}${place + 1}`);
const stageActors = (letter: string, y: number): ActorRow[] =>
  stage(letter).map((id, place) => [id, 1, 120 * place, y]);

export const MAPPING_EXAMPLES: readonly Example[] = [
  {
    id: "radio",
    summary: "An even share of the work is out of reach on three processors, and the solver proves it.",
    view: "map",
    model: withSection(
      graph(
        "Radio receiver",
        [
          ["adc", 15, 0, 60],
          ["agc", 19, 150, 60],
          ["mix", 20, 300, 60],
          ["firI", 42, 450, 0],
          ["firQ", 33, 450, 120],
          ["downI", 19, 610, 0],
          ["downQ", 17, 610, 120],
          ["demod", 29, 780, 60],
          ["pll", 25, 530, 230],
          ["equal", 37, 950, 60],
          ["slice", 16, 1110, 60],
          ["deint", 22, 1110, 230],
          ["decode", 40, 950, 230],
          ["dac", 14, 790, 230],
        ],
        [
          bounded("adc", "agc", 1),
          bounded("agc", "mix", 3),
          bounded("mix", "firI", 3),
          bounded("mix", "firQ", 2),
          bounded("firI", "downI", 2),
          bounded("firQ", "downQ", 2),
          bounded("downI", "demod", 3),
          bounded("downQ", "demod", 3),
          bounded("demod", "pll", 2),
          bounded("pll", "mix", 4, 2),
          bounded("demod", "equal", 2),
          bounded("equal", "slice", 3),
          bounded("slice", "deint", 3),
          bounded("deint", "decode", 3),
          bounded("decode", "dac", 2),
        ],
      ),
      NETWORK,
      { time: 5 },
    ),
  },
  {
    id: "voices",
    summary: "Three processors play two voices each. Every synchronization that is saved costs latency.",
    view: "resync",
    model: mapped(
      graph(
        "Six voices",
        [
          ["keys", 4, 0, 110],
          ["env", 6, 170, 250],
          ["v1", 9, 340, -40],
          ["v2", 7, 340, 40],
          ["v3", 8, 340, 120],
          ["v4", 11, 340, 200],
          ["v5", 6, 340, 280],
          ["v6", 10, 340, 360],
          ["sum1", 3, 560, 40],
          ["sum2", 3, 700, 160],
          ["sum3", 3, 840, 280],
          ["out", 2, 1000, 280],
        ],
        [
          ...through("keys", "v1", "sum1", "sum2", "sum3", "out"),
          ...through("keys", "v3", "sum1"),
          ...through("keys", "v2", "sum2"),
          ...through("keys", "env", "v4", "sum3"),
          ...through("env", "v5", "sum2"),
          ...through("env", "v6", "sum3"),
        ],
      ),
      [
        ["keys", "env"],
        ["v1", "v2"],
        ["v3", "v4"],
        ["v5", "v6"],
        ["sum1", "sum2", "sum3", "out"],
      ],
      "keys",
      "out",
    ),
  },
  {
    id: "two-stages",
    summary: "Five synchronizations between two processors become two at latency 10, and one at 14.",
    source: "Bhattacharyya, Sriram and Lee, Resynchronization for multiprocessor DSP systems, Fig. 5",
    view: "resync",
    model: mapped(
      graph(
        "Sender and receiver",
        [...stageActors("x", 0), ...stageActors("y", 170)],
        [
          ...through(...stage("x")),
          ...through(...stage("y")),
          ["x1", "y2"],
          ["x2", "y4"],
          ["x3", "y6"],
          ["x5", "y7"],
          ["x7", "y8"],
        ],
      ),
      [stage("x"), stage("y")],
      "x1",
      "y8",
    ),
  },
  {
    id: "camera",
    summary: "A further processor helps only when the channels have room to keep it busy.",
    view: "explore",
    model: graph("Camera pipeline", inLine(190, { sensor: 5, denoise: 4, scale: 7, encode: 3, store: 6 }), [
      ["sensor", "denoise", 3, 2],
      ["denoise", "scale", 2, 3],
      ["scale", "encode", 2, 1],
      ["encode", "store", 1, 2],
    ]),
  },
  {
    id: "denoiser",
    summary: "A large core, a small one and a DSP share a noise filter. Each actor stays whole on one of them.",
    view: "map",
    model: withSection(
      graph(
        "Noise filter on mixed cores",
        [
          ["mic", 6, 0, 60],
          ["window", 14, 170, 60],
          ["fft", 90, 340, 60],
          ["noise", 11, 500, 180],
          ["gain", 9, 660, 60],
          ["ifft", 90, 830, 60],
          ["speaker", 6, 1000, 60],
        ],
        [
          ["mic", "window", 1, 4],
          ["window", "fft", 4, 4],
          ["fft", "noise", 4, 1],
          ["fft", "gain", 4, 1],
          ["noise", "gain"],
          ["gain", "ifft", 1, 4],
          ["ifft", "speaker", 4, 1],
        ],
      ),
      MULTICORE,
      {
        cores: [
          { id: "big", type: "a72" },
          { id: "little", type: "a53" },
          { id: "dsp", type: "c66" },
        ],
        times: {
          window: { a72: 14, a53: 30, c66: 8 },
          fft: { a72: 90, c66: 32 },
          noise: { a72: 11, a53: 24 },
          gain: { a72: 9, a53: 20 },
          ifft: { a72: 90, c66: 32 },
        },
        allowed: { mic: ["little"], speaker: ["little"] },
      },
    ),
  },
];
