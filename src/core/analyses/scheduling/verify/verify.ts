// Is this schedule, or this retimed and unfolded graph, correct? If not, where does it go wrong?
import { expandToSingleRate, isSingleRate, singleRateNet, withWholeTimes } from "../../../graph/single-rate";
import { confirm, Refusal } from "../../../model/errors";
import { type ById, byId, type Model } from "../../../model/model";
import { fraction, type Ratio, toRatio } from "../../../model/ratio";
import { readSection } from "../../../model/section";
import { inWholeSteps, stepsPerUnit } from "../../../model/whole-steps";
import { isLate, unlessInterrupted } from "../../../search/budget";
import { type Provenance, provenance } from "../../../search/provenance";
import type { Fault } from "../../../graph/faults";
import { prepareTimed } from "../../../graph/timing";
import { outlineAgainst } from "../lineage";
import { ORIGINAL, SCHEDULE, TRANSFORMED } from "../../../model/sections/scheduling";
import { earlyStarts, findRetiming, needsOf, overlaps } from "./direct";
import { fitsMachine } from "./machine";
import { checkProperties, type PetriSearch, verdictOf } from "./petri";
import { FiringTimes } from "./firing-times";
import { type Comparison, compareGraphs } from "./transformed";
import { VIOLATION_KINDS, type Violation } from "./violations";

export const VERIFY_METHODS = ["direct", "petri", "petri-tree"] as const;
export type VerifyMethod = (typeof VERIFY_METHODS)[number];

export interface VerifyOptions {
  readonly method?: VerifyMethod;
  readonly retime?: boolean;
  readonly expand?: boolean;
}

/** `producedBy` comes with a schedule, and names the method that decided whether it is valid. */
interface Findings extends Partial<Provenance<VerifyMethod>> {
  readonly valid: boolean;
  readonly violations: readonly Violation[];
  readonly iterationPeriod?: Ratio;
  readonly retiming?: ById<number>;
  readonly search?: PetriSearch;
}

export interface Verified extends Findings, Omit<Comparison, "violation"> {
  readonly status: "ok";
  readonly counts: ById<number>;
  /** With fractional times: the step that the schedule and this result count, in the model's unit. */
  readonly step?: Ratio;
}

export type VerifyResult = Verified | (Fault & { readonly valid: false });

interface Dependences {
  readonly late: readonly Violation[];
  /** The firings of a retiming that satisfies every channel. */
  readonly firings?: readonly number[];
}

function checkDependences(table: FiringTimes, retime: boolean): Dependences {
  const { arcs } = table.net;
  if (!retime) return { late: earlyStarts(table, arcs) };
  const retimable = arcs.filter(({ kind }) => kind !== "turn");
  const found = findRetiming(table.model, retimable, needsOf(table, retimable));
  const outOfTurn = earlyStarts(
    table,
    arcs.filter(({ kind }) => kind === "turn"),
  );
  return Array.isArray(found) ? { late: outOfTurn, firings: found } : { late: [found, ...outOfTurn] };
}

function checkedRetiming(table: FiringTimes, firings: readonly number[]): ById<number> {
  const retimed = table.net.arcs
    .filter(({ kind }) => kind !== "turn")
    .map((arc) => ({ ...arc, tokens: arc.tokens + firings[arc.from] - firings[arc.to] }));
  const holds = retimed.every(({ tokens }) => tokens >= 0) && earlyStarts(table, retimed).length === 0;
  confirm(holds, "the retiming satisfies every channel");
  return byId(table.model.actors, (actor) => firings[actor]);
}

function verifyDirectly(table: FiringTimes, retime: boolean): Findings {
  if (table.miscounts.length > 0) return { valid: false, violations: table.miscounts, producedBy: "direct" };
  const { late, firings } = checkDependences(table, retime);
  const violations = [...late, ...overlaps(table)];
  const retiming = firings && checkedRetiming(table, firings);
  return { valid: violations.length === 0, violations, retiming, producedBy: "direct" };
}

/** The model checker decides. The direct method supplies the counterexamples, and stands in if there is no verdict. */
function verifyByPetriNet(table: FiringTimes, retime: boolean, method: VerifyMethod): Findings {
  const search = fitsMachine(table)
    ? unlessInterrupted(() => checkProperties(table, retime, method === "petri"))
    : undefined;
  const stoppedBy = !search?.complete && (isLate() ? "time-limit" : "size-limit");
  const valid = search && verdictOf(search.properties);
  if (valid === undefined) return { ...verifyDirectly(table, retime), search, ...provenance("direct", stoppedBy) };

  const explained = valid ? undefined : verifyDirectly(table, retime);
  confirm(!explained?.valid, "a property that fails has a counterexample");
  const retiming = retime && search?.solution ? checkedRetiming(table, search.solution) : explained?.retiming;
  return { valid, violations: explained?.violations ?? [], retiming, search, ...provenance(method, stoppedBy) };
}

function verifySchedule(table: FiringTimes, { method = "direct", retime = false }: VerifyOptions): Findings {
  const { period, unfolding } = table.schedule;
  return {
    iterationPeriod: toRatio(fraction(period, unfolding)),
    ...(method === "direct" ? verifyDirectly(table, retime) : verifyByPetriNet(table, retime, method)),
  };
}

/** The `transformed` section against the model, or else the model against its `original` section. */
function compare(model: Model): Comparison | undefined {
  const transformed = readSection(model, TRANSFORMED);
  if (transformed) return compareGraphs(model, transformed);
  const original = readSection(model, ORIGINAL);
  if (!original) return undefined;
  const outline = outlineAgainst(model, original);
  return typeof outline === "string"
    ? { violation: { kind: "structure", message: outline } }
    : compareGraphs(original.graph, outline);
}

/** A saved schedule counts whole steps, which are shorter than the model's unit where it has fractional times. */
export function verify(model: Model, options: VerifyOptions = {}): VerifyResult {
  const steps = stepsPerUnit(model);
  if (steps.equals(1) || !(SCHEDULE.key in model)) return verifyWhole(model, options);
  const result = verifyWhole(inWholeSteps(model), options);
  return result.status === "ok" ? { ...result, step: toRatio(steps.inverse()) } : result;
}

function verifyWhole(given: Model, options: VerifyOptions): VerifyResult {
  if (!options.expand) singleRateNet(withWholeTimes(given));
  const timed = prepareTimed(given);
  if (timed.status !== "consistent" && !isSingleRate(given)) return { ...timed, valid: false };
  const { model } = expandToSingleRate(given);
  const schedule = readSection(model, SCHEDULE);
  const table = schedule && new FiringTimes(model, singleRateNet(model), schedule);
  const comparison = compare(model);
  if (!table && !comparison)
    throw new Refusal(
      "invalid-model",
      "There is nothing to verify: the model has neither a schedule nor a transformed graph.",
    );
  if (timed.status !== "consistent") return { ...timed, valid: false };

  const { violation, ...explanation } = comparison ?? {};
  const findings = table && verifySchedule(table, options);
  const violations = [...(findings?.violations ?? []), ...(violation ? [violation] : [])];
  const counts = Object.fromEntries(
    VIOLATION_KINDS.map((kind) => [kind, violations.filter((item) => item.kind === kind).length]),
  );
  const valid = (findings?.valid ?? true) && !violation;
  return { status: "ok", ...findings, valid, counts, violations, ...explanation };
}
