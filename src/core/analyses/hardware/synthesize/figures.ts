// One period of a design, with a row for each unit bought.
import type { Figure } from "../../../figures/shapes";
import { timelineFigure } from "../../../figures/timeline";
import { modulo } from "../../../graph/integers";
import { gathered } from "../../../graph/lists";
import { lookUp, type Model } from "../../../model/model";
import { peekSection } from "../../../model/section";
import { unitsOf } from "../../../model/units";
import { type Bar, type UnitTimeline, unitTimeline } from "../unit-chart";
import { PLATFORM } from "../../../model/sections/hardware";
import type { BuiltActor, NoSynthesis, Synthesis } from "./result";
import type { ComparedDesign } from "./sentences";

type Task = BuiltActor & { readonly id: string };

export const periodOf = ({ question }: Synthesis): number => question.period ?? question.deadline ?? 1;

function unitBars(tasks: readonly Task[], period: number, reconfigure: number): Bar[] {
  const working = tasks
    .filter(({ start, end }) => end > start)
    .toSorted((one, other) => (one.start % period) - (other.start % period));
  const reloads = working.flatMap(({ id, implementation, start }, place): Bar[] => {
    if (reconfigure === 0 || working.at(place - 1)?.implementation === implementation) return [];
    const from = modulo(start - reconfigure, period);
    const description = [`Loading ${implementation}`, `${reconfigure} before ${id} starts`];
    // A reload for the first task of a period may begin in the period before.
    return [from, from - period]
      .map((begin) => ({
        actor: id,
        start: Math.max(0, begin),
        end: Math.min(period, begin + reconfigure),
        description,
      }))
      .filter((bar) => bar.end > bar.start);
  });
  const bars = tasks.map(({ id, implementation, start, end }): Bar => {
    const stage = Math.floor(start / period);
    const description = [`${id} as ${implementation}`, `Stage ${stage + 1}, from ${start} to ${end}`];
    return { actor: id, start: start - stage * period, end: end - stage * period, colour: stage, description };
  });
  return [...bars, ...reloads];
}

/**
 * `merged`, from 0 to 1, is the share of the actors that are drawn on their shared units. The others are drawn on their
 * own units, as in the selection, so that the view can animate the step from one to the other.
 */
export function synthesisChart(model: Model, result: Synthesis, merged = 1): UnitTimeline {
  const period = periodOf(result);
  const resources = peekSection(model, PLATFORM)?.resources ?? [];
  const ids = Object.keys(result.design.actors);
  const places = ids.flatMap((id, index) => {
    const isMerged = index < Math.round(merged * ids.length);
    const built = lookUp((isMerged ? result.design : result.selection).actors, id);
    if (!built) return [];
    const resource = resources.findIndex((other) => other.id === built.resource);
    const rank = 2 * (resource < 0 ? resources.length : resource) + Number(!isMerged);
    const units =
      resource < 0
        ? [{ unit: index, label: id }]
        : built.units.map((unit) => ({ unit, label: `${built.resource} ${unit}` }));
    return units.map(({ unit, label }) => ({
      rank,
      unit,
      label,
      task: { ...built, id },
      reconfigure: resources[resource]?.reconfigure ?? 0,
    }));
  });
  const rows = gathered(
    places
      .toSorted((one, other) => one.rank - other.rank || one.unit - other.unit)
      .map((place) => [`${place.rank} ${place.unit}`, place]),
  );
  return unitTimeline(
    rows.map(([, own]) => [
      own[0].label,
      unitBars(
        own.map(({ task }) => task),
        period,
        own[0].reconfigure,
      ),
    ]),
    period,
    unitsOf(model),
  );
}

/** Draws one of a result's designs, if it has that one. */
export const synthesisFigure =
  (key: ComparedDesign["key"]) =>
  (result: Synthesis | NoSynthesis, model: Model): Figure | undefined => {
    if (result.status !== "ok") return undefined;
    const design = result[key];
    if (!design) return undefined;
    const { rows, execution } = synthesisChart(model, { ...result, design });
    return timelineFigure(rows, execution);
  };
