// The few figures by which one design is compared with another, each from the analysis that answers for it.
import { type Fault, isFault } from "../../../graph/faults";
import { endsOf } from "../../../model/ends";
import { attempt, Refusal } from "../../../model/errors";
import { type Elements, hasPaces, listOf, lookUp, type Model } from "../../../model/model";
import { fraction, INFINITY, type Ratio, toFraction, ZERO } from "../../../model/ratio";
import { isLate, unlessInterrupted } from "../../../search/budget";
import { type Provenance, provenance } from "../../../search/provenance";
import { bind } from "../../mapping";
import { hasTokenSizes, leastStorageFor, shownSize } from "../../storage";
import { checkPaces, latency, type PaceCheck, type Throughput, throughput, whatVerdictMeans } from "../../throughput";
import { FIGURE_NAMES, type FigureName, type FigureValues } from "./figures";

export interface KeyFigures extends FigureValues, Provenance<"analyses"> {
  readonly status: "ok";
  /** Only with paces. */
  readonly keepsPace?: boolean;
  readonly critical: Elements;
  /** Why a figure that was asked for is absent. */
  readonly missing: Readonly<Partial<Record<FigureName, string>>>;
  /** The figures that are reached, but not proved least. */
  readonly unproved: readonly FigureName[];
}

/** What every figure starts from. */
interface Design {
  readonly model: Model;
  readonly speed: Throughput;
  readonly paces?: PaceCheck;
}

type Found = FigureValues & { readonly isProved?: boolean };

const NO_TIME = "Time ran out.";
const absent = (reason: string): Refusal => new Refusal("not-applicable", reason);

/** A figure for the paces has no value where they cannot be kept. */
function refuseUnkept({ model, paces }: Design, ignoresRoom = false): void {
  if (!paces || paces.status === "ok" || (ignoresRoom && paces.status === "late" && paces.lacksOnlyRoom)) return;
  throw absent(whatVerdictMeans(model, paces));
}

function rate({ model, speed }: Design): Found {
  const perSecond = lookUp(speed.perSecond, endsOf(model)?.output ?? "");
  if (perSecond === undefined) throw absent("The graph has no unit of time that converts to seconds.");
  if (perSecond === INFINITY) throw absent("Nothing limits the rate.");
  return { rate: perSecond };
}

function storage(design: Design): Found {
  refuseUnkept(design, true);
  const weighted = hasTokenSizes(design.model);
  const least = leastStorageFor(design.model, undefined, { weighted });
  if (least.status !== "ok") throw absent(least.status === "unknown" ? NO_TIME : "No capacities reach full speed.");
  const size = shownSize(least.size, least.sizeUnit);
  return { storage: size, storageUnit: weighted ? "bytes" : "tokens", isProved: least.proved };
}

function delay(design: Design): Found {
  refuseUnkept(design);
  if (design.paces?.status === "ok" && design.paces.delay) return { delay: design.paces.delay.time };
  const ends = endsOf(design.model);
  const measured = ends && latency(design.model, { from: ends.input, to: ends.output });
  if (measured?.status !== "ok") throw absent("The graph has no input and output.");
  if (measured.steady === INFINITY) throw absent(`${measured.from} runs ever further ahead. Give it a pace.`);
  return { delay: measured.steady };
}

/** No fewer cores can do the work of an iteration within the period. */
function coresForLoad({ model, speed }: Design, period: Ratio): number {
  const loads = model.actors.map(({ id, time }) => {
    const phases = listOf(time);
    const work = phases.reduce((total, phase) => total.add(toFraction(phase)), ZERO);
    return work.mul(fraction(lookUp(speed.repetition, id) ?? 0, phases.length));
  });
  const heavy = loads.findIndex((load) => load.gt(toFraction(period)));
  if (heavy >= 0) throw absent(`One core is too slow for ${model.actors[heavy].id}.`);
  const total = loads.reduce((sum, load) => sum.add(load), ZERO);
  return total.n === 0n ? 1 : total.div(toFraction(period)).ceil().valueOf();
}

function cores(design: Design): Found {
  refuseUnkept(design);
  const { model, speed } = design;
  const target = toFraction(speed.period);
  let isProved = true;
  for (let processors = coresForLoad(design, speed.period); processors <= model.actors.length; processors++) {
    if (isLate()) throw absent(NO_TIME);
    const bound = bind(model, { processors, quick: true });
    if (bound.status !== "ok") break;
    if (toFraction(bound.period).lte(target)) return { cores: processors, isProved };
    isProved &&= toFraction(bound.lowerBound).gt(target);
  }
  throw absent("No binding of whole actors was found that keeps the period.");
}

const FINDERS: Readonly<Record<FigureName, (design: Design) => Found>> = {
  period: ({ speed }) => ({ period: speed.period }),
  rate,
  storage,
  delay,
  cores,
};

/** The quick ones first, so that a search cannot use up their time. */
const ORDER: readonly FigureName[] = ["period", "rate", "delay", "cores", "storage"];

export function keyFigures(
  model: Model,
  { watch = FIGURE_NAMES }: { readonly watch?: readonly string[] } = {},
): KeyFigures | Fault {
  const unknown = watch.find((name) => !ORDER.some((figure) => figure === name));
  if (unknown !== undefined)
    throw new Refusal("invalid-option", `There is no figure "${unknown}". Choose from ${FIGURE_NAMES.join(", ")}.`);
  const speed = throughput(model);
  if (isFault(speed)) return speed;
  const paces = hasPaces(model) ? checkPaces(model) : undefined;
  if (paces && isFault(paces)) return paces;

  const missing: Partial<Record<FigureName, string>> = {};
  const unproved: FigureName[] = [];
  let values: FigureValues = {};
  for (const figure of ORDER.filter((name) => watch.includes(name))) {
    const found = unlessInterrupted(() => attempt(() => FINDERS[figure]({ model, speed, paces }))) ?? absent(NO_TIME);
    if (found instanceof Refusal) missing[figure] = found.message;
    else {
      const { isProved = true, ...value } = found;
      values = { ...values, ...value };
      if (!isProved) unproved.push(figure);
    }
  }
  const isCutShort = isLate() && (unproved.length > 0 || Object.values(missing).includes(NO_TIME));
  return {
    status: "ok",
    ...values,
    ...(paces && { keepsPace: paces.status === "ok" }),
    critical: { actors: speed.critical.actors, channels: speed.critical.channels },
    missing,
    unproved,
    ...provenance("analyses", isCutShort && "time-limit"),
  };
}
