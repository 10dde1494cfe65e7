// Where the frames of open subsystems and the text notes stand.
import { FRAME_PADDING, FRAME_TITLE_HEIGHT } from "../../core/figures/graph-frames";
import type { ActorShape } from "../../core/figures/graph-routes";
import { type Box, boundsOf, boxAt } from "../../core/figures/plane";
import { shortened, textWidth } from "../../core/figures/text";
import { textNotesOf } from "../../core/model/canvas-edits";
import type { Model } from "../../core/model/model";
import { subsystemsOf } from "../../core/model/subsystems";

export const NOTE_SIZE = 14;
export const NOTE_LINE = 19;
const NOTE_COLUMNS = 44;
const MOST_NOTE_LINES = 40;

export interface Frame extends Box {
  readonly id: string;
  readonly title: string;
  /** The boxes in it, at any depth. */
  readonly actors: readonly string[];
}

export interface NoteShape extends Box {
  readonly lines: readonly string[];
}

/** Outer frames come first. */
export function framesOf(model: Model, actors: readonly ActorShape[]): Frame[] {
  const shapes = new Map(actors.map((actor) => [actor.id, actor]));
  const frames: (Frame & { parent?: string })[] = [];
  for (const { id, parent, actors: own, allActors } of subsystemsOf(model).reverse()) {
    const inner = frames.filter((frame) => frame.parent === id);
    const { x, y, width, height } = boundsOf([...own.flatMap((actor) => shapes.get(actor) ?? []), ...inner]);
    const title = shortened(id, 32);
    const box = boxAt(
      { x, y: y - FRAME_TITLE_HEIGHT / 2 },
      Math.max(width + 2 * FRAME_PADDING, textWidth(title, 13) + 44),
      height + 2 * FRAME_PADDING + FRAME_TITLE_HEIGHT,
    );
    frames.push({ ...box, id, parent, title, actors: allActors });
  }
  return frames.reverse();
}

/** The button at the start of a frame's title, which collapses it. */
export const toggleOn = ({ x, y, width, height }: Frame): Box =>
  boxAt({ x: x - width / 2 + 15, y: y - height / 2 + FRAME_TITLE_HEIGHT / 2 }, 20);

const wrapped = (line: string): string[] =>
  line.match(new RegExp(`.{1,${NOTE_COLUMNS}}(?:\\s|$)|.{${NOTE_COLUMNS}}`, "gu"))?.map((part) => part.trimEnd()) ?? [
    "",
  ];

export function noteShapes(model: Model): NoteShape[] {
  return textNotesOf(model).map(({ text, position }) => {
    const all = text.split("\n").flatMap(wrapped);
    const lines = all.length > MOST_NOTE_LINES ? [...all.slice(0, MOST_NOTE_LINES), "…"] : all;
    const width = Math.max(...lines.map((line) => textWidth(line, NOTE_SIZE)));
    return { lines, ...boxAt(position, width + 16, lines.length * NOTE_LINE + 14) };
  });
}
