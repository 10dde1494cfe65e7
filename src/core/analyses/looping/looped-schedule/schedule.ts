// A single-appearance schedule: a tree of loops in which each actor is written once.

export type Rule = "source" | "sink";

/** A count that a counter decides anew on every entry. The counter starts at `tokens`. */
export interface DynamicCount {
  readonly rule: Rule;
  readonly produce: number;
  readonly consume: number;
  readonly tokens: number;
}

export interface Loop {
  readonly count: number | DynamicCount;
  readonly body: Schedule;
}

export type Schedule = readonly (string | Loop)[];

/** A count of 1 needs no loop. */
export function looped(count: Loop["count"], body: Schedule): Schedule {
  return count === 1 ? body : [{ count, body }];
}

/** Equation 1 of Oh, Dutt and Ha: how often a loop runs when it is entered with this counter. */
export function roundsAt({ rule, produce, consume }: DynamicCount, counter: number): number {
  return rule === "source"
    ? Math.max(0, Math.ceil((consume - counter) / produce))
    : Math.floor((counter + produce) / consume);
}

export function counterAfter({ rule, produce, consume }: DynamicCount, counter: number, rounds: number): number {
  return rule === "source" ? counter + rounds * produce - consume : counter + produce - rounds * consume;
}

/** Whether the counter starts above the range that it keeps to later, so that the first counts do not recur. */
export function hasSurplus({ rule, produce, consume, tokens }: DynamicCount): boolean {
  return tokens >= (rule === "source" ? produce : consume);
}

const MOST_LISTED_COUNTS = 8;

/** "3"; "{2,1}" for counts that take turns; "{3–4}" where the list is long. "…" stands for a warm-up. */
export function countText(count: Loop["count"]): string {
  if (typeof count === "number") return String(count);
  const [entries, rounds] = count.rule === "source" ? [count.produce, count.consume] : [count.consume, count.produce];
  const warmup = hasSurplus(count) ? "…" : "";
  if (entries > MOST_LISTED_COUNTS) return `{${warmup}${Math.floor(rounds / entries)}–${Math.ceil(rounds / entries)}}`;
  let counter = count.tokens % entries;
  const counts = Array.from({ length: entries }, () => {
    const next = roundsAt(count, counter);
    counter = counterAfter(count, counter, next);
    return next;
  });
  return `{${warmup}${counts.join(",")}}`;
}

export function scheduleText(schedule: Schedule): string {
  const nameText = (id: string): string => (/^[\p{L}_][\p{L}\d_]*$/u.test(id) ? id : JSON.stringify(id));
  const nodeText = (node: Schedule[number]): string => {
    if (typeof node === "string") return nameText(node);
    const isBare = node.body.length === 1 && typeof node.body[0] === "string";
    return countText(node.count) + (isBare ? scheduleText(node.body) : `(${scheduleText(node.body)})`);
  };
  return schedule.map(nodeText).join(" ");
}

export function depthOf(schedule: Schedule): number {
  let depth = 0;
  for (let level = schedule; level.some((node) => typeof node !== "string"); depth++)
    level = level.flatMap((node) => (typeof node === "string" ? [] : node.body));
  return depth;
}
