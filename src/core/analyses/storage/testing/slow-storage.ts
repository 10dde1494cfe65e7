// Slow twins of the sizing searches: try every vector of capacities.
import { gcd } from "../../../graph/integers";
import { withCapacities } from "../../../model/edits";
import { type Channel, isSelfLoop, listOf, type Model } from "../../../model/model";
import { type Fraction, fraction, toFraction, ZERO } from "../../../model/ratio";
import { throughput } from "../../throughput/throughput/throughput";
import { slowRepetition } from "../../../../testing/slow-period";

/** Every way to give the channels capacities, from their own least up, that add exactly `extra` to the size. */
function* vectors(least: readonly number[], weights: readonly number[], extra: number): Generator<number[]> {
  if (least.length === 0) {
    if (extra === 0) yield [];
    return;
  }
  for (let added = 0; added * weights[0] <= extra; added++) {
    for (const rest of vectors(least.slice(1), weights.slice(1), extra - added * weights[0]))
      yield [least[0] + added, ...rest];
  }
}

type Table = Record<string, number>;

/**
 * Sizes upwards, each with all its capacity tables. A channel starts from the least capacity that `isLive` takes with all
 * others unbounded, since less room elsewhere cannot help.
 */
function* bySize(
  channels: readonly Channel[],
  weighted: boolean,
  isLive: (capacities: Table) => boolean,
): Generator<[size: number, tables: Table[]]> {
  const least = channels.map(({ id, tokens, history = 0 }) => {
    let capacity = history + Math.max(1, tokens);
    while (!isLive({ [id]: capacity })) capacity++;
    return capacity;
  });
  const weights = channels.map(({ tokenSize }) => (weighted ? tokenSize : 1));
  const base = least.reduce((total, capacity, index) => total + capacity * weights[index], 0);
  for (let extra = 0; ; extra++) {
    const tables = [...vectors(least, weights, extra)].map((vector) =>
      Object.fromEntries(channels.map(({ id }, index) => [id, vector[index]])),
    );
    yield [base + extra, tables];
  }
}

type Step = { size: number; period: string };

/** Tries every way to give the channels one of these depths. */
export function slowFrontOver(model: Model, depths: readonly number[], weighted: boolean): Step[] {
  let tables: { size: number; capacities: Record<string, number> }[] = [{ size: 0, capacities: {} }];
  for (const { id, tokens, history = 0, tokenSize } of model.channels.filter((channel) => !isSelfLoop(channel))) {
    tables = tables.flatMap(({ size, capacities }) =>
      depths
        .filter((depth) => depth >= tokens + history)
        .map((depth) => ({
          size: size + depth * (weighted ? tokenSize : 1),
          capacities: { ...capacities, [id]: depth },
        })),
    );
  }
  const points: Step[] = [];
  for (const { size, capacities } of tables.toSorted((one, other) => one.size - other.size))
    addIfFaster(points, size, withCapacities(model, capacities));
  return points;
}

function addIfFaster(points: Step[], size: number, sized: Model): void {
  const result = throughput(sized);
  const best = points.at(-1);
  if (result.status !== "ok" || (best && toFraction(result.period).gte(toFraction(best.period)))) return;
  if (best?.size === size) points.pop();
  points.push({ size, period: result.period });
}

export function slowFront(model: Model, maxSize: number, weighted = false): Step[] {
  const points: Step[] = [];
  const channels = model.channels.filter((channel) => !isSelfLoop(channel));
  const isLive = (capacities: Table): boolean => throughput(withCapacities(model, capacities)).status === "ok";
  for (const [size, tables] of bySize(channels, weighted, isLive)) {
    if (size > maxSize) break;
    for (const capacities of tables) addIfFaster(points, size, withCapacities(model, capacities));
  }
  return points;
}

/** Fires the runs one firing at a time, and returns how often each actor fired; nothing if one starves or overflows. */
export function replayRuns(
  model: Model,
  capacities: Record<string, number>,
  runs: Iterable<readonly [string, number]>,
): number[] | undefined {
  const held = model.channels.map(({ tokens }) => tokens);
  const fired = model.actors.map(() => 0);
  for (const [actor, count] of runs) {
    for (let firing = 0; firing < count; firing++) {
      const index = model.actors.findIndex(({ id }) => id === actor);
      if (!fireOnce(model, capacities, held, actor, fired[index]++)) return undefined;
    }
  }
  return fired;
}

function fireOnce(
  { channels }: Model,
  capacities: Record<string, number>,
  held: number[],
  actor: string,
  firing: number,
): boolean {
  const rate = (rates: Channel["produce"]): number => listOf(rates)[firing % listOf(rates).length];
  const made = channels.map(({ from, produce }) => (from === actor ? rate(produce) : 0));
  const taken = channels.map(({ to, consume }) => (to === actor ? rate(consume) : 0));
  if (
    channels.some(
      ({ id, history = 0 }, index) =>
        held[index] < taken[index] || history + held[index] + made[index] > capacities[id],
    )
  )
    return false;
  held.forEach((_, index) => (held[index] += made[index] - taken[index]));
  return true;
}

/** The least weighted total with which a live model completes an iteration. */
export function slowLeastTotal(model: Model): number {
  const goal = slowRepetition(model);
  const isLive = (capacities: Record<string, number>): boolean => {
    const held = model.channels.map(({ tokens }) => tokens);
    const left = [...goal];
    while (
      model.actors.some(
        ({ id }, actor) =>
          left[actor] > 0 && fireOnce(model, capacities, held, id, goal[actor] - left[actor]) && left[actor]--,
      )
    );
    return left.every((count) => count === 0);
  };
  for (const [size, tables] of bySize(model.channels, true, isLive)) if (tables.some(isLive)) return size;
  return Infinity;
}

export interface FailingCycle {
  readonly full: readonly string[];
  readonly shortfall: Fraction;
  /** What curing it costs on each full channel. */
  readonly prices: Record<string, number>;
}

/** GRAPE's test on every simple cycle, directions aside, of a graph without directed cycles. */
export function failingCycles(model: Model, capacities: Record<string, number>): FailingCycle[] {
  const repetition = slowRepetition(model);
  const links = model.channels.map(({ id, from, to, produce, consume, tokens: d, tokenSize: w }) => {
    const [p, c] = [Number(produce), Number(consume)];
    const [g, n] = [gcd(p, c), p * repetition[model.actors.findIndex((actor) => actor.id === from)]];
    const [whenFull, whenStarved] = [fraction(capacities[id] - p + g - d, n), fraction(c - g + (d % g) - d, n)];
    return { id, from, to, g, n, w, whenFull, whenStarved };
  });
  const failing: FailingCycle[] = [];
  const walk = (actors: string[], full: typeof links, starved: typeof links): void => {
    const here = actors[actors.length - 1];
    for (const link of links.filter((one) => !full.includes(one) && !starved.includes(one))) {
      if (link.from !== here && link.to !== here) continue;
      const next = link.from === here ? link.to : link.from;
      const [along, against] = link.from === here ? [[...full, link], starved] : [full, [...starved, link]];
      if (next > actors[0] && !actors.includes(next)) walk([...actors, next], along, against);
      if (next !== actors[0]) continue;
      const terms = [...against.map((one) => one.whenStarved), ...along.map((one) => one.whenFull.neg())];
      const shortfall = terms.reduce((total, term) => total.add(term), ZERO);
      const prices = along.map(
        ({ id, g, n, w }) => [id, w * g * (1 + shortfall.mul(n).div(g).floor().valueOf())] as const,
      );
      if (shortfall.gte(0))
        failing.push({ full: along.map(({ id }) => id), shortfall, prices: Object.fromEntries(prices) });
    }
  };
  for (const { id } of model.actors) walk([id], [], []);
  return failing;
}
