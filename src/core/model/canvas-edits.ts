// Edits that are made by dragging or writing on the canvas.
import { gcd } from "../graph/integers";
import { applyChanges, reconnectChannel } from "./edits";
import { type Channel, type Formulas, isList, isSelfLoop, listOf, lookUp, type Model, type Point } from "./model";
import { Names } from "./names";
import { peekSection, readSection, withSection } from "./section";
import { NOTES, type TextNote } from "./sections/notes";

export function withBends(model: Model, channel: string, bends: readonly Point[]): Model {
  return applyChanges(model, [{ channel, set: { bends: bends.length > 0 ? bends : undefined } }]);
}

/** The channel keeps its rates and tokens, and finds a new way. */
export function moveChannelEnd(model: Model, channel: string, end: "from" | "to", actor: string): Model {
  return reconnectChannel(withBends(model, channel, []), channel, { [end]: actor });
}

/** Only an actor that no channel ties to another is free to fire as often as a split channel needs. */
export function isUnconnected({ channels }: Model, actor: string): boolean {
  return channels.every((channel) => isSelfLoop(channel) || (channel.from !== actor && channel.to !== actor));
}

/**
 * Leads a channel through an unconnected actor, which passes on the largest block that every write is a multiple of. So
 * the graph stays consistent and as live as it was. Both halves have the capacity, and the second has the tokens.
 */
export function splitChannel(model: Model, id: string, actor: string): Model {
  const channel = model.channels.find((candidate) => candidate.id === id);
  if (!channel) return model;
  const { from, produce, capacity, tokenSize } = channel;
  const formula = (field: string): Formulas[string] | undefined => lookUp(channel.formulas, field);
  // The phases of a formula may share no divisor once a parameter changes.
  const block = isList(produce) && formula("produce") ? 1 : listOf(produce).reduce(gcd);
  const formulas = Object.entries({
    produce: formula("produce"),
    consume: isList(produce) ? undefined : formula("produce"),
    capacity: formula("capacity"),
    tokenSize: formula("tokenSize"),
  }).flatMap(([field, own]) => (own ? [[field, own] as const] : []));

  const second = moveChannelEnd(applyChanges(model, [{ channel: id, set: { produce: block } }]), id, "from", actor);
  const first: Channel = {
    id: new Names(second.channels.map((other) => other.id)).claimChannel(from, actor),
    from,
    to: actor,
    produce,
    consume: block,
    tokens: 0,
    tokenSize,
    ...(capacity !== undefined && { capacity }),
    ...(formulas.length > 0 && { formulas: Object.fromEntries(formulas) }),
  };
  return { ...second, channels: [...second.channels, first] };
}

export const textNotesOf = (model: Model): readonly TextNote[] => peekSection(model, NOTES) ?? [];

/** Changes the note at `index`, or adds one if that is past the last. A note without text is removed. */
export function withNote(model: Model, index: number, note: TextNote): Model {
  // A section of the wrong shape is refused here, so that it is never overwritten.
  const notes = readSection(model, NOTES) ?? [];
  const changed = notes.toSpliced(index, 1, ...(note.text.trim() === "" ? [] : [{ ...notes.at(index), ...note }]));
  return withSection(model, NOTES, changed.length > 0 ? changed : undefined);
}
