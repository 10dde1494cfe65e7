// The slow twin of the period and of the simulator. It shares no code with them: it follows every single token.
import { historyOf, listOf, type Model, overlapsItself, paceOf, type Phased } from "../core/model/model";
import { type Fraction, fraction, toFraction, toRatio, ZERO } from "../core/model/ratio";

const at = <T>(value: Phased<T>, firing: number): T => listOf(value)[firing % listOf(value).length];

interface Link {
  readonly channel?: string;
  readonly from: number;
  readonly to: number;
  readonly produce: Phased<number>;
  readonly consume: Phased<number>;
  readonly tokens: number;
}

function linksOf(model: Model): Link[] {
  const index = (id: string): number => model.actors.findIndex((actor) => actor.id === id);
  const links = model.channels.flatMap((channel): Link[] => {
    const { id, from, to, produce, consume, tokens, capacity } = channel;
    const data = { channel: id, from: index(from), to: index(to), produce, consume, tokens };
    if (capacity === undefined) return [data];
    return [
      data,
      {
        channel: id,
        from: data.to,
        to: data.from,
        produce: consume,
        consume: produce,
        tokens: capacity - tokens - historyOf(model, channel),
      },
    ];
  });
  model.actors.forEach((actor, self) => {
    if (!overlapsItself(model, actor)) links.push({ from: self, to: self, produce: 1, consume: 1, tokens: 1 });
  });
  return links;
}

const moved = (rates: Phased<number>, firings: number): number =>
  Array.from({ length: firings }, (_, firing) => at(rates, firing)).reduce((total, rate) => total + rate, 0);

/** Firings per iteration of a consistent model: raise whichever end of a channel lags, until none does. */
export function slowRepetition(model: Model): number[] {
  const links = linksOf(model);
  const phases = model.actors.map(({ time }, actor) => {
    const rates = links.flatMap(({ from, to, produce, consume }) => [
      from === actor ? produce : 1,
      to === actor ? consume : 1,
    ]);
    return Math.max(...[time, ...rates].map((value) => listOf(value).length));
  });
  const counts = [...phases];
  for (let isBalanced = false; !isBalanced; ) {
    isBalanced = true;
    for (const { from, to, produce, consume } of links) {
      const surplus = moved(produce, counts[from]) - moved(consume, counts[to]);
      const lagging = surplus > 0 ? to : from;
      if (surplus === 0) continue;
      counts[lagging] += phases[lagging];
      isBalanced = false;
    }
  }
  return counts;
}

interface Edge {
  readonly channel?: string;
  readonly from: number;
  readonly to: number;
  readonly time: Fraction;
  readonly delay: number;
}

/** The single-rate expansion: an edge for every token, and one from each firing to its actor's next, a pace later. */
function expand(model: Model): { firings: number; edges: Edge[]; counts: number[]; first: number[] } {
  const counts = slowRepetition(model);
  const first = counts.map((_, actor) => moved(counts, actor));
  const edges: Edge[] = counts.flatMap((count, actor) =>
    Array.from({ length: count }, (_, firing) => ({
      from: first[actor] + firing,
      to: first[actor] + ((firing + 1) % count),
      time: toFraction(paceOf(model, model.actors[actor]) ?? 0),
      delay: firing + 1 === count ? 1 : 0,
    })),
  );
  for (const { channel, from, to, produce, consume, tokens } of linksOf(model)) {
    const owners = (rates: Phased<number>, actor: number): number[] =>
      Array.from({ length: counts[actor] }, (_, firing) =>
        Array.from({ length: at(rates, firing) }, () => firing),
      ).flat();
    const takers = owners(consume, to);
    owners(produce, from).forEach((maker, token) => {
      edges.push({
        channel,
        from: first[from] + maker,
        to: first[to] + takers[(token + tokens) % takers.length],
        time: toFraction(at(model.actors[from].time, maker)),
        delay: Math.floor((token + tokens) / takers.length),
      });
    });
  }
  return { firings: moved(counts, counts.length), edges, counts, first };
}

/** Bellman–Ford: a cycle of positive cost, if there is one. */
function positiveCycle(firings: number, edges: readonly Edge[], costOf: (edge: Edge) => bigint): Edge[] | undefined {
  const costs = edges.map(costOf);
  const longest = Array.from({ length: firings }, () => 0n);
  const via: Edge[] = [];
  let last = -1;
  for (let pass = 0; pass <= firings; pass++) {
    last = -1;
    edges.forEach((edge, index) => {
      if (longest[edge.from] + costs[index] <= longest[edge.to]) return;
      longest[edge.to] = longest[edge.from] + costs[index];
      via[edge.to] = edge;
      last = edge.to;
    });
    if (last < 0) return undefined;
  }
  for (let step = 0; step < firings; step++) last = via[last].from;
  const cycle = [via[last]];
  while (cycle[0].from !== last) cycle.unshift(via[cycle[0].from]);
  return cycle;
}

/** The period of a consistent model as a ratio, or "deadlock". */
export function slowPeriod(model: Model): string {
  const { firings, edges } = expand(model);
  if (
    positiveCycle(
      firings,
      edges.filter(({ delay }) => delay === 0),
      () => 1n,
    )
  )
    return "deadlock";
  const unit = edges.reduce((common, { time }) => common.lcm(time.d), fraction(1));
  for (let period = ZERO; ; ) {
    const { n, d } = period.mul(unit);
    const slower = positiveCycle(firings, edges, ({ time, delay }) => time.mul(unit).n * d - BigInt(delay) * n);
    if (!slower) return toRatio(period);
    period = slower
      .reduce((total, { time }) => total.add(time), ZERO)
      .div(slower.reduce((total, { delay }) => total + delay, 0));
  }
}

/** When each firing of a live model with whole times starts: relax every edge of the expansion until nothing moves. */
export function slowStarts(model: Model, iterations: number): number[][] {
  const { firings, edges, counts, first } = expand(model);
  const starts = Array.from({ length: iterations }, () => Array.from({ length: firings }, () => 0));
  starts.forEach((own, iteration) => {
    for (let hasMoved = true; hasMoved; ) {
      hasMoved = false;
      for (const { from, to, time, delay } of edges) {
        const ready = delay > iteration ? 0 : starts[iteration - delay][from] + time.valueOf();
        if (ready <= own[to]) continue;
        own[to] = ready;
        hasMoved = true;
      }
    }
  });
  return counts.map((count, actor) => starts.flatMap((own) => own.slice(first[actor], first[actor] + count)));
}

/** Each actor's least first start in a schedule of this period, in which paced actors start exactly one pace apart. */
export function slowPacedStarts(model: Model, period: number): number[] {
  const { firings, edges, counts, first } = expand(model);
  const lengths = edges.map(({ from, to, time, delay }) => ({ from, to, length: time.valueOf() - delay * period }));
  model.actors.forEach(({ pace }, actor) => {
    for (let firing = first[actor] + 1; pace !== undefined && firing < first[actor] + counts[actor]; firing++)
      lengths.push({ from: firing, to: firing - 1, length: -Number(pace) });
  });
  const starts = Array.from({ length: firings }, () => 0);
  for (let pass = 0; pass < firings; pass++)
    for (const { from, to, length } of lengths) starts[to] = Math.max(starts[to], starts[from] + length);
  return counts.map((_, actor) => starts[first[actor]]);
}
