// The head of each loop in C, with the cheapest counter that is valid: Oh, Dutt and Ha, §5.2, Equations 1 to 4.
import { type DynamicCount, hasSurplus, type Loop } from "./schedule";

export interface LoopCode {
  /** Such as "r1 = 0". They keep their values from pass to pass. */
  readonly variables: readonly string[];
  /** The last line opens the block that holds the body. */
  readonly head: readonly string[];
  /** The first statement of that block. */
  readonly update?: string;
}

const change = (name: string, amount: number): string => `${name} ${amount < 0 ? "-" : "+"}= ${Math.abs(amount)};`;

/** Equation 1 needs a division, but holds for any counter. */
function byDivision({ rule, produce, consume }: DynamicCount, r: string, n: string): string[] {
  return rule === "source"
    ? [
        `${n} = ${r} >= ${consume} ? 0 : (${consume + produce - 1} - ${r}) / ${produce};`,
        `${r} += ${n} * ${produce} - ${consume};`,
      ]
    : [`${n} = (${r} + ${produce}) / ${consume};`, `${r} += ${produce} - ${n} * ${consume};`];
}

/** Sets `n` to the value whose step lowers `r`, if `r` stays at 0 or more, and otherwise to the one whose step raises it. */
function comparison(r: string, n: string, lowering: number, raising: number, step: (value: number) => number): string {
  const branch = (value: number): string => `{ ${n} = ${value}; ${change(r, step(value))} }`;
  return `if (${r} >= ${-step(lowering)}) ${branch(lowering)} else ${branch(raising)}`;
}

/** Equation 2: a count takes one of two values. */
function byComparison({ rule, produce, consume }: DynamicCount, r: string, n: string): string {
  const fewer = Math.floor(rule === "source" ? consume / produce : produce / consume);
  return rule === "source"
    ? comparison(r, n, fewer, fewer + 1, (rounds) => rounds * produce - consume)
    : comparison(r, n, fewer + 1, fewer, (rounds) => produce - rounds * consume);
}

/** Equations 3 and 4: a body that runs once or not at all counts down the entries that it skips. */
function byCountdown({ rule, produce, consume }: DynamicCount, r: string, skip: string): LoopCode {
  const [entries, rounds] = rule === "source" ? [produce, consume] : [consume, produce];
  const gap = Math.floor(entries / rounds);
  const firstSkip = rule === "source" ? 0 : Math.ceil(entries / rounds) - 1;
  const head = [`if (${skip} > 0) ${skip}--;`, "else {"];
  if (rounds === 1) return { variables: [`${skip} = ${firstSkip}`], head, update: `${skip} = ${gap - 1};` };
  // In the sink form the counter starts with what the first round will leave over.
  const firstCounter = rule === "source" ? 0 : (firstSkip + 1) * produce - consume;
  const update =
    rule === "source"
      ? comparison(r, skip, gap, gap - 1, (skipped) => produce - (skipped + 1) * consume)
      : comparison(r, skip, gap - 1, gap, (skipped) => (skipped + 1) * produce - consume);
  return { variables: [`${r} = ${firstCounter}`, `${skip} = ${firstSkip}`], head, update };
}

/** Loops are numbered from 1, in the order in which they are written. */
export function loopCode(count: Loop["count"], number: number): LoopCode {
  const [r, n] = [`r${number}`, `n${number}`];
  if (typeof count === "number") return { variables: [], head: [`for (counter ${n} = ${count}; ${n} > 0; ${n}--) {`] };
  const isRare = count.rule === "source" ? count.produce > count.consume : count.produce < count.consume;
  if (isRare && count.tokens === 0) return byCountdown(count, r, `skip${number}`);
  const decision = hasSurplus(count) ? byDivision(count, r, n) : [byComparison(count, r, n)];
  return { variables: [`${r} = ${count.tokens}`, n], head: [...decision, `for (; ${n} > 0; ${n}--) {`] };
}
