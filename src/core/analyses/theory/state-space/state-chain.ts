// The state space as a chain that winds down the page, and the edge that closes its cycle.
import { type Box, boxAt } from "../../../figures/plane";
import { type Figure, INK, line, path, rect, type Shape, text } from "../../../figures/shapes";
import { shortened } from "../../../figures/text";
import { toFraction, toRatio } from "../../../model/ratio";
import { arrowHead } from "../firing-columns";
import type { StateSpace } from "./state-space";

export const MOST_DRAWN_STATES = 300;

const SIZE = 28;
const PITCH = { x: 78, y: 74 };
const MARGIN = { x: 52, y: 34 };

export function stateChain(
  { states, cycle }: StateSpace,
  room: number,
  chosen = -1,
): Figure & { readonly boxes: readonly Box[] } {
  const perRow = Math.max(2, Math.floor((room - 2 * MARGIN.x) / PITCH.x) + 1);
  const rows = Math.ceil(states.length / perRow);
  const columns = Math.min(perRow, states.length);
  const width = Math.max(room, 2 * MARGIN.x + (columns - 1) * PITCH.x);
  const left = (width - (columns - 1) * PITCH.x) / 2;
  const boxes = states.map((_, state) => {
    const [row, step] = [Math.floor(state / perRow), state % perRow];
    return boxAt({ x: left + PITCH.x * (row % 2 === 0 ? step : perRow - 1 - step), y: MARGIN.y + PITCH.y * row }, SIZE);
  });
  const isOnCycle = (state: number): boolean => cycle !== undefined && state >= cycle.from;
  const timeOf = (state: number): ReturnType<typeof toFraction> => toFraction(states[state].time);
  const shapes: Shape[] = [];

  boxes.slice(1).forEach((to, state) => {
    const from = boxes[state];
    const ink = isOnCycle(state) ? INK.accent : "var(--wire)";
    const [dx, dy] = [Math.sign(to.x - from.x), Math.sign(to.y - from.y)].map((sign) => (sign * SIZE) / 2);
    const tip = { x: to.x - dx, y: to.y - dy };
    const label = `+${toRatio(timeOf(state + 1).sub(timeOf(state)))}`;
    shapes.push(
      line(from.x + dx, from.y + dy, tip.x - dx / 4, tip.y - dy / 4, {
        stroke: ink,
        strokeWidth: isOnCycle(state) ? 2 : 1.1,
      }),
      arrowHead(from, tip, 8, { fill: ink }),
      dy === 0
        ? text((from.x + to.x) / 2, from.y - 10, shortened(label, 8), { textAnchor: "middle", fontSize: 11 })
        : text(from.x + 6, from.y + SIZE / 2 + 10, shortened(label, 7), { fontSize: 11 }),
    );
  });

  if (cycle) {
    // Along the gap under the target's row. From more than a row below, the way there is up the left margin.
    const [from, to] = [boxes[boxes.length - 1], boxes[cycle.from]];
    const side = from.y - to.y === PITCH.y ? -1 : 1;
    const start = { x: from.x + 5, y: from.y + side * (SIZE / 2 - 1) };
    const tip = { x: to.x - 7, y: to.y + SIZE / 2 - 2 };
    const detour = from.y - to.y > PITCH.y ? `V${from.y + 32}H${left - MARGIN.x + 14}` : "";
    const back = toRatio(
      timeOf(cycle.from)
        .add(toFraction(cycle.time))
        .sub(timeOf(states.length - 1)),
    );
    shapes.push(
      path(`M${start.x} ${start.y}${detour}V${to.y + 32}H${tip.x}V${tip.y + 4}`, {
        fill: "none",
        stroke: INK.accent,
        strokeWidth: 2,
        strokeLinejoin: "round",
      }),
      arrowHead({ x: tip.x, y: tip.y + 1 }, tip, 8, { fill: INK.accent }),
      text(start.x + 5, from.y + side * 25, shortened(`+${back}`, 7), { fontSize: 11 }),
    );
  }

  boxes.forEach(({ x, y }, state) => {
    const isStuck = !cycle && state === states.length - 1;
    const ink = isStuck ? INK.error : isOnCycle(state) ? INK.accent : "var(--wire)";
    const fill = state === chosen ? ink : isOnCycle(state) ? "var(--accent-soft)" : "var(--surface)";
    shapes.push(
      rect(x - SIZE / 2, y - SIZE / 2, SIZE, SIZE, {
        rx: isStuck ? 4 : SIZE / 2,
        fill,
        stroke: ink,
        strokeWidth: isOnCycle(state) || isStuck ? 2 : 1.1,
      }),
      text(x, y, String(state), {
        textAnchor: "middle",
        fontSize: 11.5,
        fontWeight: 600,
        fill: state === chosen ? "var(--surface)" : INK.text,
      }),
    );
  });
  return { width, height: MARGIN.y + (rows - 1) * PITCH.y + 42, shapes, boxes };
}
