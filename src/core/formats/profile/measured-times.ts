// Sets actors' times from a table of measurements, such as the one that a generated program's `make profile` writes.
// The table has the columns `actor` and `time`, which may name a unit, as in `time (ns)`. `phase` and `core` are optional.
import Papa from "papaparse";
import { compile } from "../../graph/net";
import { Refusal } from "../../model/errors";
import { toFormat2 } from "../../model/migrations";
import { type Actor, listOf, lookUp, type Model, type Phased, type Time } from "../../model/model";
import { clipped } from "../../model/names";
import { type Fraction, parseFraction, toRatio } from "../../model/ratio";
import { readSection, withSection } from "../../model/section";
import { MULTICORE } from "../../model/sections/multicore";
import { secondsIn, toModelTime, unitsOf, unitsSchema } from "../../model/units";
import { validateModel } from "../../model/validate";
import { counted } from "../../text/counts";
import { type Imported, noteOn } from "../source";
import { unguard } from "../table/csv";
import { readNumber } from "../table/table-numbers";

interface Measurement {
  /** Absent for all phases. */
  readonly phase?: number;
  readonly core: string;
  readonly time: Fraction;
}

const TIME_COLUMN = /^time(?:\s*[([]\s*(s|ms|us|µs|μs|ns)\s*[)\]])?$/;

function readTable(text: string): { unit?: string; byActor: Map<string, Measurement[]> } {
  const content = text.replace(/^\uFEFF/, "").trimStart();
  const delimiter = /^[^\r\n]*?([,;\t])/.exec(content)?.[1] ?? ",";
  const [header = [], ...rows] = Papa.parse<string[]>(content, { delimiter }).data;
  const titles = header.map((title) => title.trim().toLowerCase());
  const [actorAt, phaseAt, coreAt] = ["actor", "phase", "core"].map((title) => titles.indexOf(title));
  const timeAt = titles.findIndex((title) => TIME_COLUMN.test(title));
  if (actorAt < 0 || timeAt < 0)
    throw new Refusal(
      "unreadable",
      'A table of times needs the columns "actor" and "time", which may name s, ms, us or ns: "time (ns)".',
    );
  const byActor = new Map<string, Measurement[]>();
  rows.forEach((row, index) => {
    if (row.every((cell) => cell.trim() === "")) return;
    const refuse = (problem: string): Refusal =>
      new Refusal("unreadable", `Row ${index + 2} of the times: ${problem}.`);
    const [written, phase] = [timeAt, phaseAt].map((column) => row[column]?.trim() ?? "");
    const reading = readNumber(written, "time", delimiter === ";");
    const time = "text" in reading ? parseFraction(reading.text) : undefined;
    if (!time)
      throw refuse(
        `the time "${clipped(written)}" ${"problem" in reading ? reading.problem : "is not a number of 0 or more"}`,
      );
    if (!/^\d*$/.test(phase)) throw refuse(`the phase "${clipped(phase)}" is not a whole number`);
    const actor = unguard(row[actorAt] ?? "");
    if (!byActor.has(actor)) byActor.set(actor, []);
    byActor.get(actor)?.push({ phase: phase ? Number(phase) : undefined, core: unguard(row[coreAt] ?? ""), time });
  });
  return { unit: TIME_COLUMN.exec(titles[timeAt])?.[1], byActor };
}

/** As in the generated program, a unit of time that does not convert is taken to be a nanosecond. */
function withSeconds(given: Model): Imported {
  if (secondsIn(unitsOf(given))) return { model: given, notes: [] };
  const model = "units" in given && !unitsSchema.safeParse(given.units).success ? toFormat2(given) : given;
  const units = unitsOf(model);
  const [added, note] = units.time
    ? [{ clock: "1 GHz" }, "The model had no clock, so it now has one of 1 GHz."]
    : [{ time: "ns" }, "The model had no unit of time, so it now counts nanoseconds."];
  return { model: Object.assign({ ...model }, { units: { ...units, ...added } }), notes: [note] };
}

function plainTime(time: Fraction): Time {
  return parseFraction(time.valueOf())?.equals(time) ? time.valueOf() : toRatio(time);
}

function withTime({ formulas, ...actor }: Actor, time: Phased<Time>): Actor {
  const { time: _, ...others } = formulas ?? {};
  return { ...actor, time, ...(Object.keys(others).length > 0 && { formulas: others }) };
}

export function withMeasuredTimes(given: Model, text: string): Imported {
  const { unit, byActor } = readTable(text);
  const { model, notes } = unit ? withSeconds(given) : { model: given, notes: [] };
  const [units, net, multicore] = [unitsOf(model), compile(model), readSection(model, MULTICORE)];
  const unknown = [...byActor.keys()].filter((id) => net.actorIndex(id) < 0);
  if (unknown.length === byActor.size)
    throw new Refusal("not-applicable", "The table of times names no actor of this graph.");

  const updated = (id: string, old: Phased<Time>, measurements: readonly Measurement[]): Phased<Time> => {
    const phases = net.times[net.actorIndex(id)].map((_, phase) => listOf(old)[phase] ?? listOf(old)[0]);
    for (const { phase, time } of measurements) {
      const converted = toModelTime(time, unit, units);
      const value = plainTime(unit && units.time === "cycles" ? converted.ceil() : converted);
      if (phase === undefined) phases.fill(value);
      else if (phase < phases.length) phases[phase] = value;
      else
        throw new Refusal(
          "not-applicable",
          `The times name phase ${phase} of "${clipped(id)}", which has ${counted(phases.length, "phase")}, from 0.`,
        );
    }
    return phases.length === 1 ? phases[0] : phases;
  };
  const actors = model.actors.map((actor) => {
    const measurements = byActor.get(actor.id);
    return measurements ? withTime(actor, updated(actor.id, actor.time, measurements)) : actor;
  });

  // A measurement says how long an actor takes on that type of core only.
  const typeOf = new Map(multicore?.cores.map(({ id, type }) => [id, type]));
  const times = Object.entries(multicore?.times ?? {}).map(([id, byType]) => {
    const entries = Object.entries(byType).map(([type, old]) => {
      const own = (net.actorIndex(id) >= 0 ? (byActor.get(id) ?? []) : []).filter(
        ({ core }) => typeOf.get(core) === type,
      );
      return [type, own.length > 0 ? updated(id, old, own) : old] as const;
    });
    return [id, Object.fromEntries(entries)] as const;
  });
  const measured = { ...model, actors };
  const offType = actors.filter(
    ({ id }) => lookUp(multicore?.times, id) && byActor.get(id)?.some(({ core }) => !typeOf.has(core)),
  );
  return {
    model: validateModel(
      multicore?.times
        ? withSection(measured, MULTICORE, { ...multicore, times: Object.fromEntries(times) })
        : measured,
    ),
    notes: [
      ...notes,
      ...noteOn(
        "The table has no time for",
        actors.filter(({ id }) => !byActor.has(id)).map(({ id }) => id),
      ),
      ...noteOn("The table has times for actors that this graph lacks:", unknown),
      ...noteOn(
        "The times by type of core stay, since the table names none of the model's cores for",
        offType.map(({ id }) => id),
      ),
    ],
  };
}
