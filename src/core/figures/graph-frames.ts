// Where the frames of open subsystems and the text notes stand.
import type { ActorShape } from "./graph-routes";
import { type Box, boundsOf, boxAt } from "./plane";
import { shortened, textWidth } from "./text";
import { textNotesOf } from "../model/canvas-edits";
import type { Model } from "../model/model";
import { subsystemsOf } from "../model/subsystems";

export const FRAME_TITLE_HEIGHT = 26;
export const FRAME_PADDING = 18;
export const TITLE_SIZE = 13;
const LONGEST_TITLE = 32;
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

export const frameWidthFor = (id: string): number => textWidth(shortened(id, LONGEST_TITLE), TITLE_SIZE) + 44;

/** Outer frames come first. */
export function framesOf(model: Model, actors: readonly ActorShape[]): Frame[] {
  const shapes = new Map(actors.map((actor) => [actor.id, actor]));
  const frames: (Frame & { parent?: string })[] = [];
  for (const { id, parent, actors: own, allActors } of subsystemsOf(model).reverse()) {
    const inner = frames.filter((frame) => frame.parent === id);
    const { x, y, width, height } = boundsOf([...own.flatMap((actor) => shapes.get(actor) ?? []), ...inner]);
    const title = shortened(id, LONGEST_TITLE);
    const box = boxAt(
      { x, y: y - FRAME_TITLE_HEIGHT / 2 },
      Math.max(width + 2 * FRAME_PADDING, frameWidthFor(id)),
      height + 2 * FRAME_PADDING + FRAME_TITLE_HEIGHT,
    );
    frames.push({ ...box, id, parent, title, actors: allActors });
  }
  return frames.reverse();
}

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

/** The part of a frame that its title takes, with room for the title to grow as the canvas zooms out. */
export function titleBox({ id, x, y, width, height }: Frame): Box {
  const length = Math.min(width, 1.3 * frameWidthFor(id));
  return boxAt({ x: x + (length - width) / 2, y: y + (FRAME_TITLE_HEIGHT - height) / 2 }, length, FRAME_TITLE_HEIGHT);
}
