// From a graph to a C program for one or more cores. The design is the model's deployment, or else its mapping, or else
// one that `bind` finds. It is checked and rated as `bind` does, and then planned (plan.ts) and written (files.ts).
import { type Consistent, type Fault, prepare } from "../../../graph/faults";
import { sum } from "../../../graph/integers";
import { pacedActors } from "../../../graph/paces";
import { isSingleRate } from "../../../graph/single-rate";
import { Refusal } from "../../../model/errors";
import { type ById, byId, type Model } from "../../../model/model";
import { readSection } from "../../../model/section";
import { MAPPING } from "../../../model/sections/mapping";
import { DEPLOYMENT, MULTICORE } from "../../../model/sections/multicore";
import { secondsIn, unitsOf } from "../../../model/units";
import { type RunContext, reporter } from "../../../search/progress";
import { bind, type BindResult, type Bound, rateDeployment, whatMissesPaces } from "../../mapping";
import { filesOf } from "./files";
import { fromMapping } from "./from-mapping";
import { bufferBytes, functionName, type Plan, planOf, type Sync } from "./plan";

export interface ProgramOptions {
  /** For a new design. Without it, the cores are the model's, or else there is one. */
  readonly processors?: number;
  /** Make a new design even if the model has one. */
  readonly rebind?: boolean;
}

export type DesignSource = "deployment" | "mapping" | "bind";

export interface ActorFunction {
  readonly name: string;
  /** Channels, self-loops included, in the order of the function's pointers. */
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
}

/** The buffers, in bytes. They include self-loops, and the slots past the end of each ring. */
export interface Memory {
  readonly total: number;
  readonly channels: ById<number>;
  /** The channels with both ends on that core. The others are `shared`. */
  readonly cores: ById<number>;
  readonly shared: number;
}

export interface Program extends Bound {
  readonly design: DesignSource;
  readonly files: ById<string>;
  readonly functions: ById<ActorFunction>;
  readonly memory: Memory;
  /** Counters between cores. */
  readonly syncCount: number;
  /** What was assumed or passed over. */
  readonly notes: readonly string[];
}

export type ProgramResult = Program | Fault;

/** The design that the model holds and a program can follow. A mapping of a graph with other rates splits actors. */
export function storedDesignOf(model: Model): Exclude<DesignSource, "bind"> | undefined {
  if (DEPLOYMENT.key in model) return "deployment";
  return MAPPING.key in model && isSingleRate(model) ? "mapping" : undefined;
}

function memoryOf({ cores, actors, channels }: Plan): Memory {
  const own = cores.map(() => 0);
  for (const channel of channels) if (!channel.isShared) own[actors[channel.from].core] += bufferBytes(channel);
  const total = sum(channels.map(bufferBytes));
  return {
    total,
    channels: byId(channels, (channel) => bufferBytes(channels[channel])),
    cores: Object.fromEntries(cores.map((id, core) => [id, own[core]])),
    shared: total - sum(own),
  };
}

function notesOnPaces(model: Model, bound: Bound): string[] {
  const missed = whatMissesPaces(bound, model);
  const lacksUnit = pacedActors(model).length > 0 && !secondsIn(unitsOf(model));
  return [
    ...(missed ? [missed] : []),
    ...(lacksUnit ? ["The model's unit of time is not known in seconds, so paces count nanoseconds."] : []),
  ];
}

function programFor(graph: Consistent, bound: Bound, design: DesignSource, notes: string[], syncs?: Sync[]): Program {
  const plan = planOf(graph, bound, syncs);
  const idsOf = (channels: readonly number[]): string[] => channels.map((channel) => plan.channels[channel].id);
  return {
    ...bound,
    design,
    memory: memoryOf(plan),
    syncCount: plan.syncs.length,
    notes: [...notes, ...notesOnPaces(plan.model, bound)],
    functions: byId(plan.actors, (index) => {
      const actor = plan.actors[index];
      return { name: functionName(actor), inputs: idsOf(actor.inputs), outputs: idsOf(actor.outputs) };
    }),
    files: filesOf(plan),
  };
}

function fromStoredDesign(graph: Consistent, notes: string[]): ProgramResult {
  const { model } = graph;
  const deployment = readSection(model, DEPLOYMENT);
  if (deployment) {
    const rated = rateDeployment(model, deployment);
    return rated.status === "ok" ? programFor(graph, rated, "deployment", notes) : rated;
  }
  const mapped = fromMapping(graph);
  if ("status" in mapped) return mapped;
  // A mapping's processors are alike, whatever cores the model lists.
  const rated = rateDeployment(model, mapped.deployment, { processors: mapped.deployment.cores.length });
  return rated.status === "ok" ? programFor(graph, rated, "mapping", notes, mapped.syncs) : rated;
}

function fromNewDesign(graph: Consistent, options: ProgramOptions, context: RunContext<ProgramResult>): ProgramResult {
  const { model } = graph;
  const mapping = options.rebind ? undefined : readSection(model, MAPPING);
  const notes = mapping ? ["The model's mapping places single firings, so whole actors were bound anew."] : [];
  const hasCores = Boolean(readSection(model, MULTICORE)?.cores.length);
  const processors = options.processors ?? (hasCores ? undefined : mapping?.length || 1);
  const finished = (bound: BindResult): ProgramResult =>
    bound.status === "ok" ? programFor(graph, bound, "bind", notes) : bound;
  let best: BindResult;
  const report = reporter(context, () => finished(best));
  const progress = (bound: BindResult): void => {
    best = bound;
    report();
  };
  return finished(bind(model, { processors, weighted: true }, context.progress ? { progress } : {}));
}

export function program(
  model: Model,
  options: ProgramOptions = {},
  context: RunContext<ProgramResult> = {},
): ProgramResult {
  if (model.actors.length === 0) throw new Refusal("not-applicable", "A program needs at least one actor.");
  const graph = prepare(model);
  if (graph.status !== "consistent") return graph;
  const stored = options.rebind ? undefined : storedDesignOf(model);
  if (!stored) return fromNewDesign(graph, options, context);
  const unused = `The number of processors plays no part, since the model has a ${stored} (see --rebind).`;
  return fromStoredDesign(graph, options.processors === undefined ? [] : [unused]);
}
