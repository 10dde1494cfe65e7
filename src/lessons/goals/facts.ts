// The rules that an answer depends on and the canvas does not show. Each is stated only for a graph that it affects.
import { historyOf, listOf, type Model, overlapsItself, paceOf } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { counted, listed } from "../../core/text/counts";

const ALL = Infinity;
const when = (applies: boolean, rule: string): string[] => (applies ? [rule] : []);
const hasCapacities = ({ channels }: Model): boolean => channels.some(({ capacity }) => capacity !== undefined);

export function overlapRule(model: Model): string {
  const overlapping = model.actors.filter((actor) => overlapsItself(model, actor)).map(({ id }) => id);
  if (overlapping.length === 0) return "No actor may overlap its own firings: one must end before the next starts.";
  if (overlapping.length === model.actors.length) return "An actor may overlap its own firings, if it has the tokens.";
  return `Only ${listed(overlapping, ALL)} may overlap ${overlapping.length === 1 ? "its" : "their"} own firings.`;
}

export const phaseRules = ({ actors, channels }: Model): string[] =>
  when(
    actors.some(({ time }) => listOf(time).length > 1) ||
      channels.some(({ produce, consume }) => listOf(produce).length > 1 || listOf(consume).length > 1),
    "A list gives a value for each phase. Each phase is one firing, and an iteration runs whole rounds of them.",
  );

const historyRules = (model: Model): string[] =>
  model.channels.flatMap((channel) =>
    when(
      historyOf(model, channel) > 0,
      `${displayName(channel.id)} keeps a history of ${counted(historyOf(model, channel), "token")}, which takes up room.`,
    ),
  );

/** For answers in which time plays no part. */
export const firingRules = (model: Model): string[] => [
  ...when(hasCapacities(model), "A firing needs room for its output before it frees the room of its input."),
  ...historyRules(model),
  ...phaseRules(model),
];

export const roomRules = (model: Model): string[] => [
  ...when(
    hasCapacities(model),
    "A firing claims room for its output when it starts, and frees the room of its input when it ends.",
  ),
  ...historyRules(model),
];

export function timingRules(model: Model): string[] {
  const paces = model.actors.flatMap((actor) => {
    const pace = paceOf(model, actor);
    return when(pace !== undefined, `${pace} for ${actor.id}`);
  });
  return [
    overlapRule(model),
    ...roomRules(model),
    ...when(paces.length > 0, `A pace is the least distance between an actor's starts: ${listed(paces, ALL)}.`),
    ...phaseRules(model),
  ];
}

export const storageRules = (model: Model): string[] => [
  ...timingRules(model),
  ...when(
    model.channels.some(({ from, to, tokenSize }) => from === to || tokenSize !== 1),
    "Storage counts tokens, whatever their size, and leaves out self-loops.",
  ),
];

export const sizeRules = ({ channels }: Model): string[] =>
  channels.flatMap(({ id, tokenSize }) =>
    when(tokenSize !== 1, `Each token on ${displayName(id)} counts as ${tokenSize}.`),
  );

export const CLOCK_RULE = "A token is a register, and the clock period is the time of the longest chain without one.";
