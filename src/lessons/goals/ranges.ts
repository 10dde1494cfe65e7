// How far the editable fields may be changed. Without this, times of zero or a deleted channel would meet any goal.
// The checks read resolved numbers, so they hold whether a field was typed or came from a formula or a parameter.
import { prepare } from "../../core/graph/faults";
import { sum } from "../../core/graph/integers";
import { attempt, Refusal } from "../../core/model/errors";
import { type Actor, type Channel, historyOf, listOf, lookUp, type Model, paceOf } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { type Fraction, fraction, toFraction, toRatio, ZERO } from "../../core/model/ratio";
import { counted, listed } from "../../core/text/counts";
import { type Attempt, type GoalSpec, Hint, type Setting } from "../goal";
import type { Editable } from "../rules";
import { exceeds } from "./checks";

type Terms = Omit<Setting, "analyse">;

const HALF = fraction(1, 2);
/** Without a budget, a student may add up to so many times what is needed. */
const MOST_EXCESS = 10;

export const mayChange = ({ editable }: Pick<Setting, "editable">, aspect: Editable): boolean =>
  editable.includes(aspect) || editable.includes("structure");

export const timeOf = ({ time }: Actor): Fraction =>
  listOf(time).reduce((total, phase) => total.add(toFraction(phase)), ZERO);

/** Each element of the task, with what the student has made of it. */
function paired<Element extends { readonly id: string }>(before: readonly Element[], after: readonly Element[]) {
  const byId = new Map(after.map((element) => [element.id, element]));
  return before.map((was) => {
    const now = byId.get(was.id);
    if (!now) throw new Hint(`${displayName(was.id)} is gone. Every actor and channel of the task must stay.`);
    return { id: was.id, was, now };
  });
}

/** So many channels with new rates are enough to make the graph consistent. */
function channelsToMend(start: Model): number {
  const graph = attempt(() => prepare(start));
  return graph instanceof Refusal || graph.status !== "inconsistent" ? 1 : Math.max(1, graph.mend.length);
}

/** The fields that a goal with a period has no figure for. */
function unbudgeted({ limits: known }: GoalSpec, terms: Terms): Editable[] {
  const budgets = [
    ["tokens", "tokens"],
    ["capacities", "storage"],
  ] as const;
  return budgets.flatMap(([aspect, limit]) =>
    known?.[limit] && mayChange(terms, aspect) && terms.limits[limit] === undefined ? aspect : [],
  );
}

export function rangesInWords(goal: GoalSpec, terms: Terms): string[] {
  const { start, limits } = terms;
  const rules: string[] = [];
  if (mayChange(terms, "structure"))
    rules.push("You may add to the graph. Its actors, channels, paces and histories must stay.");
  if (mayChange(terms, "times") && limits.cost !== undefined)
    rules.push(`You may take ${limits.cost} off the actors' times in all, and no time may become 0.`);
  else if (mayChange(terms, "times"))
    rules.push(
      `No time may be less than half of what it was${limits.period === undefined ? "" : ", unless the period must shrink by more: then a time may shrink by that factor"}.`,
    );
  if (mayChange(terms, "rates") && start.channels.length > 0)
    rules.push(
      goal.mendsRates
        ? `Change the rates of at most ${counted(channelsToMend(start), "channel")}.`
        : "A rate may be halved or doubled, at the most.",
    );
  const open = unbudgeted(goal, terms);
  if (open.length > 0)
    rules.push(`Keep ${listed(open)} finite and modest: a tenth of what you add must not be enough.`);
  return rules;
}

function demandSameShape({ start, model }: Attempt): void {
  for (const { id, was, now } of paired(start.actors, model.actors))
    if (String(paceOf(start, was)) !== String(paceOf(model, now)))
      throw new Hint(`The pace of ${id} must stay as it was.`, { actors: [id] });
  for (const { id, was, now } of paired(start.channels, model.channels))
    if (was.from !== now.from || was.to !== now.to || historyOf(start, was) !== historyOf(model, now))
      throw new Hint(`${displayName(id)} must keep its ends and its history.`, { channels: [id] });
}

/** Shrinking every time by this share reaches the period, so the range never makes a goal impossible. */
async function leastShare({ start, limits, analyse }: Setting): Promise<Fraction> {
  if (limits.period === undefined) return HALF;
  const result = await analyse("throughput", start, {});
  if (result.status === "inconsistent") return HALF;
  // Once it is live, a graph is no slower than all of its firings in a row.
  const slowest =
    result.status === "ok"
      ? toFraction(result.period)
      : start.actors.reduce(
          (total, actor) => total.add(timeOf(actor).mul(lookUp(result.repetition, actor.id) ?? 0)),
          ZERO,
        );
  const wanted = toFraction(limits.period);
  return wanted.lt(slowest.mul(HALF)) && wanted.gt(0) ? wanted.div(slowest) : HALF;
}

async function demandTimesInRange(given: Attempt): Promise<void> {
  const actors = paired(given.start.actors, given.model.actors);
  const shortened = actors.filter(({ was, now }) => timeOf(now).lt(timeOf(was)));
  if (shortened.length === 0) return;
  const { cost } = given.limits;
  const share = cost === undefined ? await leastShare(given) : ZERO;
  for (const { id, was, now } of shortened) {
    const least = timeOf(was).mul(share);
    if (timeOf(now).lt(least) || timeOf(now).equals(0))
      throw new Hint(`The time of ${id} must be ${least.equals(0) ? "more than 0" : `at least ${toRatio(least)}`}.`, {
        actors: [id],
      });
  }
  const cut = shortened.reduce((total, { was, now }) => total.add(timeOf(was).sub(timeOf(now))), ZERO);
  if (cost !== undefined && cut.gt(cost))
    throw new Hint(`You have taken ${toRatio(cut)} off the times, and may take ${cost}.`);
}

function demandRatesInRange(goal: GoalSpec, { start, model }: Attempt): void {
  const ratesOf = ({ produce, consume }: Channel): number[] => [produce, consume].map((rate) => sum(listOf(rate)));
  const changed = paired(start.channels, model.channels).filter(
    ({ was, now }) => String(was.produce) !== String(now.produce) || String(was.consume) !== String(now.consume),
  );
  if (goal.mendsRates) {
    const most = channelsToMend(start);
    if (changed.length <= most) return;
    throw new Hint(`You have changed the rates of ${changed.length} channels, and may change ${most}.`, {
      channels: changed.map(({ id }) => id),
    });
  }
  const far = changed.find(({ was, now }) =>
    ratesOf(was).some((rate, end) => ratesOf(now)[end] * 2 < rate || ratesOf(now)[end] > rate * 2),
  );
  if (far)
    throw new Hint(`The rates of ${displayName(far.id)} may be halved or doubled, at the most.`, {
      channels: [far.id],
    });
}

async function demandModestGrowth(goal: GoalSpec, given: Attempt): Promise<void> {
  const { start, model, limits, analyse } = given;
  const open = unbudgeted(goal, given);
  const tenth = (was: number, now: number): number => Math.min(now, was + Math.floor((now - was) / MOST_EXCESS));
  const modest = new Map<string, Channel>();
  for (const { id, was, now } of paired(start.channels, model.channels)) {
    const tokens = open.includes("tokens") ? tenth(was.tokens, now.tokens) : now.tokens;
    let { capacity } = now;
    if (open.includes("capacities") && was.capacity !== undefined) {
      if (capacity === undefined) throw new Hint(`${displayName(id)} must keep a capacity.`, { channels: [id] });
      capacity = Math.max(tenth(was.capacity, capacity), tokens + historyOf(model, now));
    }
    if (tokens !== now.tokens || capacity !== now.capacity) modest.set(id, { ...now, tokens, capacity });
  }
  if (modest.size === 0) return;
  const channels = model.channels.map((channel) => modest.get(channel.id) ?? channel);
  const result = await analyse("throughput", { ...model, channels }, {});
  if (result.status === "ok" && !exceeds(result.period, limits.period))
    throw new Hint("It is fast enough, but a tenth of what you added would do.", { channels: [...modest.keys()] });
}

/** The same goal, for which an edit out of range is a wrong answer. */
export const withinRanges = (goal: GoalSpec): GoalSpec => ({
  ...goal,
  async judge(given) {
    demandSameShape(given);
    demandRatesInRange(goal, given);
    await demandTimesInRange(given);
    const reason = await goal.judge(given);
    await demandModestGrowth(goal, given);
    return reason;
  },
});
