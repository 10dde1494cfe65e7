import type { ReactNode } from "react";
import {
  type Frame,
  FRAME_TITLE_HEIGHT,
  NOTE_LINE,
  NOTE_SIZE,
  type NoteShape,
  TITLE_SIZE,
} from "../../core/figures/graph-frames";
import { type Box, moved } from "../../core/figures/plane";
import { useSelection } from "../../store/selection";
import { type Camera, transformOf } from "./camera";
import type { Emphasis } from "./display";
import type { Gesture } from "./gestures";
import { toggleOn } from "./targets";

export const corners = ({ x, y, width, height }: Box) => ({ x: x - width / 2, y: y - height / 2, width, height });

interface BackdropProps {
  readonly frames: readonly Frame[];
  readonly notes: readonly NoteShape[];
  readonly emphasis: Emphasis;
  readonly camera: Camera;
  readonly gesture?: Gesture;
}

/** The frames of open subsystems and the text notes, under the graph. */
export function BackdropLayer({ frames, notes, emphasis, camera, gesture }: BackdropProps): ReactNode {
  const selectedNote = useSelection(({ note }) => note);
  if (frames.length + notes.length === 0) return null;
  const [selected, lit] = [new Set(emphasis.selected.actors), new Set(emphasis.lit.actors)];
  const receiving = gesture?.kind === "moving" ? gesture.into : undefined;
  const titleSize = Math.min(24, Math.max(TITLE_SIZE, 11.5 / camera.zoom));
  return (
    <svg className={emphasis.isFault ? "canvas-layer fault-shown" : "canvas-layer"} aria-hidden>
      <g transform={transformOf(camera)}>
        {frames.map((frame) => {
          const toggle = toggleOn(frame);
          const isSelected = receiving === frame.id || frame.actors.every((id) => selected.has(id));
          const isLit = frame.actors.some((id) => lit.has(id));
          return (
            <g
              key={frame.id}
              className={`frame${isSelected ? " selected" : ""}${isLit ? " lit" : ""}`}
              data-testid="subsystem"
            >
              <rect rx={12} {...corners(frame)} />
              <path d={`M${toggle.x - 4.5} ${toggle.y - 1.5}l4.5 4.5l4.5-4.5`} />
              <text x={toggle.x + 12} y={corners(frame).y + FRAME_TITLE_HEIGHT / 2 + 1} fontSize={titleSize}>
                {frame.title}
              </text>
            </g>
          );
        })}
        {notes.map((note, index) => {
          const isDragged = gesture?.kind === "moving-note" && gesture.index === index;
          const box = corners(isDragged ? { ...note, ...moved(note, gesture.offset) } : note);
          return (
            <g key={index} className={index === selectedNote ? "text-note selected" : "text-note"} data-testid="note">
              <rect rx={5} {...box} />
              {note.lines.map((line, row) => (
                <text key={row} x={box.x + 10} y={box.y + 7 + (row + 0.5) * NOTE_LINE} fontSize={NOTE_SIZE}>
                  {line}
                </text>
              ))}
            </g>
          );
        })}
      </g>
    </svg>
  );
}
