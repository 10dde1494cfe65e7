// What an exercise lets the student change and see. The names are stored in links, so none may be renamed.
import { historyOf, type Model, overlapsItself, paceOf } from "../core/model/model";
import { listed } from "../core/text/counts";

export const EDITABLES = ["tokens", "capacities", "rates", "times", "structure"] as const;
export type Editable = (typeof EDITABLES)[number];

export const RESULTS = [
  "period",
  "cause",
  "repetition",
  "advice",
  "execution",
  "game",
  "storage",
  "processors",
  "hardware",
  "code",
  "theory",
] as const;
export type Result = (typeof RESULTS)[number];

/** A result can also be read off these others. `views.ts` says which views compute each. */
const SHOWN_BY: Partial<Record<Result, readonly Result[]>> = {
  period: ["advice", "execution", "storage", "processors", "hardware", "theory"],
  cause: ["advice", "storage", "processors", "hardware", "theory"],
  storage: ["advice"],
  repetition: ["execution", "storage", "processors", "hardware", "code", "theory"],
};

export function withGiveaways(hidden: readonly Result[]): Result[] {
  const all = new Set(hidden.flatMap((result) => [result, ...(SHOWN_BY[result] ?? [])]));
  return RESULTS.filter((result) => all.has(result));
}

const ASPECTS: Record<Editable, (model: Model) => unknown> = {
  tokens: ({ channels }) => channels.map(({ id, tokens }) => [id, tokens]),
  capacities: ({ channels }) => channels.map(({ id, capacity }) => [id, capacity]),
  rates: ({ channels }) => channels.map(({ id, produce, consume }) => [id, produce, consume]),
  times: ({ actors }) => actors.map(({ id, time }) => [id, time]),
  structure: (model) => [
    model.actors.map((actor) => [actor.id, overlapsItself(model, actor), paceOf(model, actor)]),
    model.channels.map((channel) => [
      channel.id,
      channel.from,
      channel.to,
      channel.tokenSize,
      historyOf(model, channel),
    ]),
  ],
};

/** Why `model` may not be made from `start`, if it may not. Whoever may edit the structure may try anything, and the goal judges how far. */
export function whyForbidden(start: Model, model: Model, editable: readonly Editable[]): string | undefined {
  const differs = (aspect: Editable): boolean =>
    JSON.stringify(ASPECTS[aspect](start)) !== JSON.stringify(ASPECTS[aspect](model));
  if (editable.includes("structure") || EDITABLES.every((aspect) => editable.includes(aspect) || !differs(aspect)))
    return undefined;
  return editable.length === 0
    ? "The graph is fixed in this exercise."
    : `Only ${listed(editable)} may be changed in this exercise.`;
}
