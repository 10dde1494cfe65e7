// SDF3 and the Workbench know no capacities and no ban on overlap. Their writers model both with extra channels, and
// mark those so that our readers can turn them back.
import { applyChanges, type Change, removeElements } from "../model/edits";
import { phasesText } from "../model/field-text";
import { LIMITS } from "../model/limits";
import { type Channel, hasUnitRates, isSelfLoop, type Model, overlapsItself } from "../model/model";
import { Names } from "../model/names";
import { withoutOverlap } from "../model/overlap";

export interface HelperMark {
  /** On a reverse channel: the channel whose free room it holds. */
  readonly roomOf?: string;
  /** On a self-loop that only keeps an actor from overlapping itself. */
  readonly noOverlap?: boolean;
}

/** The model's channels, then a reverse one for each capacity and a self-loop for each actor that may not overlap. */
export function withHelperChannels(model: Model): { readonly channel: Channel; readonly mark: HelperMark }[] {
  const names = new Names(model.channels.map(({ id }) => id));
  const room = model.channels.flatMap(({ id, from, to, produce, consume, tokens, capacity }) => {
    if (capacity === undefined) return [];
    const reverse = { from: to, to: from, produce: consume, consume: produce, tokens: capacity - tokens, tokenSize: 1 };
    return [{ channel: { id: names.claim(`${id}_room`), ...reverse }, mark: { roomOf: id } }];
  });
  const loops = model.actors
    .filter((actor) => !overlapsItself(model, actor))
    .map(({ id }) => {
      const loop = { from: id, to: id, produce: 1, consume: 1, tokens: 1, tokenSize: 1 };
      return { channel: { id: names.claim(`${id}_self`), ...loop }, mark: { noOverlap: true } };
    });
  return [...model.channels.map((channel) => ({ channel, mark: {} })), ...room, ...loops];
}

function mirrors(room: Channel, data: Channel): boolean {
  return (
    room.from === data.to &&
    room.to === data.from &&
    phasesText(room.produce) === phasesText(data.consume) &&
    phasesText(room.consume) === phasesText(data.produce)
  );
}

/** When no actor may overlap itself, that becomes the model's setting, which new actors then follow. */
export function withSharedOverlap(model: Model): Model {
  if (model.actors.length === 0 || model.actors.some((actor) => overlapsItself(model, actor))) return model;
  return withoutOverlap(model);
}

/** `marks` are by the channel's index. A marked channel that was since edited into something else stays a channel. */
export function withoutHelperChannels(model: Model, marks: ReadonlyMap<number, HelperMark>): Model {
  if (marks.size === 0) return model;
  const changes: Change[] = [];
  const helpers: string[] = [];
  const plain = model.channels.filter((_, index) => !marks.has(index));
  const unbounded = new Map<string | undefined, Channel>(plain.map((channel) => [channel.id, channel]));
  for (const [index, { roomOf, noOverlap }] of marks) {
    const channel = model.channels[index];
    const data = unbounded.get(roomOf);
    if (data && mirrors(channel, data) && data.tokens + channel.tokens <= LIMITS.number) {
      changes.push({ channel: data.id, set: { capacity: data.tokens + channel.tokens } });
      unbounded.delete(data.id);
      helpers.push(channel.id);
    } else if (noOverlap && isSelfLoop(channel) && hasUnitRates(channel) && channel.tokens === 1) {
      changes.push({ actor: channel.from, set: { autoConcurrency: false } });
      helpers.push(channel.id);
    }
  }
  return withSharedOverlap(removeElements(applyChanges(model, changes), { actors: [], channels: helpers }));
}
