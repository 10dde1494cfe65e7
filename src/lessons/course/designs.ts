import type { Model } from "../../core/model/model";
import { withSection } from "../../core/model/section";
import { MULTICORE } from "../../core/model/sections/multicore";
import { validateModel } from "../../core/model/validate";
import { type ChannelRow, graph, inLine } from "../../examples/example";
import type { Lesson } from "./lesson";

const paced = (model: Model, paces: Readonly<Record<string, number>>): Model =>
  validateModel({
    ...model,
    format: 2,
    units: { time: "ms" },
    actors: model.actors.map((actor) => (actor.id in paces ? { ...actor, pace: paces[actor.id] } : actor)),
  });

const player = (name: string, channels: ChannelRow[]): Model =>
  paced(graph(name, inLine(180, { mic: 1, filter: 3, level: 2, speaker: 2 }), channels), { mic: 4, speaker: 6 });

const JOINED: ChannelRow[] = [
  ["mic", "filter"],
  ["filter", "level"],
  ["level", "speaker", 2, 3],
];

const ON_TWO_CORES = withSection(player("Lesson: the program", JOINED), MULTICORE, {
  cores: [{ id: "first" }, { id: "second" }],
  allowed: { mic: ["first"], filter: ["first"], level: ["second"], speaker: ["second"] },
});

export const DESIGN_LESSONS: readonly Lesson[] = [
  {
    id: "latency",
    title: "Latency and real time",
    paragraphs: [
      "The period says how often results come. The *latency* says how long one takes, from the start of an input to the end of its output. A long pipeline has a short period and a long latency.",
      "A microphone or a speaker does not wait for the software. Such an actor has a *pace*: a fixed distance between its starts. It never starts sooner, and if it must start later, the pace is missed. If it fires 3 times in an iteration at a pace of 4, the period must be 3 × 4 = 12.",
      "A graph runs in *real time* if it keeps every pace for ever. That takes actors that are fast enough, and room for what arrives while they are busy.",
    ],
    steps: [
      {
        id: "fork",
        goal: "latency",
        start: graph(
          "Lesson: two ways to the output",
          [
            ["in", 1, 0, 0],
            ["a", 5, 210, -80],
            ["b", 2, 140, 80],
            ["c", 2, 280, 80],
            ["out", 1, 420, 0],
          ],
          [
            ["in", "a"],
            ["in", "b"],
            ["b", "c"],
            ["a", "out"],
            ["c", "out"],
          ],
        ),
      },
      {
        id: "blocks",
        goal: "latency",
        text: "The filter works on blocks, and must wait until one is full.",
        start: graph("Lesson: the latency of a block", inLine(190, { read: 2, filter: 4, write: 1 }), [
          ["read", "filter", 1, 3],
          ["filter", "write", 2, 1],
        ]),
      },
      {
        id: "pace",
        goal: "least-storage",
        limits: { period: "4" },
        text: "The converters fire twice in an iteration at a pace of 2, so real time means period 4.",
        start: paced(
          graph("Lesson: keeping a pace", inLine(190, { adc: 1, filter: 3, dac: 1 }), [
            ["adc", "filter", 1, 2, 0, 2],
            ["filter", "dac", 2, 1, 0, 2],
          ]),
          { adc: 2, dac: 2 },
        ),
      },
    ],
  },
  {
    id: "cyclo-static",
    title: "Cyclo-static graphs",
    paragraphs: [
      "A *cyclo-static* actor steps through a fixed list of *phases*, one in each firing, and then starts again. Each phase has its own time and rates, and a rate may be 0. An actor that deals tokens to two outputs in turn writes 1, 0 on one and 0, 1 on the other.",
      "To balance the graph, add each list up, and solve for whole rounds of phases. An actor's firings are its rounds times its phases.",
      "Phases move tokens in smaller steps. So the graph may need fewer initial tokens and less room than one whose actors do a whole round at once.",
    ],
    steps: [
      {
        id: "deal",
        goal: "repetition",
        start: graph(
          "Lesson: dealing tokens",
          [
            ["read", 1, 0, 0],
            ["deal", [1, 1], 190, 0],
            ["odd", 1, 380, -70],
            ["even", 1, 380, 70],
          ],
          [
            ["read", "deal", 1, [1, 1]],
            ["deal", "odd", [1, 0], 2],
            ["deal", "even", [0, 1], 1],
          ],
        ),
      },
      {
        id: "period",
        goal: "period",
        start: graph(
          "Lesson: a quick phase and a slow one",
          [
            ["a", [1, 4], 0, 0],
            ["b", 2, 260, 0],
          ],
          [["a", "b", [1, 1], 1]],
        ),
      },
      {
        id: "tokens",
        goal: "fewest-tokens",
        text: "If a did both phases at once, this ring would need 3 tokens.",
        start: graph(
          "Lesson: phases save tokens",
          [
            ["a", [1, 1], 0, 0],
            ["b", 1, 260, 0],
          ],
          [
            ["a", "b", [2, 1], 1],
            ["b", "a", 1, [1, 2]],
          ],
        ),
      },
    ],
  },
  {
    id: "to-c",
    title: "From a drawing to running C",
    paragraphs: [
      "This lesson takes one design all the way. Sound comes from a microphone at one pace, passes a filter and a level control, and leaves for a speaker at another pace.",
      "First draw the channels, with rates that fit both paces. Then size the buffers. Then choose a *binding*: a core for each actor, such that no core's load is above the period.",
      "The rest is mechanical. Each core becomes a thread that fires its actors in a fixed order, and each channel becomes an array. You write only what one firing of each actor does.",
    ],
    steps: [
      {
        id: "draw",
        goal: "connect",
        text: "Click an actor, and drag from its + to the next. Set the rates in the table below the graph, where you can also add channels.",
        start: player("Lesson: drawing the design", []),
      },
      {
        id: "size",
        goal: "least-storage",
        limits: { period: "12" },
        text: "The microphone fires 3 times in an iteration at a pace of 4, so the paces ask for period 12.",
        start: player("Lesson: sizing the design", [
          ["mic", "filter", 1, 1, 0, 1],
          ["filter", "level", 1, 1, 0, 1],
          ["level", "speaker", 2, 3, 0, 4],
        ]),
      },
      {
        id: "bind",
        goal: "binding",
        limits: { processors: 2, period: "12" },
        start: player("Lesson: binding the design", JOINED),
      },
      {
        id: "program",
        goal: "program",
        text: "The actors are now bound to two cores, and the buffers are sized again for their orders. To run the program, download and unpack it, and type “make” and then “./program”. Your own code goes in actors.c.",
        start: ON_TWO_CORES,
      },
    ],
  },
];
