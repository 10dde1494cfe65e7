// A large graph as a few boxes with counted lines between them. It is made for drawing, and is never the document.
import { communities } from "../graph/communities";
import { bundledView } from "./channel-bundles";
import { moveActors, withoutBends } from "./edits";
import { type ById, byId, isSelfLoop, lookUp, type Model, type Point } from "./model";
import { Names } from "./names";
import { withSection } from "./section";
import { NOTES } from "./sections/notes";
import { type Subsystem, SUBSYSTEMS } from "./sections/subsystems";
import { subsystemsOf } from "./subsystems";

const MOST_BOXES = 12;
const MOST_LINKED_PAIRS = 16;
/** The author's own subsystems mean more than any that are found, so they may be more. */
const MOST_OWN_BOXES = 24;

const stemOf = (id: string): string => id.replace(/[\s_.-]?\d{1,9}$/, "");

function tally(items: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/**
 * Actors that have many channels among them, and few to others. A group is named after an actor that has many neighbours,
 * and few namesakes in other groups. The number at the end of that name is left out, unless it alone tells most actors apart.
 */
export function subsystemsByConnections({ actors, channels }: Model): Subsystem[] {
  const indexOf = new Map(actors.map(({ id }, index) => [id, index]));
  const edges = channels
    .filter((channel) => !isSelfLoop(channel))
    .map(({ from, to }) => ({ from: indexOf.get(from) ?? 0, to: indexOf.get(to) ?? 0 }));
  const neighbours = actors.map(() => new Set<number>());
  for (const { from, to } of edges) {
    neighbours[from].add(to);
    neighbours[to].add(from);
  }
  const stems = actors.map(({ id }) => stemOf(id));
  const namesakes = tally(stems);
  const groups = communities(actors.length, edges, MOST_BOXES, MOST_LINKED_PAIRS).filter(({ length }) => length > 1);
  const titles = groups.map((group) => {
    const inside = tally(group.map((actor) => stems[actor]));
    const score = (actor: number): number =>
      (neighbours[actor].size * (inside.get(stems[actor]) ?? 0)) / (namesakes.get(stems[actor]) ?? 1);
    const hub = group.reduce((best, actor) => (score(actor) > score(best) ? actor : best));
    const stem = stems[hub];
    const isTelling = stem !== "" && !indexOf.has(stem) && 2 * (namesakes.get(stem) ?? 0) <= actors.length;
    return isTelling ? stem : `Around ${actors[hub].id}`;
  });
  const [names, uses] = [new Names(indexOf.keys()), tally(titles)];
  return groups.map((group, index) => {
    const title = titles[index];
    const number = titles.slice(0, index + 1).filter((other) => other === title).length;
    const id = names.claim(uses.get(title) === 1 ? title : `${title} ${number}`, " ");
    return { id, actors: group.map((actor) => actors[actor].id) };
  });
}

/** The outermost of those that divide the graph, if they leave few enough boxes. */
function ownSubsystems(model: Model): Subsystem[] | undefined {
  const dividing = subsystemsOf(model).filter(({ allActors }) => allActors.length < model.actors.length);
  const ids = new Set<string | undefined>(dividing.map(({ id }) => id));
  const outer = dividing.filter(({ parent }) => !ids.has(parent));
  const boxes = outer.reduce((count, { allActors }) => count - allActors.length + 1, model.actors.length);
  if (outer.length === 0 || boxes > MOST_OWN_BOXES) return undefined;
  return outer.map(({ id, allActors }) => ({ id, actors: allActors }));
}

export interface Overview {
  /** All are collapsed. */
  readonly subsystems: readonly Subsystem[];
  /** Each actor stands at the middle of its box. */
  readonly positions: ById<Point>;
}

/** `layOut` gives positions to the graph of the boxes. */
export async function overviewOf(
  model: Model,
  layOut: (boxes: Model) => ById<Point> | Promise<ById<Point>>,
): Promise<Overview> {
  const subsystems = (ownSubsystems(model) ?? subsystemsByConnections(model)).map((own) => ({
    ...own,
    collapsed: true,
  }));
  const { model: boxes, boxOf } = bundledView(withSection(model, SUBSYSTEMS, subsystems), true);
  const placed = await layOut(boxes);
  const positionOf = (id: string): Point => lookUp(placed, boxOf.get(id) ?? id) ?? { x: 0, y: 0 };
  return { subsystems, positions: byId(model.actors, (actor) => positionOf(model.actors[actor].id)) };
}

export const inOverview = (model: Model, { subsystems, positions }: Overview): Model =>
  withSection(withSection(moveActors(withoutBends(model), positions), SUBSYSTEMS, subsystems), NOTES, undefined);
