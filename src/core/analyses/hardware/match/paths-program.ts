// The 0-1 model of DeCastelo-Vide-e-Souza, Potkonjak and Parker, "Optimal ILP-based approach for throughput
// optimization
// using simultaneous algorithm/architecture matching and retiming". It finds the least cost for one period: tokens are
// counted in unary, cycle equations stand in for r, and each fewest-token path that is too long must hold a token.
import { groupIndices, sum } from "../../../graph/integers";
import { LongestPaths } from "../../../graph/longest-paths";
import { indicesOf, largest, smallest } from "../../../graph/lists";
import { confirm } from "../../../model/errors";
import { refuseAbove } from "../../../model/limits";
import { checkTime } from "../../../search/budget";
import { Milp, minus, scaled, type Sum, totalOf } from "../../../solvers/milp";
import type { Candidate } from "../platform";
import {
  addChoiceVariables,
  type ChoiceVariables,
  type ProgramGoal,
  type MatchProgram,
  retimingSpread,
} from "./choice-variables";
import { type Circuit, delayAcross, NO_CHANNEL } from "./circuit";

const MOST_PATHS = 50_000;
const MOST_TOKEN_BINARIES = 100_000;

/** For each wire its binaries. The last is 1 as soon as the wire holds a token. */
function addUnaryTokens(milp: Milp, circuit: Circuit): number[][] {
  const { wires, model } = circuit;
  const widths = wires.map(({ tokens, most }) => Math.min(most, tokens + retimingSpread(circuit)));
  refuseAbove(MOST_TOKEN_BINARIES, sum(widths), "The number of binaries that count tokens", { option: "maxTokens" });
  return wires.map(({ least }, wire) => {
    const bits = indicesOf(widths[wire]).map((bit) =>
      milp.binary(`token ${bit} on ${model.channels[wire]?.id ?? "io"}`),
    );
    bits.slice(1).forEach((bit, before) => milp.atLeast([[1, bit]], [[1, bits[before]]]));
    if (least > 0) milp.atLeast(totalOf(bits), [least]);
    return bits;
  });
}

/** Along a spanning forest r follows from the tokens. Each other wire closes a cycle, whose tokens cannot change. */
function addCycleEquations(milp: Milp, { wires, candidates }: Circuit, bits: readonly number[][]): void {
  const gained = wires.map(({ tokens }, wire): Sum => [...totalOf(bits[wire]), -tokens]);
  const [leaving, entering] = (["from", "to"] as const).map((end) =>
    groupIndices(candidates.length, wires, (wire) => wire[end]),
  );
  const shifts = new Map<number, Sum>();
  const isUsed = new Set<number>();
  for (const root of candidates.keys()) {
    if (shifts.has(root)) continue;
    shifts.set(root, []);
    const reached = [root];
    for (const actor of reached) {
      for (const wire of [...leaving[actor], ...entering[actor]]) {
        if (isUsed.has(wire)) continue;
        isUsed.add(wire);
        const { from, to } = wires[wire];
        const [other, sign] = from === actor ? [to, 1] : [from, -1];
        const shift = [...(shifts.get(actor) ?? []), ...scaled(sign, gained[wire])];
        checkTime(shift.length);
        const known = shifts.get(other);
        if (known) milp.equal(known, shift);
        else {
          shifts.set(other, shift);
          reached.push(other);
        }
      }
    }
  }
}

function addPathConstraints(
  choices: ChoiceVariables,
  circuit: Circuit,
  bits: readonly number[][],
  period: number,
): void {
  const { milp, chosenValue } = choices;
  const { channels, candidates, inputs, outputs } = circuit;
  const fewest = new LongestPaths(
    candidates.length,
    channels.map(({ from, to, tokens }) => ({ from, to, length: -tokens })),
  );
  const isCut = new Map<string, number>();
  let paths = 0;

  /** False if the path must hold a token whatever is chosen, so that its extensions need no constraint. */
  const constrain = (actors: readonly number[], path: readonly number[]): boolean => {
    refuseAbove(MOST_PATHS, ++paths, "The number of fewest-token paths", { option: "method", value: "arrival" });
    checkTime(actors.length);
    const delays = actors.map((actor, place) => {
      const [into, onto] = [
        place > 0 ? [path[place - 1]] : inputs[actor],
        place < path.length ? [path[place]] : outputs[actor],
      ];
      return (implementation: Candidate) => delayAcross(implementation, into, onto);
    });
    const [fastest, slowest] = [smallest, largest].map((pick) =>
      sum(actors.map((actor, place) => pick(candidates[actor].map(delays[place])))),
    );
    if (slowest <= period) return true;
    const holding = path.flatMap((channel) => bits[channel].slice(-1));
    if (fastest > period) {
      milp.atLeast(totalOf(holding), [1]);
      return false;
    }
    const ends = `${actors[0]} to ${actors.at(-1)}`;
    let cut = isCut.get(ends);
    if (cut === undefined) {
      cut = milp.binary(`cut ${ends}`);
      isCut.set(ends, cut);
      milp.atLeast(totalOf(holding), [[1, cut]]);
      milp.atLeast([[holding.length, cut]], totalOf(holding));
    }
    const isLong = milp.binary(`long ${ends}`);
    const delay = actors.flatMap((actor, place) => chosenValue(actor, delays[place]));
    milp.atLeast([period, [slowest - period, isLong]], delay);
    milp.atLeast(minus(delay, [[period + 1 - fastest, isLong]]), [fastest]);
    milp.atLeast([[1, cut]], [[1, isLong]]);
    return true;
  };

  for (const source of candidates.keys()) {
    checkTime(candidates.length);
    const distance = fewest.from(source);
    confirm(distance !== undefined, "no channel holds fewer than no tokens");
    const open = [{ actors: [source], path: [] as number[] }];
    for (let next = open.pop(); next; next = open.pop()) {
      for (const channel of outputs[next.actors[next.path.length]]) {
        if (channel === NO_CHANNEL) continue;
        const { from, to, tokens } = channels[channel];
        if (distance[from] - tokens !== distance[to]) continue;
        const longer = { actors: [...next.actors, to], path: [...next.path, channel] };
        if (constrain(longer.actors, longer.path)) open.push(longer);
      }
    }
  }
}

export function pathsProgram(circuit: Circuit, goal: ProgramGoal): MatchProgram {
  const milp = new Milp();
  const choices = addChoiceVariables(milp, circuit, goal);
  const bits = addUnaryTokens(milp, circuit);
  addCycleEquations(milp, circuit, bits);
  addPathConstraints(choices, circuit, bits, goal.longest);
  milp.minimise(choices.cost);
  return choices;
}
