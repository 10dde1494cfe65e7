// Showing only a part of the graph. It is a way of looking, and changes nothing in the document.
import { create } from "zustand";
import { extract, moveActors, withoutBends } from "../core/model/edits";
import { type ById, type Elements, isSelfLoop, type Model, type Point } from "../core/model/model";
import type { Subsystem } from "../core/model/sections/subsystems";
import { counted, listed } from "../core/text/counts";
import { currentModel, useDocument } from "./document";
import { isDrawable, positionsFor, whileBusy } from "./opening";
import { runIn, useResults } from "./results";
import { useRules } from "./rules";
import { useSelection } from "./selection";
import { requestFit, useWorkspace } from "./workspace";

export interface IsolatedPart {
  readonly kind: "critical" | "neighbours" | "overview";
  readonly caption: string;
  readonly elements: Elements;
  /** In a large graph the part's actors stand far apart, so they are drawn together for the moment. */
  readonly positions?: ById<Point>;
  /** The boxes of an overview, which stand in for the document's own subsystems. */
  readonly subsystems?: readonly Subsystem[];
  /** The overview that this part is a box or a line of. */
  readonly outer?: IsolatedPart;
}

export const useIsolation = create<{ readonly part?: IsolatedPart }>(() => ({}));

const MOST_ACTORS_LEFT_IN_PLACE = 24;

/** Self-loops stay, since without them an actor would seem free to overlap itself. */
export function isolatedModel(
  model: Model,
  { elements, positions, subsystems = [] }: Omit<IsolatedPart, "kind" | "caption">,
): Model {
  const shown = new Set(elements.channels);
  const part = extract(model, elements.actors);

  const isolated = {
    ...model,
    ...part,
    channels: part.channels.filter((channel) => shown.has(channel.id) || isSelfLoop(channel)),
    subsystems,
    notes: [],
  };
  return positions ? moveActors(withoutBends(isolated), positions) : isolated;
}

/** The latest request, so that a slow layout cannot overtake a later one. */
let wanted: IsolatedPart | undefined;

/** A part that is already arranged. */
export function showPart(part: IsolatedPart): void {
  wanted = part;
  useIsolation.setState({ part });
  requestFit();
}

async function drawnTogether(model: Model, part: IsolatedPart): Promise<IsolatedPart> {
  const isolated = isolatedModel(model, part);
  if (!isDrawable(isolated)) throw new Error("It is itself too large to draw.");
  return model.actors.length > MOST_ACTORS_LEFT_IN_PLACE ? { ...part, positions: await positionsFor(isolated) } : part;
}

export function isolate(part: IsolatedPart, arrange = drawnTogether): Promise<void> {
  wanted = part;
  return whileBusy("Arranging", "Could not show that part", async () => {
    const arranged = await arrange(currentModel(), part);
    if (wanted !== part) return;
    useIsolation.setState({ part: arranged });
    requestFit();
  });
}

/** Without a `box`, of the whole graph. With one, of what that box of the present overview holds. */
export function showOverview(box?: Subsystem): Promise<void> {
  return whileBusy("Arranging", "Could not make the overview", async () => (await import("./overview")).show(box));
}

/** Back to the overview that the part was opened from, or else to the whole graph. */
export function leavePart(): void {
  const outer = useIsolation.getState().part?.outer;
  if (outer) showPart(outer);
  else showAll();
}

export function showAll(): void {
  wanted = undefined;
  if (!useIsolation.getState().part) return;
  useIsolation.setState({ part: undefined });
  const { actors } = useSelection.getState().selected;
  if (actors.length > 0 && currentModel().actors.length > MOST_ACTORS_LEFT_IN_PLACE) requestFit(actors);
  else useWorkspace.setState({ fitRequest: { isOpening: true } });
}

/** The actors given, and those at the ends of the channels given. */
export function actorsAt(model: Model, { actors, channels }: Elements): string[] {
  const chosen = new Set(channels);
  const ends = model.channels.filter(({ id }) => chosen.has(id)).flatMap(({ from, to }) => [from, to]);
  const all = new Set([...actors, ...ends]);
  return model.actors.map(({ id }) => id).filter((id) => all.has(id));
}

export function showNeighbours(of: Elements): Promise<void> {
  const model = currentModel();
  const centre = new Set(actorsAt(model, of));
  const channels = model.channels.filter(({ from, to }) => centre.has(from) || centre.has(to)).map(({ id }) => id);
  return isolate({
    kind: "neighbours",
    caption: `Only ${listed([...centre], 2)} and the neighbours`,
    elements: { actors: actorsAt(model, { actors: [...centre], channels }), channels },
  });
}

/** The channels of one line, each by itself. */
export function showChannels(channels: readonly string[]): Promise<void> {
  const { part } = useIsolation.getState();
  return isolate({
    kind: "neighbours",
    caption: `Only ${counted(channels.length, "channel")}`,
    elements: { actors: actorsAt(currentModel(), { actors: [], channels }), channels },
    outer: part?.kind === "overview" ? part : undefined,
  });
}

/** The critical cycles, or the cycle to blame for a fault. Nothing where there is none, or an exercise hides it. */
export function criticalPart(): IsolatedPart | undefined {
  const result = runIn(useResults.getState(), "throughput")?.answer?.result;
  if (!result || result.status === "unknown" || useRules.getState().hidden.includes("cause")) return undefined;
  const cycle = result.status === "ok" ? result.critical : result.cycle;
  const actors = actorsAt(currentModel(), cycle);
  const caption = result.status === "ok" ? "Only the critical cycle" : "Only the cycle to blame";
  return actors.length > 0 ? { kind: "critical", caption, elements: { actors, channels: cycle.channels } } : undefined;
}

export function showCriticalCycle(): void {
  const part = criticalPart();
  if (part) void isolate(part);
  else showAll();
}

// An edit that moves the bottleneck shows the new one.
useResults.subscribe(() => {
  if (wanted?.kind === "critical" && JSON.stringify(criticalPart()) !== JSON.stringify(wanted)) showCriticalCycle();
});

// An element that is added, removed or renamed would go unseen.
useDocument.subscribe(({ id, model }, earlier) => {
  if (!wanted) return;
  const outline = ({ actors, channels }: Model): string =>
    JSON.stringify([actors.map((actor) => actor.id), channels.map((one) => [one.id, one.from, one.to])]);
  if (id !== earlier.id || outline(model) !== outline(earlier.model)) showAll();
});
