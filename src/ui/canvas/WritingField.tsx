import { type KeyboardEvent, type ReactNode, useEffect, useRef } from "react";
import { textNotesOf } from "../../core/model/canvas-edits";
import type { Point } from "../../core/model/model";
import { changeNote, nameSubsystem, type Writing, write } from "../../store/canvas-commands";
import { currentModel } from "../../store/document";
import { TextField } from "../controls/TextField";
import type { Size } from "../controls/use-size";
import { corners } from "./BackdropLayer";
import { type Camera, toCanvas } from "./camera";
import type { CanvasContents } from "./use-drawing";

const WIDTH = 250;

function NoteField({
  index,
  position,
  onFinish,
}: Extract<Writing, { kind: "note" }> & { readonly onFinish: () => void }): ReactNode {
  const before = textNotesOf(currentModel()).at(index)?.text ?? "";
  const onKeyDown = (event: KeyboardEvent<HTMLTextAreaElement>): void => {
    if (event.key === "Escape") event.currentTarget.value = before;
    else if (event.key !== "Enter" || event.shiftKey || event.nativeEvent.isComposing) return;
    event.preventDefault();
    onFinish();
  };
  return (
    <label className="field">
      <span>Note (Shift Enter for a new line)</span>
      <textarea
        rows={3}
        defaultValue={before}
        onKeyDown={onKeyDown}
        onBlur={({ target }) => {
          const text = target.value.trim();
          if (text !== before.trim()) changeNote(before ? "Change note" : "Add note", index, { text, position });
          write(undefined);
        }}
      />
    </label>
  );
}

function placeOf(writing: Writing, { frames, drawing, graph }: CanvasContents): Point | undefined {
  if (writing.kind === "note") return writing.position;
  const box =
    frames.find(({ id }) => id === writing.id) ??
    drawing.actors.find(({ id }) => graph.boxes.get(id)?.id === writing.id);
  return box && { x: box.x, y: corners(box).y };
}

interface WritingFieldProps {
  readonly writing: Writing;
  readonly contents: CanvasContents;
  readonly camera: Camera;
  readonly size: Size;
  readonly onFinish: () => void;
}

/** The field for a subsystem's name or a note's text. */
export function WritingField({ writing, contents, camera, size, onFinish }: WritingFieldProps): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const field = element.current?.querySelector<HTMLElement>("input, textarea");
    field?.focus({ preventScroll: true });
  }, [writing]);
  const place = placeOf(writing, contents);
  const { x, y } = place ? toCanvas(camera, place) : { x: size.width / 2, y: size.height / 2 };
  const clamp = (value: number, most: number): number => Math.max(8, Math.min(value, most - 8));
  const style = { width: WIDTH, left: clamp(x - WIDTH / 2, size.width - WIDTH), top: clamp(y - 56, size.height - 110) };
  return (
    <div ref={element} className="floating in-place" style={style}>
      {writing.kind === "note" ? (
        <NoteField key={writing.index} {...writing} onFinish={onFinish} />
      ) : (
        <TextField
          label="Name of the subsystem"
          value={writing.id}
          onCommit={(name) => {
            const problem = nameSubsystem(writing.id, name, writing.isNew === true);
            if (problem === undefined) write(undefined);
            return problem;
          }}
          onFinish={onFinish}
        />
      )}
    </div>
  );
}
