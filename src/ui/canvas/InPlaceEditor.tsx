import { type ReactNode, useEffect, useRef, useState } from "react";
import type { GraphDrawing, Hit } from "../../core/figures/graph-drawing";
import { useDocument } from "../../store/document";
import { ACTOR_FIELDS, CHANNEL_FIELDS } from "../../store/fields";
import { mayEdit, useRules } from "../../store/rules";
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

const ACTOR_ORDER = ["id", "time"] as const;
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
  useEffect(() => {
    const find = (selector: string) => element.current?.querySelector<HTMLInputElement>(selector);
    (find(`input[name=${field}]`) ?? find("input"))?.focus();
  }, [field]);
  const rules = useRules();
  const actorFields = ACTOR_ORDER.filter((name) => mayEdit(rules, ACTOR_FIELDS[name].aspect));
  const channelFields = CHANNEL_ORDER.filter((name) => mayEdit(rules, CHANNEL_FIELDS[name].aspect));
  const columns = (kind === "actor" ? actorFields : channelFields).length;

  const item = (kind === "actor" ? model.actors : model.channels).at(index);
  const path = drawing.routes.find(({ id }) => id === item?.id)?.path;
  const found = kind === "actor" ? drawing.actors.find(({ id }) => id === item?.id) : path?.[path.length >> 1];
  // The drawing learns of a new name a moment after the document.
  const [anchor, setAnchor] = useState(found);
  if (found && found !== anchor) setAnchor(found);
  if (!item || !anchor || columns === 0) return null;
  const { x, y } = toCanvas(camera, anchor);
  const width = 22 + columns * (kind === "actor" || columns === 1 ? 104 : 77);
  const clamp = (value: number, most: number): number => Math.max(8, Math.min(value, most - 8));
  const place = {
    width,
    "--columns": columns,
    left: clamp(x - width / 2, size.width - width),
    top: clamp(kind === "actor" ? y - 42 : y + 22, size.height - 110),
  };
  return (
    <div ref={element} className="floating fields in-place" style={place} data-testid="in-place">
      {kind === "actor"
        ? actorFields.map((name) => (
            <ModelField
              key={name}
              name={name}
              spec={ACTOR_FIELDS[name]}
              item={model.actors[index]}
              onFinish={onFinish}
            />
          ))
        : channelFields.map((name) => (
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
