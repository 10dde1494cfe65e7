// The cores on offer, and what each actor takes on each of them.
import { Refusal } from "../../../model/errors";
import { resolveText, scopeOf } from "../../../model/formulas/resolve";
import { FormulaFault } from "../../../model/formulas/syntax";
import { refuseAbove } from "../../../model/limits";
import { type Actor, listOf, lookUp, type Model, type Phased, type Time } from "../../../model/model";
import { clipped, displayName } from "../../../model/names";
import { type Fraction, parseFraction, toFraction } from "../../../model/ratio";
import { type Multicore, multicoreOf } from "../../../model/sections/multicore";
import { counted, listed } from "../../../text/counts";
import { processorName } from "../../../text/processors";

export const MOST_CORES = 256;

export type Core = Multicore["cores"][number];

const fault = (problem: string): Refusal => new Refusal("invalid-model", `multicore: ${problem}.`);

export function alikeCores(count: number): Multicore {
  refuseAbove(MOST_CORES, count, "The number of cores");
  return { cores: Array.from({ length: count }, (_, core) => ({ id: processorName(core) })) };
}

/** So many cores that are alike, or else the model's own. */
export function coresOf(model: Model, processors?: number): Multicore {
  if (processors !== undefined) return alikeCores(processors);
  const multicore = multicoreOf(model);
  if (!multicore?.cores.length) {
    const message = "Say how many cores there are, or list them in the model's multicore section.";
    throw new Refusal("invalid-option", message, { option: "processors" });
  }
  const { cores, times = {}, allowed = {} } = multicore;
  refuseAbove(MOST_CORES, cores.length, "The number of cores");
  const ids = cores.map(({ id }) => id);
  const repeated = ids.find((id, place) => ids.indexOf(id) < place);
  if (repeated !== undefined) throw fault(`two cores are named ${displayName(repeated)}`);
  const actors = new Set(model.actors.map(({ id }) => id));
  const stranger = [...Object.keys(times), ...Object.keys(allowed)].find((id) => !actors.has(id));
  if (stranger !== undefined) throw fault(`there is no actor ${displayName(stranger)}`);
  return multicore;
}

/** Reads pins of the form `actor=core`. Either name may hold an equals sign itself. */
export function readPins(model: Model, { cores }: Multicore, pins: readonly string[]): Map<string, string> {
  const actors = new Set(model.actors.map(({ id }) => id));
  return new Map(
    pins.map((pin) => {
      const actorBefore = ({ id }: Core): string => pin.slice(0, -id.length - 1);
      const named = cores.filter(({ id }) => pin.endsWith(`=${id}`));
      const core = named.find((candidate) => actors.has(actorBefore(candidate)));
      if (core) return [actorBefore(core), core.id];
      const problem = named[0]
        ? `there is no actor ${displayName(actorBefore(named[0]))}`
        : `it must read actor=core, and the cores are ${listed(cores.map(({ id }) => id))}`;
      throw new Refusal("invalid-option", `Cannot pin ${displayName(pin)}: ${problem}.`);
    }),
  );
}

/** The actor's time on this core as the model writes it, or nothing if it may not run there. */
export function timeOn({ times, allowed }: Multicore, actor: Actor, core: Core): Phased<Time> | undefined {
  if (lookUp(allowed, actor.id)?.includes(core.id) === false) return undefined;
  const byType = lookUp(times, actor.id);
  if (!byType) return actor.time;
  return core.type === undefined ? undefined : lookUp(byType, core.type);
}

/** One time for all phases, or one for each. Each may be a formula, with a unit. */
export function phaseTimes(model: Model, actor: Actor, time: Phased<Time>, phases: number): Fraction[] {
  const values = listOf(time);
  if (values.length !== 1 && values.length !== phases)
    throw fault(`${displayName(actor.id)} has ${counted(phases, "phase")}, but ${counted(values.length, "time")}`);
  return values.map((value) => {
    try {
      return parseFraction(value) ?? toFraction(resolveText(String(value), "time", scopeOf(model)));
    } catch (error) {
      if (!(error instanceof FormulaFault)) throw error;
      throw fault(`the time ${clipped(String(value))} of ${displayName(actor.id)} ${error.message}`);
    }
  });
}

export function noCoreFor(multicore: Multicore, actor: Actor, pinnedTo?: string): Refusal {
  const name = displayName(actor.id);
  if (pinnedTo !== undefined)
    return new Refusal("invalid-option", `Cannot pin ${name} to ${displayName(pinnedTo)}: it may not run there.`);
  const [types, allowed] = [lookUp(multicore.times, actor.id), lookUp(multicore.allowed, actor.id)];
  const reasons = [
    ...(types ? [`it has times for ${listed(Object.keys(types)) || "no type"}`] : []),
    ...(allowed ? [`it is allowed on ${listed(allowed) || "none"}`] : []),
  ];
  return fault(`no core can run ${name}, since ${reasons.join(" and ")}`);
}
