import { type ReactNode, useEffect, useRef } from "react";
import type { GraphDrawing, Hit } from "../../core/figures/graph-drawing";
import { useDocument } from "../../store/document";
import { ACTOR_FIELDS, CHANNEL_FIELDS } from "../../store/fields";
import { ModelField } from "../controls/TextField";
import type { Size } from "../controls/use-size";
import { type Camera, toCanvas } from "./camera";

/** By index, so that it stays on an element that is renamed. */
export interface Editing {
  readonly kind: Hit["kind"];
  readonly index: number;
  readonly field: Hit["field"];
}

interface InPlaceEditorProps {
  readonly editing: Editing;
  readonly drawing: GraphDrawing;
  readonly camera: Camera;
  readonly size: Size;
  readonly onFinish: () => void;
}

const CHANNEL_ORDER = ["produce", "tokens", "capacity", "consume"] as const;

export function InPlaceEditor({
  editing: { kind, index, field },
  drawing,
  camera,
  size,
  onFinish,
}: InPlaceEditorProps): ReactNode {
  const model = useDocument((document) => document.model);
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => element.current?.querySelector<HTMLInputElement>(`input[name=${field}]`)?.focus(), [field]);

  const path = drawing.routes.at(index)?.path;
  const anchor = kind === "actor" ? drawing.actors.at(index) : path?.[path.length >> 1];
  if (!anchor) return null;
  const { x, y } = toCanvas(camera, anchor);
  const width = kind === "actor" ? 230 : 330;
  const clamp = (value: number, most: number): number => Math.max(8, Math.min(value, most - 8));
  const place = {
    width,
    left: clamp(x - width / 2, size.width - width),
    top: clamp(kind === "actor" ? y - 42 : y + 22, size.height - 110),
  };
  return (
    <div ref={element} className={`floating fields in-place ${kind}`} style={place} data-testid="in-place">
      {kind === "actor"
        ? (["id", "time"] as const).map((name) => (
            <ModelField
              key={name}
              name={name}
              spec={ACTOR_FIELDS[name]}
              item={model.actors[index]}
              onFinish={onFinish}
            />
          ))
        : CHANNEL_ORDER.map((name) => (
            <ModelField
              key={name}
              name={name}
              spec={CHANNEL_FIELDS[name]}
              item={model.channels[index]}
              onFinish={onFinish}
            />
          ))}
    </div>
  );
}
