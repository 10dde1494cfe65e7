// What the vertical axis of the curve measures. Where times convert to seconds it is a rate in hertz: that of the last
// paced actor, or else that of iterations.
import { prepare, repetitionOf } from "../../../graph/faults";
import { pacedActors } from "../../../graph/paces";
import { lookUp, type Model } from "../../../model/model";
import { displayName } from "../../../model/names";
import { approximate, decimalText, type Ratio } from "../../../model/ratio";
import { secondsIn, unitsOf } from "../../../model/units";
import { rateText } from "../../../text/quantities";
import type { Front } from "./pareto";

export interface ThroughputAxis {
  readonly title: string;
  readonly heightOf: (period: Ratio) => number;
  /** In the model's unit. */
  readonly periodAt: (height: number) => number;
  /** "44.1 kHz at dac", or "0.25". */
  readonly textOf: (period: Ratio) => string;
  readonly isInHertz: boolean;
}

const PREFIXES = ["", "k", "M", "G"];

function pacedFirings(model: Model): { actor: string; firings: number } | undefined {
  const actor = pacedActors(model).at(-1);
  const graph = actor === undefined ? undefined : prepare(model);
  if (actor === undefined || graph?.status !== "consistent") return undefined;
  return { actor: displayName(actor), firings: lookUp(repetitionOf(graph), actor) ?? 1 };
}

export function throughputAxis({ unboundedPeriod, points }: Front, model?: Model): ThroughputAxis {
  const units = model ? unitsOf(model) : {};
  const seconds = secondsIn(units)?.valueOf();
  if (!model || seconds === undefined) {
    return {
      title: units.time ? "Throughput (per cycle)" : "Throughput",
      heightOf: (period) => 1 / approximate(period),
      periodAt: (height) => 1 / height,
      textOf: (period) => decimalText(1 / approximate(period)),
      isInHertz: false,
    };
  }
  const paced = pacedFirings(model);
  const hertzOf = (period: Ratio): number => (paced?.firings ?? 1) / (approximate(period) * seconds);
  const fastest = hertzOf(unboundedPeriod === "0" ? (points.at(0)?.period ?? "1") : unboundedPeriod);
  const thousands = Math.max(0, Math.min(PREFIXES.length - 1, Math.floor(Math.log10(fastest) / 3)));
  const unit = `${PREFIXES[thousands]}Hz`;
  return {
    title: paced ? `Rate at ${paced.actor} (${unit})` : `Throughput (${unit})`,
    heightOf: (period) => hertzOf(period) / 1000 ** thousands,
    periodAt: (height) => hertzOf("1") / (height * 1000 ** thousands),
    textOf: (period) =>
      period === "0" ? "∞" : `${rateText(String(hertzOf(period)))}${paced ? ` at ${paced.actor}` : ""}`,
    isInHertz: true,
  };
}
