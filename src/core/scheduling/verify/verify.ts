// Is this schedule, or this retimed and unfolded graph, correct? If not, where does it go wrong?
import { sum } from "../../graph/integers";
import { expandToSingleRate, isSingleRate, singleRateNet, withWholeTimes } from "../../graph/single-rate";
import { confirm, Refusal } from "../../model/errors";
import { type ById, byId, type Model } from "../../model/model";
import { fraction, type Ratio, toRatio } from "../../model/ratio";
import { readSection } from "../../model/section";
import type { Fault } from "../../throughput/faults";
import { prepareTimed } from "../../throughput/timing";
import { outlineAgainst } from "../lineage";
import { ORIGINAL, SCHEDULE, TRANSFORMED } from "../sections";
import { earlyStarts, findRetiming, needsOf, overlaps } from "./direct";
import { type PetriSearch, searchMarkings } from "./petri";
import { Timetable } from "./timetable";
import { type Comparison, compareGraphs } from "./transformed";
import { VIOLATION_KINDS, type Violation } from "./violations";

export const VERIFY_METHODS = ["direct", "petri", "petri-tree"] as const;
export type VerifyMethod = (typeof VERIFY_METHODS)[number];

export interface VerifyOptions {
  readonly method?: VerifyMethod;
  readonly retime?: boolean;
  readonly expand?: boolean;
}

interface Findings {
  readonly violations: readonly Violation[];
  readonly iterationPeriod?: Ratio;
  readonly retiming?: ById<number>;
  readonly search?: PetriSearch;
}

export interface Verified extends Findings, Omit<Comparison, "violation"> {
  readonly status: "ok";
  readonly valid: boolean;
  readonly counts: ById<number>;
}

export type VerifyResult = Verified | (Fault & { readonly valid: false });

function verifySchedule(table: Timetable, { method = "direct", retime = false }: VerifyOptions): Findings {
  const { model, net, schedule } = table;
  const iterationPeriod = toRatio(fraction(schedule.period, schedule.unfolding));
  if (table.miscounts.length > 0) return { iterationPeriod, violations: table.miscounts };

  const retimable = retime ? net.arcs.filter(({ kind }) => kind !== "turn") : [];
  const needs = retime ? needsOf(table, retimable) : [];
  const found = findRetiming(model, retimable, needs);
  const late = [
    ...(Array.isArray(found) ? [] : [found]),
    ...earlyStarts(table, retime ? net.arcs.filter(({ kind }) => kind === "turn") : net.arcs),
  ];
  const clashes = overlaps(table);
  const search = method === "direct" ? undefined : searchMarkings(table, sum(needs), method === "petri");
  if (search?.complete) {
    const { completion, precedence, nonPreemption } = search.properties;
    const agrees = completion && precedence === (late.length === 0) && nonPreemption === (clashes.length === 0);
    confirm(agrees, "the model checker and the direct method agree");
  }

  const firings = retime && Array.isArray(found) ? (search?.solution ?? found) : undefined;
  if (firings) {
    const retimed = retimable.map((arc) => ({ ...arc, tokens: arc.tokens + firings[arc.from] - firings[arc.to] }));
    const holds = retimed.every(({ tokens }) => tokens >= 0) && earlyStarts(table, retimed).length === 0;
    confirm(holds, "the retiming satisfies every channel");
  }
  const retiming = firings && byId(model.actors, (actor) => firings[actor]);
  return { iterationPeriod, violations: [...late, ...clashes], retiming, search };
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

export function verify(given: Model, options: VerifyOptions = {}): VerifyResult {
  if (!options.expand) singleRateNet(withWholeTimes(given));
  const timed = prepareTimed(given);
  if (timed.status !== "consistent" && !isSingleRate(given)) return { ...timed, valid: false };
  const { model } = expandToSingleRate(given);
  const schedule = readSection(model, SCHEDULE);
  const table = schedule && new Timetable(model, singleRateNet(model), schedule);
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
  return { status: "ok", valid: violations.length === 0, counts, ...findings, violations, ...explanation };
}
