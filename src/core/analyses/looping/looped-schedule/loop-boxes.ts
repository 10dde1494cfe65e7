// A schedule as boxes within boxes, read from left to right.
import { type Box, boxAt } from "../../../figures/plane";
import { type Figure, INK, rect, type Shape, seriesColour, text } from "../../../figures/shapes";
import { shortened, textWidth } from "../../../figures/text";
import type { Model } from "../../../model/model";
import type { ScheduleRun } from "./replay";
import { countText, type Schedule } from "./schedule";

export interface LoopBoxes extends Figure {
  /** Where each actor is drawn, in the model's order. */
  readonly boxes: readonly Box[];
}

const HEADER = 21;
const MARGIN = 10;
const PAD = 6;
const ACTOR_HEIGHT = 26;

/** With a run, the loops under way are lit and show their round, and each dynamic one shows its counter. */
export function loopBoxes(model: Model, schedule: Schedule, run?: ScheduleRun): LoopBoxes {
  const indices = new Map(model.actors.map(({ id }, index) => [id, index]));
  const boxes: Box[] = [];
  const shapes: Shape[] = [];
  let loops = 0;

  const drawActor = (id: string, x: number, y: number): { right: number; bottom: number } => {
    const actor = indices.get(id) ?? 0;
    const label = shortened(id, 14);
    const width = Math.max(32, textWidth(label, 13) + 14);
    const ring: Shape["attributes"] = run?.last === actor ? { stroke: INK.text, strokeWidth: 2.5 } : {};
    boxes[actor] = boxAt({ x: x + width / 2, y: y + ACTOR_HEIGHT / 2 }, width, ACTOR_HEIGHT);
    shapes.push(
      rect(x, y, width, ACTOR_HEIGHT, { rx: 6, fill: seriesColour(actor), ...ring }),
      text(x + width / 2, y + ACTOR_HEIGHT / 2, label, {
        textAnchor: "middle",
        fontSize: 13,
        fontWeight: 600,
        fill: INK.onActor,
      }),
    );
    return { right: x + width, bottom: y + ACTOR_HEIGHT };
  };

  const draw = (nodes: Schedule, left: number, y: number): { right: number; bottom: number } => {
    let [x, lowest] = [left, y];
    for (const node of nodes) {
      const { right, bottom } = typeof node === "string" ? drawActor(node, x, y) : drawLoop(node, x, y);
      [x, lowest] = [right + PAD, Math.max(lowest, bottom)];
    }
    return { right: x - PAD, bottom: lowest };
  };

  const drawLoop = (
    { count, body }: Exclude<Schedule[number], string>,
    x: number,
    y: number,
  ): { right: number; bottom: number } => {
    const state = run?.loops[loops];
    const [slot, title] = [shapes.length, `${countText(count)} ×`];
    const isDynamic = typeof count !== "number";
    const isActive = state !== undefined && state.round > 0;
    loops++;
    const inner = draw(body, x + PAD, y + HEADER);
    // Room for the widest reading keeps the boxes still while stepping.
    const most = isDynamic ? Math.ceil(Math.max(count.produce / count.consume, count.consume / count.produce)) : count;
    const widest = `${most}/${most}${isDynamic ? ` · r ${count.produce + count.consume + count.tokens}` : ""}`;
    const reading = [isActive && `${state.round}/${state.rounds}`, state && isDynamic && `r ${state.counter}`];
    const right = Math.max(
      inner.right + PAD,
      x + textWidth(title, 12) + (run ? textWidth(widest, 11) + 8 : 0) + 2 * PAD,
    );
    const bottom = inner.bottom + PAD;
    const ink = isActive ? INK.accent : INK.muted;
    shapes.splice(
      slot,
      0,
      rect(x, y, right - x, bottom - y, {
        rx: 8,
        fill: ink,
        fillOpacity: 0.04,
        stroke: isActive ? INK.accent : "var(--line-strong)",
        strokeWidth: isActive ? 1.5 : 1,
        ...(isDynamic && { strokeDasharray: "5 3" }),
      }),
      text(x + PAD + 1, y + 11, title, { fill: INK.text, fontWeight: 600 }),
      ...(run
        ? [
            text(right - PAD, y + 11, reading.filter(Boolean).join(" · "), {
              textAnchor: "end",
              fontSize: 11,
              fill: ink,
            }),
          ]
        : []),
    );
    return { right, bottom };
  };

  const { right, bottom } = draw(schedule, MARGIN, 2);
  return { width: right + MARGIN, height: bottom + 2, shapes, boxes };
}
