/** An integer, a decimal, or a ratio such as "1/3". */
export type Time = number | string;

/** One value for all phases, or one for each cyclo-static phase. */
export type Phased<T> = T | readonly T[];

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The formula that gave a field its value. It counts only while the field still has that value. */
export type Formulas = ById<{ readonly text: Phased<Time>; readonly value: Phased<Time> }>;

export interface Actor {
  readonly id: string;
  readonly time: Phased<Time>;
  readonly type?: string;
  /** Overrides the model's setting. */
  readonly autoConcurrency?: boolean;
  readonly position?: Point;
  /** The least distance between its starts. Read it with `paceOf`, since it acts only in format 2. */
  readonly pace?: Time;
  readonly formulas?: Formulas;
}

export interface Channel {
  readonly id: string;
  readonly from: string;
  readonly to: string;
  readonly produce: Phased<number>;
  readonly consume: Phased<number>;
  readonly tokens: number;
  /** Room in tokens, the initial ones included. Absent means unbounded. */
  readonly capacity?: number;
  readonly tokenSize: number;
  /** Consumed tokens that stay in the buffer to be read again. Read it with `historyOf`: it acts only in format 2. */
  readonly history?: number;
  /** Points that the user had the drawn channel pass, in order. Read them with `bendsOf`. */
  readonly bends?: readonly Point[];
  readonly formulas?: Formulas;
}

/** A validated model with its defaults filled in. Fields that this release does not know ride along. */
export interface Model {
  readonly format: 1 | 2;
  readonly name: string;
  readonly autoConcurrency: boolean;
  readonly actors: readonly Actor[];
  readonly channels: readonly Channel[];
}

/** Some of a model's actors and channels, by id. */
export interface Elements {
  readonly actors: readonly string[];
  readonly channels: readonly string[];
}

export const NOTHING: Elements = { actors: [], channels: [] };

const FARTHEST_BEND = 1e9;

/** The newest format. */
export const FORMAT = 2;

/** In a new drawing actors do not overlap their own firings, which is what a beginner expects. */
export function emptyModel(): Model {
  return { format: 1, name: "Untitled", autoConcurrency: false, actors: [], channels: [] };
}

export function isList<T>(value: Phased<T>): value is readonly T[] {
  return Array.isArray(value);
}

export function listOf<T>(value: Phased<T>): readonly T[] {
  return isList(value) ? value : [value];
}

export function mapPhases<T, U>(value: Phased<T>, change: (phase: T) => U): Phased<U> {
  return isList(value) ? value.map(change) : change(value);
}

export function overlapsItself(model: Model, actor: Actor): boolean {
  return actor.autoConcurrency ?? model.autoConcurrency;
}

export function paceOf(model: Model, actor: Actor): Time | undefined {
  return model.format === 2 ? actor.pace : undefined;
}

export function hasPaces(model: Model): boolean {
  return model.format === 2 && model.actors.some(({ pace }) => pace !== undefined);
}

export function historyOf(model: Model, channel: Channel): number {
  return model.format === 2 ? (channel.history ?? 0) : 0;
}

/** None, if the field has another shape, as an author's own `bends` may. */
export function bendsOf({ bends }: Channel): readonly Point[] {
  const isPoint = (point?: Point): boolean =>
    [point?.x, point?.y].every((value) => typeof value === "number" && Math.abs(value) <= FARTHEST_BEND);
  return Array.isArray(bends) && bends.every(isPoint) ? bends : [];
}

export function isSelfLoop(channel: Channel): boolean {
  return channel.from === channel.to;
}

/** A self-loop that says no more than that its actor does not overlap itself. */
export function onlyBansOverlap(model: Model, channel: Channel): boolean {
  const hasRoom = (channel.capacity ?? Infinity) >= 2 && historyOf(model, channel) === 0;
  return isSelfLoop(channel) && channel.tokens === 1 && hasRoom && hasUnitRates(channel);
}

export function hasUnitRates(channel: Channel): boolean {
  return [...listOf(channel.produce), ...listOf(channel.consume)].every((rate) => rate === 1);
}

export const idsOf = (items: readonly { readonly id: string }[]): string[] => items.map(({ id }) => id);

/** A table from ids to values. Read it with `lookUp`, since an id may be "constructor". */
export type ById<T> = Readonly<Record<string, T>>;

export function byId<T>(items: readonly { readonly id: string }[], value: (index: number) => T): ById<T> {
  const table: Record<string, T> = {};
  for (let index = 0; index < items.length; index++) {
    const { id } = items[index];
    if (id !== "__proto__") table[id] = value(index);
    else Object.defineProperty(table, id, { value: value(index), enumerable: true });
  }
  return table;
}

export function lookUp<T>(table: ById<T> | undefined, id: string): T | undefined {
  return table && Object.hasOwn(table, id) ? table[id] : undefined;
}
