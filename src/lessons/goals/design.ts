// Goals on the way from a drawing to a program: joining paced actors, binding them to cores, and generating the C.
import type { Bound } from "../../core/analyses/mapping/bind/result";
import { lookUp, type Model, paceOf } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { toFraction } from "../../core/model/ratio";
import { reachedFrom } from "../../core/model/reachable";
import { peekSection } from "../../core/model/section";
import { DEFAULT_CORES, MULTICORE } from "../../core/model/sections/multicore";
import { validateModel } from "../../core/model/validate";
import { counted, listed } from "../../core/text/counts";
import { type GoalSpec, Hint, type Setting } from "../goal";
import { exceeds, faultless, oneField, rowPerActor, textIn, timeLimit, undecided, wholeIn } from "./checks";
import { endsOf } from "./execution";
import { timingRules } from "./facts";
import { bare } from "./scheduling";
import { added, shortened } from "./workings";

/** Joins the actors in their order. The rates change just before each paced one. */
function chained(start: Model): { model: Model; steps: string[] } {
  const paces = start.actors.map((actor) => paceOf(start, actor));
  if (paces.every((pace) => pace === undefined)) throw new Hint("This goal needs an actor with a pace.");
  const steps: string[] = [];
  const drawn = start.actors.slice(1).flatMap(({ id: to }, index) => {
    const from = start.actors[index].id;
    if (start.channels.some((channel) => channel.from === from && channel.to === to)) return [];
    const [before, own] = [paces.slice(0, index + 1).findLast((pace) => pace !== undefined), paces[index + 1]];
    const { n, d } =
      before === undefined || own === undefined ? toFraction(1) : toFraction(before).div(toFraction(own));
    steps.push(
      `Draw ${from}→${to}${n === d ? ", with rates of 1" : `. The paces are ${before} and ${own}, and ${d} × ${before} = ${n} × ${own}, so it writes ${n} and reads ${d}`}.`,
    );
    return { from, to, produce: Number(n), consume: Number(d) };
  });
  return { model: validateModel({ ...start, channels: [...start.channels, ...drawn] }), steps };
}

async function whyPacesAreKept(model: Model, { start, analyse }: Setting): Promise<string> {
  const { from, to } = endsOf(start);
  const [fed, feeding] = [reachedFrom(model, from), reachedFrom(model, to, "upstream")];
  const apart = model.actors.map(({ id }) => id).filter((id) => !fed.has(id) || !feeding.has(id));
  if (apart.length > 0) throw new Hint(`No way from ${from} to ${to} passes ${listed(apart)} yet.`, { actors: apart });
  const result = faultless(await analyse("real-time", model, {}));
  if (result.status === "ok") return `Every pace asks for period ${result.period}, and the graph keeps it.`;
  if (result.status === "late")
    throw new Hint(
      `The paces ask for period ${result.neededPeriod}, and the graph needs ${result.period}.`,
      result.critical,
    );
  const asked = Object.entries(result.neededPeriods).map(([id, period]) => `${period} for ${id}`);
  throw new Hint(`With these rates, an iteration would take ${listed(asked)}. They must agree.`, {
    actors: Object.keys(result.neededPeriods),
  });
}

export const connect: GoalSpec = {
  title: "Draw the channels",
  editable: ["structure"],
  hides: ["advice"],
  view: "table",
  task: () => "Draw channels, with rates that let every paced actor keep its pace.",
  facts: (start) => [
    `Data must flow from ${endsOf(start).from} through every actor to ${endsOf(start).to}.`,
    ...timingRules(start),
  ],
  judge: (attempt) => whyPacesAreKept(attempt.model, attempt),
  key: async (setting) => (await connect.solution(setting)).steps.join(" "),
  async solution(setting) {
    const { model, steps } = chained(setting.start);
    return { work: { model }, steps: [...shortened(steps), await whyPacesAreKept(model, setting)] };
  },
};

/** Without the random searches, so that the same answer always gets the same verdict. */
async function bound({ start, limits, analyse }: Setting, pin?: readonly string[]): Promise<Bound> {
  return faultless(await analyse("bind", bare(start), { processors: limits.processors, pin, quick: true, timeLimit }));
}

const loadLines = ({ cores, binding: homes, work }: Bound): string[] =>
  cores.flatMap(({ id, load }, index) => {
    const actors = Object.keys(homes).filter((actor) => lookUp(homes, actor) === id);
    return actors.length === 0
      ? []
      : `Core ${index} runs ${listed(actors, 8)}, a load of ${added(
          actors.map((actor) => lookUp(work, actor) ?? 0),
          load,
        )}.`;
  });

export const binding: GoalSpec = {
  title: "Bind it to cores",
  limits: { processors: "required", period: "required" },
  editable: [],
  hides: ["processors", "advice"],
  view: "gantt",
  task: ({ processors = 1, period }) =>
    `Give each actor one of ${counted(processors, "core")}, so that the period is at most ${period}.`,
  facts: (start) => [
    "A core runs one firing at a time, and all cores are alike. The orders and the buffers are found for you.",
    ...timingRules(start),
  ],
  form: (start, { processors = 1 }) =>
    rowPerActor(
      start,
      ["Core"],
      [{ kind: "choice", options: Array.from({ length: processors }, (_, core) => [String(core), `Core ${core}`]) }],
    ),
  async judge(attempt) {
    const { start, answer, limits } = attempt;
    const { cores } = await bound(attempt);
    const pins = start.actors.map(({ id }, actor) => {
      const core = cores.find((_, index) => cores.length === 1 || String(index) === textIn(answer, actor));
      if (!core) throw new Hint(`Choose a core for ${id}.`, { actors: [id] });
      return `${id}=${core.id}`;
    });
    const design = await bound(attempt, pins);
    if (!exceeds(design.period, limits.period)) return `The period is ${design.period}. ${loadLines(design).join(" ")}`;
    if (!exceeds(design.lowerBound, limits.period)) throw undecided();
    const { actors, channels } = design.critical;
    throw new Hint(`The period is ${design.period}. ${loadLines(design).join(" ")}`, { actors, channels });
  },
  key: async (setting) => (await binding.solution(setting)).steps.slice(1).join(" "),
  async solution(setting) {
    const design = await bound(setting);
    if (exceeds(design.period, setting.limits.period))
      throw new Hint(`The best binding found has period ${design.period}.`);
    const answer = setting.start.actors.map(({ id }) => [
      String(design.cores.findIndex((core) => core.id === lookUp(design.binding, id))),
    ]);
    return {
      work: { answer },
      steps: [
        "An actor's work is its time × its firings in an iteration.",
        ...loadLines(design),
        `The period is ${design.period}.`,
      ],
    };
  },
};

async function bufferBytes({ start, analyse }: Setting): Promise<{ total: number; each: [string, number][] }> {
  const processors = peekSection(start, MULTICORE)?.cores.length ? undefined : DEFAULT_CORES;
  const { memory, stoppedBy } = faultless(await analyse("program", start, { processors, timeLimit }));
  // A faster computer would have found another design, with other buffers.
  if (stoppedBy === "time-limit") throw undecided();
  const each = Object.entries(memory.channels);
  return { total: memory.total, each };
}

export const program: GoalSpec = {
  title: "Generate the program",
  editable: [],
  hides: [],
  view: "program",
  task: () =>
    "Generate the C program in the Code tab, with its options as they are. How many bytes do its buffers take in all?",
  form: () => oneField("Bytes"),
  async judge(attempt) {
    const given = wholeIn(textIn(attempt.answer), 0, "the bytes");
    const { total } = await bufferBytes(attempt);
    if (given === total) return `The buffers take ${total} bytes, all reserved when the program is compiled.`;
    throw new Hint(`They take ${given < total ? "more" : "less"} than that. Count bytes, and not tokens.`);
  },
  key: async (setting) => `The buffers take ${(await bufferBytes(setting)).total} bytes.`,
  async solution(setting) {
    const { total, each } = await bufferBytes(setting);
    const lines = shortened(each.map(([id, bytes]) => `${displayName(id)} takes ${counted(bytes, "byte")}.`));
    return {
      work: { answer: [[String(total)]] },
      steps: [
        "A buffer has a slot for each token of its capacity, and may have a few more so that a firing's tokens lie side by side.",
        ...lines,
        `In all: ${added(
          each.map(([, bytes]) => bytes),
          total,
        )}.`,
      ],
    };
  },
};
