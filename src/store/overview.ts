// A large graph as a few boxes, each of which can be looked into. Like any part shown alone, it changes no document.
import { bundledView } from "../core/model/channel-bundles";
import { isSelfLoop, type Model, NOTHING } from "../core/model/model";
import { overviewOf, subsystemsByConnections } from "../core/model/overview";
import { peekSection, withSection } from "../core/model/section";
import { type Subsystem, SUBSYSTEMS } from "../core/model/sections/subsystems";
import { counted } from "../core/text/counts";
import { groupAs } from "./canvas-commands";
import { currentModel, useDocument } from "./document";
import { type IsolatedPart, isolate, isolatedModel, showPart, useIsolation } from "./isolation";
import { positionsFor } from "./opening";
import { hover, select } from "./selection";
import { remembered } from "./workspace";

/** A part with no more actors and lines than this is shown actor by actor. */
const PLAIN = { actors: 16, lines: 30 };

function partFor(model: Model, box?: Subsystem, outer?: IsolatedPart): IsolatedPart {
  const actors = box?.actors ?? model.actors.map(({ id }) => id);
  const caption = `${box?.id ?? "Overview"}: ${counted(actors.length, "actor")}`;
  return { kind: "overview", caption, outer, elements: { actors, channels: model.channels.map(({ id }) => id) } };
}

async function arranged(model: Model, part: IsolatedPart): Promise<IsolatedPart> {
  const isolated = isolatedModel(model, part);
  const { model: shown } = bundledView(isolated, true);
  const lines = shown.channels.filter((channel) => !isSelfLoop(channel)).length;
  if (shown.actors.length <= 2 || (shown.actors.length <= PLAIN.actors && lines <= PLAIN.lines))
    return { ...part, positions: await positionsFor(shown) };
  const withOwn = withSection(isolated, SUBSYSTEMS, peekSection(model, SUBSYSTEMS));
  return { ...part, ...(await overviewOf(withOwn, positionsFor)) };
}

export function show(box?: Subsystem): Promise<void> {
  // The box was selected to open it, and inside it everything would be.
  if (box) {
    select(NOTHING);
    hover(NOTHING);
  }
  return isolate(partFor(currentModel(), box, box && useIsolation.getState().part), arranged);
}

/** Made before the graph opens, so that the whole is never drawn in between. Call what it returns once the graph is open. */
export async function prepareOverview(model: Model): Promise<() => void> {
  const part = await arranged(model, partFor(model));
  return () => showPart(part);
}

export const groupByConnections = (): Promise<void> => groupAs(subsystemsByConnections(currentModel()));

// A reload comes back to the overview.
useIsolation.subscribe(({ part }) =>
  remembered("sessionStorage", "overview", part?.kind === "overview" ? useDocument.getState().id : ""),
);
