// A student's work in one line, for tables and solution sheets.
import type { Model } from "../core/model/model";
import { clipped, displayName } from "../core/model/names";
import type { Exercise } from "../lessons/exercise";
import { GOALS } from "../lessons/goals/goals";
import type { Work } from "../lessons/work";

const MOST_CHARACTERS = 400;
const CHANNEL_FIELDS = ["tokens", "capacity", "produce", "consume"] as const;

function editsIn(start: Model, model: Model): string[] {
  const times = model.actors.flatMap(({ id, time }) => {
    const before = start.actors.find((actor) => actor.id === id);
    return String(before?.time) === String(time) ? [] : `${id}: time ${String(time)}`;
  });
  const channels = model.channels.flatMap((channel) => {
    const before = start.channels.find(({ id }) => id === channel.id);
    const changed = CHANNEL_FIELDS.filter((field) => String(before?.[field]) !== String(channel[field]));
    const fields = changed.map((field) => `${field} ${String(channel[field] ?? "none")}`);
    return fields.length === 0 ? [] : `${displayName(channel.id)}: ${fields.join(", ")}`;
  });
  const kept = new Set([...model.actors, ...model.channels].map(({ id }) => id));
  const removed = [...start.actors, ...start.channels].flatMap(({ id }) =>
    kept.has(id) ? [] : `${displayName(id)}: removed`,
  );
  return [...times, ...channels, ...removed];
}

/** Empty if the exercise is untouched. */
export function answerText({ goal, start, limits = {} }: Exercise, { model, answer, moves }: Work): string {
  const rows = GOALS[goal].form?.(start, limits).rows ?? [];
  const typed = rows.flatMap(({ label, cells }, row) => {
    const texts = cells.map((_, column) => answer.at(row)?.at(column)?.trim() ?? "").filter((text) => text !== "");
    if (texts.length === 0) return [];
    if (cells[0].kind === "tick") return label;
    return rows.length === 1 ? texts.join(", ") : `${label}: ${texts.join(", ")}`;
  });
  // In other goals the game is only scratch paper.
  const isAnswerPlayed = GOALS[goal].isPlayed === true || (rows.length === 0 && GOALS[goal].view === "game");
  const played =
    isAnswerPlayed && moves.length > 0
      ? [`fired ${moves.map((actor) => model.actors.at(actor)?.id ?? "?").join(" ")}`]
      : [];
  return clipped([...typed, ...editsIn(start, model), ...played].join("; "), MOST_CHARACTERS);
}
