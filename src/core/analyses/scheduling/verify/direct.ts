// The direct check of a schedule, this project's own. A schedule repeats, so each dependence and each pair of slots on
// a processor needs checking only once for each copy, by arithmetic modulo the period. A retiming that makes the
// schedule valid is the solution of difference constraints on the tokens.
import { positiveCycle } from "../../../graph/bellman-ford";
import { firstIndexNear, sum } from "../../../graph/integers";
import type { Arc, CompiledNet } from "../../../graph/net";
import { indicesOf } from "../../../graph/lists";
import { Refusal } from "../../../model/errors";
import { refuseAbove } from "../../../model/limits";
import type { Model } from "../../../model/model";
import { checkTime } from "../../../search/budget";
import type { Schedule } from "../../../model/sections/scheduling";
import { FiringTimes } from "./firing-times";
import type { EarlyStart, Overlap, Violation } from "./violations";

const MOST_OVERLAPS = 200_000;
const KINDS = { data: "precedence", room: "capacity", turn: "concurrency", pace: "concurrency" } as const;

export function earlyStarts(table: FiringTimes, arcs: readonly Arc[]): EarlyStart[] {
  const { actors, channels } = table.model;
  const found: EarlyStart[] = [];
  for (const { kind, channel, from, to, tokens } of arcs) {
    checkTime(table.schedule.unfolding);
    for (let copy = 0; copy < table.schedule.unfolding; copy++) {
      const [ready, start] = [table.end(from, copy), table.start(to, copy + tokens)];
      if (!(start < ready)) continue;
      found.push({
        kind: KINDS[kind],
        ...(kind !== "turn" && { channel: channels[channel].id }),
        actor: actors[to].id,
        iteration: copy + tokens,
        start,
        ready,
        awaited: { actor: actors[from].id, iteration: copy },
      });
    }
  }
  return found;
}

/** Two slots overlap when one starts while the other runs. Going round from each slot finds those in order. */
export function overlaps(table: FiringTimes): Overlap[] {
  const { period, unfolding } = table.schedule;
  const found: Overlap[] = [];
  for (const [processor, row] of table.rows()) {
    row.sort((one, other) => (one.slot.start % period) - (other.slot.start % period));
    const seen = new Set<number>();
    row.forEach(({ slot, time: length }, index) => {
      for (let ahead = index + 1; ahead <= index + row.length; ahead++) {
        checkTime();
        const next = ahead % row.length;
        const other = row[next].slot;
        const gap = (other.start % period) - (slot.start % period) + (ahead >= row.length ? period : 0);
        if (gap >= length) break;
        const pair = Math.min(index, next) * row.length + Math.max(index, next);
        if (seen.has(pair)) continue;
        seen.add(pair);
        const time = Math.max(slot.start + gap, other.start);
        const firingOf = ({ actor, copy, start }: typeof slot, at: number) => ({
          actor,
          iteration: ((at - start) / period) * unfolding + copy,
        });
        found.push({ kind: "overlap", processor, time, firings: [firingOf(slot, time - gap), firingOf(other, time)] });
        refuseAbove(MOST_OVERLAPS, found.length, "The number of overlaps in the schedule");
      }
    });
  }
  return found;
}

/** Everything that is wrong with a schedule. Where slots are missing, those that are there are still checked. */
export function checkSchedule(model: Model, net: CompiledNet, schedule: Schedule): Violation[] {
  const table = new FiringTimes(model, net, schedule);
  return [...table.miscounts, ...earlyStarts(table, net.arcs), ...overlaps(table)];
}

/** The fewest tokens with which the schedule satisfies each arc. */
export function needsOf(table: FiringTimes, arcs: readonly Arc[]): number[] {
  const copies = indicesOf(table.schedule.unfolding);
  table.model.actors.forEach(({ id }, actor) => {
    if (copies.every((copy) => table.start(actor, copy) <= table.start(actor, copy + 1))) return;
    throw new Refusal(
      "not-applicable",
      `A retiming needs each actor's iterations to start in order, and those of "${id}" do not.`,
    );
  });
  return arcs.map(({ from, to }) =>
    firstIndexNear(0, Number.MAX_SAFE_INTEGER, (tokens) => {
      checkTime(copies.length);
      return copies.every((copy) => table.end(from, copy) <= table.start(to, copy + tokens));
    }),
  );
}

/** The least firings r with r(from) − r(to) ≥ need − tokens on every arc, or a cycle that shows there are none. */
export function findRetiming(model: Model, arcs: readonly Arc[], needs: readonly number[]): number[] | Violation {
  const firings = model.actors.map(() => 0n);
  const edges = arcs.map((arc, index) => ({
    from: arc.to,
    to: arc.from,
    weight: BigInt(needs[index] - arc.tokens),
    index,
  }));
  const cycle = positiveCycle(firings, edges.toReversed())?.map(({ index }) => index);
  if (!cycle) return firings.map(Number);
  return {
    kind: "retiming",
    walk: cycle.map((index) => ({
      channel: model.channels[arcs[index].channel].id,
      forward: arcs[index].kind === "data",
    })),
    holds: sum(cycle.map((index) => arcs[index].tokens)),
    needs: sum(cycle.map((index) => needs[index])),
  };
}
