import { readPhases } from "../model/field-text";
import { LIMITS, refuseAbove } from "../model/limits";
import { type Actor, type Channel, listOf, type Phased } from "../model/model";
import { type FieldPath, ownerOf } from "../model/model-fault";
import { clipped } from "../model/names";
import { parseFraction } from "../model/ratio";
import { alignPhases } from "./phases";
import { type Imported, noteOn, noteOnUntimed, refusalAt, validateSource } from "./source";

const COUNTS = ["produce", "consume", "tokens", "capacity", "tokenSize"] as const;

type Unchecked<T> = { -readonly [Field in keyof T]?: unknown };

export type DraftActor = Unchecked<Actor> & { readonly id: string };
export type DraftChannel = Unchecked<Channel> & { readonly from: string; readonly to: string };

/** A model while a reader finds its parts. It stops at the first limit passed, and knows where each part stood. */
export class Draft {
  readonly notes: string[] = [];
  private readonly text: string;
  private readonly actors: DraftActor[] = [];
  private readonly channels: DraftChannel[] = [];
  private readonly indexOf = new Map<string, number>();
  private readonly actorOffsets: number[] = [];
  private readonly channelOffsets: number[] = [];
  private readonly rateOffsets: Record<"produce" | "consume", number[]> = { produce: [], consume: [] };
  private readonly maybeDecimal = new Set<string>();
  private phasesRead = 0;
  private charactersRead = 0;

  constructor(text: string) {
    this.text = text;
  }

  has(id: string): boolean {
    return this.indexOf.has(id);
  }

  /** Always a new one, so that validation reports a name used twice. */
  addActor(id: string, offset: number): DraftActor {
    refuseAbove(LIMITS.actors, this.actors.length + 1, "The number of actors");
    const actor = { id };
    this.indexOf.set(id, this.actors.length);
    this.actors.push(actor);
    this.actorOffsets.push(offset);
    return actor;
  }

  /** For formats in which an actor exists by being named. */
  actor(id: string, offset: number): DraftActor {
    const index = this.indexOf.get(id);
    return index === undefined ? this.addActor(id, offset) : this.actors[index];
  }

  setTime(id: string, time: Phased<number | string>, offset: number): void {
    this.actor(id, offset).time = time;
    this.actorOffsets[this.indexOf.get(id) ?? 0] = offset;
  }

  /** For formats that list phases with commas, where "2,5" may have been meant as 2.5. */
  setListedTime(id: string, written: string, offset: number): void {
    this.setTime(id, this.phases(written), offset);
    if (/^\d+,\d+$/.test(written)) this.maybeDecimal.add(id);
  }

  /** Rates have offsets of their own where they stand on ports. */
  addChannel(channel: DraftChannel, offset: number, produceOffset = offset, consumeOffset = offset): void {
    refuseAbove(LIMITS.channels, this.channels.length + 1, "The number of channels");
    this.charge(channel.from.length + channel.to.length);
    this.channels.push(channel);
    this.channelOffsets.push(offset);
    this.rateOffsets.produce.push(produceOffset);
    this.rateOffsets.consume.push(consumeOffset);
  }

  /** Defaults and shared ports let a short file use one long text many times over. */
  charge(characters: number): void {
    this.charactersRead += characters;
    refuseAbove(LIMITS.fileBytes, this.charactersRead, "The graph's size in characters, once written out");
  }

  phases(written: string): Phased<number | string> {
    this.charge(written.length);
    const phases = readPhases(written);
    this.phasesRead += listOf(phases).length;
    refuseAbove(LIMITS.allPhases, this.phasesRead, "The number of phases in all");
    return phases;
  }

  /** For formats in which each list of phases repeats at its own length. */
  alignPhases(): void {
    this.notes.push(...alignPhases(this.actors, this.channels));
  }

  private offsetOf([list, index, field]: FieldPath): number {
    if (typeof index !== "number") return 0;
    if (list === "actors") return this.actorOffsets[index];
    return (field === "produce" || field === "consume" ? this.rateOffsets[field] : this.channelOffsets)[index];
  }

  /** Validation would take any text for a formula, and so a spreadsheet's date 2024-01-02 for 2021. */
  private refuseText(): void {
    const lists = { actors: this.actors, channels: this.channels };
    const check = (list: keyof typeof lists, index: number, field: string, value: unknown): void => {
      if (typeof value === "number" || value === undefined) return;
      const isText = (phase: unknown): phase is string =>
        typeof phase === "string" && (field !== "time" || parseFraction(phase) === undefined);
      const text = listOf(value).find(isText);
      if (text === undefined) return;
      const isHuge = Number(text) > LIMITS.number;
      const expected = field === "time" ? "a number such as 2, 0.5 or 1/3" : "a whole number";
      const shown = clipped(text, 40);
      const problem = isHuge ? `${shown} is above the limit of 10^12` : `must be ${expected}, not "${shown}"`;
      const message = `${ownerOf(lists, [list, index])}: ${field} ${problem}.`;
      throw refusalAt(this.text, this.offsetOf([list, index, field]), isHuge ? "too-large" : "invalid-model", message);
    };
    this.actors.forEach(({ time }, index) => check("actors", index, "time", time));
    this.channels.forEach((channel, index) => {
      for (const field of COUNTS) check("channels", index, field, channel[field]);
    });
  }

  /** `sections` are further fields of the model. Formulas are read only if there are `parameters` among them. */
  finish(name?: string, sections: object = {}): Imported {
    const { actors, channels } = this;
    if (!("parameters" in sections)) this.refuseText();
    const raw = { format: 1, name, ...sections, actors, channels };
    const model = validateSource(raw, this.text, (path) => this.offsetOf(path));
    for (const { from, to, produce, consume } of this.maybeDecimal.size > 0 ? model.channels : []) {
      if (listOf(produce).length > 1) this.maybeDecimal.delete(from);
      if (listOf(consume).length > 1) this.maybeDecimal.delete(to);
    }
    return {
      model,
      notes: [
        ...noteOnUntimed(actors.filter(({ time }) => time === undefined).map(({ id }) => id)),
        ...noteOn("A time such as 2,5 was read as two phases, since decimals take a point, for", this.maybeDecimal),
        ...this.notes,
      ],
    };
  }
}
