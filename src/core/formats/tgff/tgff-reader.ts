// The files of TGFF (Task Graphs For Free) and of the E3S benchmarks. Each task fires once in an iteration. A period and
// deadlines count from the graph's release, so that becomes a paced actor, and each hard deadline an actor after its task.
import { readValue } from "../../model/field-text";
import { LIMITS, refuseAbove } from "../../model/limits";
import { Names } from "../../model/names";
import { type Fraction, parseFraction, toRatio } from "../../model/ratio";
import { Draft } from "../draft";
import { asScenario, chooseScenario } from "../scenarios";
import { type Imported, noteOn, type ReadOptions, refusalAt, type SourceFault } from "../source";
import { readBlocks, type TgffBlock, type TgffLine } from "./tgff-blocks";
import { type Column, numberAt, readTables, type Tables } from "./tgff-tables";

const UNITS = [
  { time: "ms", inSecond: 1e3 },
  { time: "us", inSecond: 1e6 },
  { time: "ns", inSecond: 1e9 },
];

const keywordOf = ({ words }: TgffLine): string => words[0].toUpperCase();

/** A decimal where that is exact. */
const written = (value: Fraction): number | string =>
  parseFraction(value.valueOf())?.equals(value) ? value.valueOf() : readValue(toRatio(value));

class TaskGraphReader {
  private readonly text: string;
  private readonly graph: TgffBlock;
  private readonly tables: Tables;
  private readonly draft: Draft;
  private readonly tasks: { readonly id: string; readonly type: string; readonly line: TgffLine }[];

  constructor(text: string, graph: TgffBlock, tables: Tables) {
    this.text = text;
    this.graph = graph;
    this.tables = tables;
    this.draft = new Draft(text);
    this.tasks = this.lines("TASK").map((line) => ({ id: line.words[1], type: this.word(line, "TYPE"), line }));
    refuseAbove(LIMITS.actors, this.tasks.length, "The number of actors");
    refuseAbove(LIMITS.elements, this.tasks.length * tables.cores.size, "The number of tasks times that of cores");
  }

  private lines(keyword: string): TgffLine[] {
    return this.graph.lines.filter((line) => keywordOf(line) === keyword);
  }

  private fault({ offset }: TgffLine, problem: string): SourceFault {
    return refusalAt(this.text, offset, "invalid-model", problem);
  }

  /** After a line's keyword and name come pairs of a label and a value. */
  private indexAfter(line: TgffLine, label: string): number {
    const index = line.words.findIndex((word, at) => at >= 2 && at % 2 === 0 && word.toUpperCase() === label) + 1;
    if (index > 0 && index < line.words.length) return index;
    throw this.fault(line, `Expected a name after ${keywordOf(line)}, and then ${label} with a value.`);
  }

  private word(line: TgffLine, label: string): string {
    return line.words[this.indexAfter(line, label)];
  }

  private task(line: TgffLine, label: string): string {
    const id = this.word(line, label);
    if (!this.draft.has(id)) throw this.fault(line, `There is no task "${id}".`);
    return id;
  }

  /** Gives the tasks that have an arc into them. */
  private readArcs(): Set<string> {
    const names = new Names();
    const fed = new Set<string>();
    const sizeless: string[] = [];
    for (const line of this.lines("ARC")) {
      const [id, from, to] = [names.claim(line.words[1] ?? ""), this.task(line, "FROM"), this.task(line, "TO")];
      const tokenSize = this.tables.amounts?.get(this.word(line, "TYPE"))?.ceil().valueOf();
      if (!tokenSize) sizeless.push(id);
      this.draft.addChannel({ id, from, to, tokenSize: tokenSize || 1 }, line.offset);
      fed.add(to);
    }
    this.draft.notes.push(...noteOn("No amount of data was given, so 1 is assumed, for", sizeless));
    return fed;
  }

  read(): Imported {
    const { text, tasks, tables, draft } = this;
    const [periodLine] = this.lines("PERIOD");
    const period = periodLine && numberAt(text, periodLine, 1, "the period");
    const deadlines = this.lines("HARD_DEADLINE").map((line) => ({
      line,
      at: numberAt(text, line, this.indexAfter(line, "AT"), "the deadline"),
    }));
    const cores = [...tables.cores].filter(([, times]) => tasks.some(({ type }) => times.has(type)));
    const all = [
      ...(period ? [period] : []),
      ...deadlines.map(({ at }) => at),
      ...cores.flatMap(([, times]) => tasks.flatMap(({ type }) => times.get(type) ?? [])),
    ];
    // The hardware analyses count in whole steps.
    const unit = tables.isE3s
      ? (UNITS.find(({ inSecond }) => all.every((time) => time.mul(inSecond).d === 1n)) ?? UNITS.at(-1))
      : undefined;
    const scaled = (time: Fraction): Fraction => time.mul(unit?.inSecond ?? 1);

    const runsAll = ([, times]: [string, Column]): boolean => tasks.every(({ type }) => times.has(type));
    const general = cores.find(runsAll);
    const timesByTask = tasks.flatMap(({ id, type, line }) => {
      if (draft.has(id)) throw this.fault(line, `Actor "${id}": another actor has this name.`);
      const times = cores.flatMap(([core, column]) => {
        const time = column.get(type);
        return time ? [[core, written(scaled(time))] as const] : [];
      });
      const time = (times.find(([core]) => core === general?.[0]) ?? times.at(0))?.[1];
      Object.assign(draft.addActor(id, line.offset), { type, time });
      return times.length > 0 ? [[id, Object.fromEntries(times)] as const] : [];
    });
    const fed = this.readArcs();

    const names = new Names(tasks.map(({ id }) => id));
    const release = names.claim("release");
    const limits = deadlines.map(({ line, at }) => {
      const [from, to] = [this.task(line, "ON"), names.claim(line.words[1])];
      draft.addActor(to, line.offset).time = 0;
      draft.addChannel({ from, to }, line.offset);
      return { from: release, to, within: scaled(at).floor().valueOf() };
    });
    const pace = period?.gt(0) ? written(scaled(period)) : undefined;
    if (pace !== undefined || limits.length > 0) {
      const { offset } = periodLine ?? deadlines[0].line;
      Object.assign(draft.addActor(release, offset), { time: 0 }, pace !== undefined && { pace });
      for (const { id } of tasks) if (!fed.has(id)) draft.addChannel({ from: release, to: id }, offset);
      draft.notes.push(
        `Added the actor ${release}, of time 0, which starts the graph${pace === undefined ? "" : " once in each period"}.`,
      );
    }

    const known = new Set(["TASK", "ARC", "PERIOD", "HARD_DEADLINE"]);
    const labels = tasks.flatMap(({ line }) => line.words.filter((_, at) => at >= 2 && at % 2 === 0));
    const unread = [...this.graph.lines.map(keywordOf), ...labels.map((label) => label.toUpperCase())];
    draft.notes.push(
      ...noteOn(
        "Hard deadlines became actors of time 0 after their tasks:",
        limits.map(({ to }) => to),
      ),
      ...noteOn(
        "Deadlines are whole numbers, so these were rounded down:",
        limits.filter((_, index) => scaled(deadlines[index].at).d > 1n).map(({ to }) => to),
      ),
      ...(cores.length > 0
        ? [
            `Each table of times is one core. An actor's own time is that on ${general?.[0] ?? "the first core that can run it"}.`,
          ]
        : []),
      ...(unit ? ["The tables are those of the E3S benchmarks, so seconds and bits are assumed."] : []),
      ...noteOn("Left out of the graph:", new Set(unread.filter((word) => !known.has(word) && word !== "TYPE"))),
    );
    return draft.finish(this.graph.name, {
      ...(pace !== undefined && { format: 2 }),
      ...(unit && { units: { time: unit.time, size: "bit" } }),
      ...(limits.length > 0 && { deadlines: limits }),
      ...(cores.length > 0 && {
        multicore: { cores: cores.map(([id]) => ({ id, type: id })), times: Object.fromEntries(timesByTask) },
      }),
    });
  }
}

export function readTgff(text: string, options: ReadOptions): Imported {
  const blocks = readBlocks(text);
  const isGraph = ({ lines }: TgffBlock): boolean => lines.some((line) => keywordOf(line) === "TASK");
  const [graphs, others] = [blocks.filter(isGraph), blocks.filter((block) => !isGraph(block))];
  if (graphs.length === 0) throw refusalAt(text, 0, "unreadable", "This TGFF file has no block with a TASK in it.");
  const taken = new Names();
  const names = graphs.map(({ name }) => taken.claim(name));
  const index = chooseScenario(names, options.scenario);
  const tables = readTables(text, others);
  const { model, notes } = new TaskGraphReader(text, graphs[index], tables).read();
  const unread = new Set(others.filter((block) => !tables.read.has(block)).map(({ kind }) => `@${kind}`));
  const onTables = [
    ...(tables.cores.size > 0
      ? ["Left out the cores' other columns, such as price and power, and all but the first version of a type."]
      : []),
    ...noteOn("Left out these blocks:", unread),
  ];
  const caveat = "The file's task graphs are analysed one at a time, as if each had the cores to itself.";
  return asScenario({ model, notes: [...notes, ...onTables] }, names, index, caveat);
}
