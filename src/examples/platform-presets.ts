// Platforms to start from.
import { largest, smallest } from "../core/graph/lists";
import { type Actor, listOf, type Model } from "../core/model/model";
import { approximate } from "../core/model/ratio";
import { withSection } from "../core/model/section";
import { PLATFORM, type PlatformSection } from "../core/model/sections/hardware";

export interface Preset {
  readonly title: string;
  readonly summary: string;
  /** Replaces the model's platform. */
  readonly applyTo: (model: Model) => Model;
}

const timeOf = ({ time }: Actor): number => Math.ceil(largest(listOf(time).map((phase) => approximate(String(phase)))));

const TYPES_BY_NAME = [
  ["mul", /^(mul|[*×])/i],
  ["add", /^(add|sub|sum|[+−-])/i],
] as const;

/** In a graph without any types, the names tell them, or else the slower actors are taken for multiplications. */
function withArithmeticTypes(model: Model): Model {
  if (model.actors.some(({ type }) => type !== undefined)) return model;
  const quickest = smallest(model.actors.map(timeOf));
  const guess = (actor: Actor): string =>
    TYPES_BY_NAME.find(([, name]) => name.test(actor.id))?.[0] ?? (timeOf(actor) > quickest ? "mul" : "add");
  return { ...model, actors: model.actors.map((actor) => ({ ...actor, type: guess(actor) })) };
}

const ADDERS_AND_MULTIPLIERS: PlatformSection = {
  resources: [
    { id: "adder", count: 1, cost: 2 },
    { id: "multiplier", count: 1, cost: 8 },
  ],
  implementations: [
    { id: "lookahead", type: "add", resource: "adder", time: 2, interval: 1, cost: 2 },
    { id: "ripple", type: "add", resource: "adder", time: 4 },
    { id: "tree", type: "mul", resource: "multiplier", time: 4, interval: 1, cost: 10 },
    { id: "array", type: "mul", resource: "multiplier", time: 6, interval: 2, cost: 4 },
    { id: "serial", type: "mul", resource: "multiplier", time: 10 },
  ],
};

const OPERATIONS = [
  ["add", "adder"],
  ["mul", "multiplier"],
  ["div", "divider"],
  ["sqrt", "root"],
] as const;

/** Latencies from Šůcha, Hanzálek, Heřmánek and Schier. In the logarithmic library only the adder is scarce. */
const LATENCIES = { hsla: [9, 2, 2, 2], fp32: [11, 8, 28, 27] };

const ARITHMETIC_LIBRARIES: PlatformSection = {
  resources: OPERATIONS.map(([, id]) => ({ id, count: 1 })),
  implementations: Object.entries(LATENCIES).flatMap(([library, times]) =>
    OPERATIONS.map(([type, resource], index) => ({
      id: `${library}-${type}`,
      type,
      library,
      ...((library === "fp32" || type === "add") && { resource }),
      time: times[index],
      interval: 1,
    })),
  ),
};

/** The resource, the units, and the time as a multiple of the actor's own. */
const DEVICES = [
  ["cpu", 1, 8],
  ["cpu", 2, 5],
  ["dsp", 1, 3],
  ["dsp", 2, 2],
  ["fpga", 1, 1],
] as const;

function devicePool({ actors }: Model): PlatformSection {
  return {
    resources: [
      { id: "cpu", cost: 10 },
      { id: "dsp", cost: 35 },
      { id: "fpga", cost: 120, reconfigure: Math.max(1, largest(actors.map(timeOf))) },
    ],
    implementations: actors.flatMap((actor) =>
      DEVICES.map(([resource, units, factor]) => ({
        id: `${actor.id}.${resource}${units}`,
        actor: actor.id,
        resource,
        units,
        time: factor * timeOf(actor),
      })),
    ),
  };
}

export const PRESETS = {
  arithmetic: {
    title: "Adders and multipliers",
    summary: "Fast and small ones, for actors of type add and mul",
    applyTo: (model) => withSection(withArithmeticTypes(model), PLATFORM, ADDERS_AND_MULTIPLIERS),
  },
  libraries: {
    title: "Two arithmetic libraries",
    summary: "Logarithmic (hsla) and floating-point (fp32) units for add, mul, div and sqrt",
    applyTo: (model) => withSection(withArithmeticTypes(model), PLATFORM, ARITHMETIC_LIBRARIES),
  },
  pool: {
    title: "Processors, DSPs and FPGAs",
    summary: "Five ways to run each actor; its own time is that on an FPGA",
    applyTo: (model) => withSection(model, PLATFORM, devicePool(model)),
  },
} as const satisfies Record<string, Preset>;
