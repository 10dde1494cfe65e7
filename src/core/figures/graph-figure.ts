// The figure of a graph, and its forms for a narrow column: arranged anew, with names only, or as an overview.
import { textNotesOf } from "../model/canvas-edits";
import { bundledView } from "../model/channel-bundles";
import { type Channel, type Elements, isSelfLoop, type Model, NOTHING } from "../model/model";
import { withSection } from "../model/section";
import { NOTES } from "../model/sections/notes";
import { collapsedView } from "../model/subsystems";
import type { Annotations } from "./graph-drawing";
import { noteShapes } from "./graph-frames";
import { actorShapes } from "./graph-routes";
import { type GraphLook, graphShapes, MARGIN } from "./graph-shapes";
import { boundsOf, type Size } from "./plane";
import type { Figure } from "./shapes";

/** In pixels, about the height of a page's text. */
const TALLEST_COLUMN = 1000;
/** The layout is content with a graph that has to shrink by a quarter, and a column is not. So it is told of less room. */
const ROOM_TOLD = 0.8;
const LEAST_ACTORS_FOR_OVERVIEW = 12;

/** A note's place means nothing once the actors have been arranged anew. */
function withNotesBelow(model: Model): Model {
  const shapes = noteShapes(model);
  if (shapes.length === 0) return model;
  const { x, y, height } = boundsOf(actorShapes(collapsedView(model).model));
  let bottom = y + height / 2 + 48;
  const notes = textNotesOf(model).map((note, index) => {
    bottom += shapes[index].height + 8;
    return { ...note, position: { x, y: bottom - shapes[index].height / 2 } };
  });
  return withSection(model, NOTES, notes);
}

function framesFor(width: number): Size[] {
  const height = Math.min(TALLEST_COLUMN, 2.2 * width);
  return [{ width: ROOM_TOLD * (width - 2 * MARGIN), height: ROOM_TOLD * height }];
}

/** Nothing that would be written takes room. Tokens stay, since they show where a cycle starts. */
function withoutNumbers(model: Model): Model {
  const bare = ({ id, from, to, tokens, bends }: Channel): Channel => ({
    id,
    from,
    to,
    tokens,
    bends,
    produce: 1,
    consume: 1,
    tokenSize: 1,
  });
  return {
    ...model,
    actors: model.actors.map(({ id, position }) => ({ id, position, time: 0, autoConcurrency: true })),
    channels: model.channels.filter((channel) => !isSelfLoop(channel)).map(bare),
  };
}

function arrangeable(model: Model, look: GraphLook): Figure {
  const atWidth = async (leastWidth: number): Promise<Figure> => {
    const { rearranged } = await import("./auto-layout");
    const arranged = withNotesBelow(rearranged(model, framesFor(leastWidth)));
    return graphShapes(arranged, bundledView(arranged), { ...look, leastWidth });
  };
  return { ...graphShapes(model, bundledView(model), look), atWidth };
}

async function overviewFigure(model: Model, look: GraphLook, leastWidth?: number): Promise<Figure> {
  const [{ autoLayout }, { inOverview, overviewOf }] = await Promise.all([
    import("./auto-layout"),
    import("../model/overview"),
  ]);
  const frames = leastWidth === undefined ? undefined : framesFor(leastWidth);
  const grouped = inOverview(model, await overviewOf(model, (boxes) => autoLayout(boxes, frames)));
  return {
    ...graphShapes(grouped, bundledView(grouped, true), { ...look, leastWidth }),
    atWidth: (width) => overviewFigure(model, look, width),
  };
}

/** The graph as the canvas draws it. Its actors must have positions. */
export function graphFigure(model: Model, annotations: Annotations = {}, lit: Elements = NOTHING): Figure {
  const look = { annotations, lit };
  const simpler = {
    names: () => arrangeable(withoutNumbers(model), { annotations: {}, lit, hasNamesOnly: true }),
    ...(model.actors.length >= LEAST_ACTORS_FOR_OVERVIEW && { overview: () => overviewFigure(model, look) }),
  };
  return { ...arrangeable(model, look), simpler };
}
