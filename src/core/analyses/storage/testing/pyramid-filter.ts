// Image filters with long iterations, for tests and the benchmark. Each level of a pyramid halves the picture in both
// directions, and a level's detail is filtered and added back to what the coarser levels return. A stage holds some rows
// before its first output, so the paths beside it must buffer them.
import type { Model } from "../../../model/model";
import { validateModel } from "../../../model/validate";
import { seededIntegers } from "../../../search/random";

export interface PyramidShape {
  /** Of the square picture: a multiple of 2 to the power of `levels`. */
  readonly width: number;
  readonly levels: number;
}

interface Stage {
  readonly entry: string;
  readonly exit: string;
  /** What each phase reads at the entry, and writes at the exit. */
  readonly takes: number[] | number;
  readonly gives: number[] | number;
}

const repeated = (count: number, value: number): number[] => Array.from({ length: count }, () => value);

/** The seed picks how many rows each stage holds, and its times. */
export function pyramidFilter(seed: number, { width, levels }: PyramidShape): Model {
  const between = seededIntegers(seed);
  const actors: object[] = [];
  const channels: object[] = [];
  const simple = (id: string): Stage => {
    actors.push({ id, time: 1 });
    return { entry: id, exit: id, takes: 1, gives: 1 };
  };
  /** One actor starts a step at a time, and a second, whose firings overlap, is the depth of its pipeline. */
  const pipelined = (id: string, side: number, reads: number[], writes: number[], interval: number): Stage => {
    const lead = between(1, 2) * side + between(1, 3);
    const [takes, gives] = [
      [...reads, ...repeated(lead, 0)],
      [...repeated(lead, 0), ...writes],
    ];
    const exit = `${id} out`;
    actors.push({ id, time: gives.map((count) => (count > 0 ? interval : 1)) });
    actors.push({ id: exit, time: between(1, 10), autoConcurrency: true });
    channels.push({ from: id, to: exit });
    return { entry: id, exit, takes, gives };
  };
  const join = (from: Stage, to: Stage): Stage => {
    channels.push({ from: from.exit, to: to.entry, produce: from.gives, consume: to.takes });
    return to;
  };
  const level = (input: Stage, depth: number): Stage => {
    const side = width / 2 ** depth;
    const all = repeated(side * side, 1);
    const even = all.map((_, pixel) => Number(pixel % 2 === 0 && Math.floor(pixel / side) % 2 === 0));
    const down = join(input, pipelined(`down${depth}`, side, all, even, 1));
    const subtract = join(input, simple(`subtract${depth}`));
    join(join(down, pipelined(`up${depth}`, side, even, all, 1)), subtract);
    const add = join(join(subtract, pipelined(`filter${depth}`, side, all, all, 2)), simple(`add${depth}`));
    const coarser = depth + 1 < levels ? level(down, depth + 1) : down;
    return join(join(coarser, pipelined(`restore${depth}`, side, even, all, 1)), add);
  };
  level(simple("camera"), 0);
  return validateModel({ name: `pyramid-${width}-${seed}`, autoConcurrency: false, actors, channels });
}
