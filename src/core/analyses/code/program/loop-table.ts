// Folds the cores' orders into a table of loops, so that tens of thousands of firings take little code. Neighbouring
// steps that often occur together become a loop body, and repeats of one body become a count. That is done in rounds,
// until no pair occurs twice. A body that is then used only once is written out again.
import { checkTime, unlessInterrupted } from "../../../search/budget";

/** `count` firings of an actor, or past the number of actors, `count` runs of the body numbered `what − actors`. */
export interface Step {
  readonly what: number;
  readonly count: number;
}

export type Body = readonly Step[];

/** A shorter list reads better as it is. */
const LEAST_FOLDED_STEPS = 16;
/** Bounds the depth of the loops too. */
const MOST_ROUNDS = 100;

function append(steps: Step[], step: Step): void {
  const last = steps.at(-1);
  if (last?.what === step.what) steps[steps.length - 1] = { what: step.what, count: last.count + step.count };
  else steps.push(step);
}

/** One round. Pairs are chosen so that no two can overlap. Nothing if no pair occurs twice. */
function foldPairs(steps: Body, define: (body: Body) => number): Body | undefined {
  checkTime(5 * steps.length);
  const kinds = new Map<string, number>();
  const kindOf = steps.map(({ what, count }) => {
    const key = `${what} ${count}`;
    if (!kinds.has(key)) kinds.set(key, kinds.size);
    return kinds.get(key) ?? 0;
  });
  const pairAt = (place: number): number => kindOf[place] * kinds.size + kindOf[place + 1];
  const pairs = new Map<number, { place: number; uses: number }>();
  for (let place = 0; place + 1 < steps.length; place++) {
    const pair = pairs.get(pairAt(place));
    if (pair) pair.uses++;
    else pairs.set(pairAt(place), { place, uses: 1 });
  }
  const repeated = [...pairs.values()].filter(({ uses }) => uses > 1).toSorted((one, other) => other.uses - one.uses);
  if (repeated.length === 0) return undefined;

  const [firsts, seconds, bodies] = [new Set<number>(), new Set<number>(), new Map<number, number>()];
  for (const { place, uses } of repeated) {
    if (2 * uses < repeated[0].uses) break;
    if (seconds.has(kindOf[place]) || firsts.has(kindOf[place + 1])) continue;
    firsts.add(kindOf[place]);
    seconds.add(kindOf[place + 1]);
    bodies.set(pairAt(place), define(steps.slice(place, place + 2)));
  }
  const folded: Step[] = [];
  for (let place = 0; place < steps.length; place++) {
    const what = bodies.get(pairAt(place));
    append(folded, what === undefined ? steps[place] : { what, count: 1 });
    if (what !== undefined) place++;
  }
  return folded;
}

/** The first bodies fire what `lists` do, in the same order. The others are the loops within them. */
export function loopTable(actors: number, lists: readonly Body[]): Body[] {
  const bodies = [...lists];
  const define = (body: Body): number => actors + bodies.push(body) - 1;
  for (const list of lists.keys()) {
    for (let round = 0; round < MOST_ROUNDS && bodies[list].length > LEAST_FOLDED_STEPS; round++) {
      // Out of time, a longer table will do.
      const folded = unlessInterrupted(() => foldPairs(bodies[list], define));
      if (!folded) break;
      bodies[list] = folded;
    }
  }

  const runs = bodies.map(() => 0);
  for (const body of bodies) for (const { what, count } of body) if (what >= actors) runs[what - actors] += count;
  const kept = [...bodies.keys()].filter((body) => runs[body] !== 1);
  const numbers = new Map(kept.map((body, place) => [actors + body, actors + place]));
  const written = (body: Body): Body =>
    body.flatMap(({ what, count }) =>
      runs[what - actors] === 1 ? written(bodies[what - actors]) : { what: numbers.get(what) ?? what, count },
    );
  return kept.map((body) => written(bodies[body]));
}
