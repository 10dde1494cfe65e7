// The parts of a drawn graph: the box of each actor, and the form that a channel's curve takes.
import {
  type Actor,
  isSelfLoop,
  type Model,
  onlyBansOverlap,
  overlapsItself,
  paceOf,
  type Point,
} from "../model/model";
import { unitsOf } from "../model/units";
import { timeCaption } from "./graph-captions";
import { type Box, boxAt } from "./plane";
import { nameWidth, shortened, textWidth } from "./text";

export const NAME_SIZE = 15;
export const TIME_SIZE = 13;
export const MARK_SIZE = 12;
/** The mark, an arrow that runs in a circle, as path data to stroke. It fills a square of `MARK_SIZE` from the origin. */
export const MARK_OUTLINE = "M10.2 7.2A4.3 4.3 0 1 1 9.4 3.5M10 0.9L9.8 3.9L6.8 3.7";

export interface ActorShape extends Box {
  readonly id: string;
  readonly name: string;
  /** With its unit, and the pace if there is one. */
  readonly time: string;
  /** Whether it carries the mark of an actor that does not overlap itself. */
  readonly hasMark: boolean;
  /** The self-loop that the mark stands for. */
  readonly markedLoop?: string;
}

export interface Route {
  readonly id: string;
  readonly from: ActorShape;
  readonly to: ActorShape;
  /** A self-loop that shows as the mark on its actor. Its path runs round that mark, and is not drawn. */
  readonly isMark?: boolean;
  /** How many channels it stands for, if it is a bundle. */
  readonly bundleSize?: number;
  /** A bundle with channels in both directions. */
  readonly isTwoWay?: boolean;
  /** One of the long channels of a dense graph, which are drawn faintly so that the near ones can be followed. */
  readonly isFaint?: boolean;
  /** The control points of one or more quadratic curves, which meet midway between them. A self-loop has two. */
  readonly controls: readonly Point[];
  /** Points along the curve, from end to end. */
  readonly path: readonly Point[];
}

const ACTOR_HEIGHT = 44;
export const LOOP_PITCH = 16;

/** One for each actor, in the model's order. */
export function actorShapes(model: Model): ActorShape[] {
  const units = unitsOf(model);
  const [loops, marked] = [new Map<string, number>(), new Map<string, string>()];
  for (const channel of model.channels.filter(isSelfLoop)) {
    if (!marked.has(channel.from) && onlyBansOverlap(model, channel)) marked.set(channel.from, channel.id);
    else loops.set(channel.from, (loops.get(channel.from) ?? 0) + 1);
  }
  return model.actors.map((actor: Actor) => {
    const { id, position } = actor;
    const [name, time, markedLoop] = [shortened(id, 26), timeCaption(model, actor, units), marked.get(id)];
    // A paced actor ends before its next start, so the mark would say nothing.
    const hasMark = markedLoop !== undefined || (!overlapsItself(model, actor) && paceOf(model, actor) === undefined);
    const width = Math.max(
      64,
      nameWidth(name, NAME_SIZE) + 18,
      textWidth(time, TIME_SIZE) + (hasMark ? 2 * MARK_SIZE + 14 : 18),
      36 + 2 * LOOP_PITCH * Math.ceil((loops.get(id) ?? 0) / 2),
    );
    const { x, y } = position ?? { x: 0, y: 0 };
    return { id, name, time, hasMark, markedLoop, x, y, width: Math.ceil(width), height: ACTOR_HEIGHT };
  });
}

/** Where an actor that does not overlap itself has its mark: inside, at the end of the line with its time. */
export const markOn = ({ x, y, width }: ActorShape): Box =>
  boxAt({ x: x + width / 2 - MARK_SIZE / 2 - 5, y: y + 11 }, MARK_SIZE);

/** How much thicker than a single channel a line is drawn. */
export const extraWidth = ({ bundleSize = 1 }: Route): number => Math.min(2, 0.4 * Math.log2(bundleSize));
