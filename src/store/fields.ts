// The editable fields of actors and channels, the same on the canvas, in the inspector and in the tables.
import { applyChanges, reconnectChannel, renameActor } from "../core/model/edits";
import { messageOf } from "../core/model/errors";
import { phasesText, readPhases, readValue } from "../core/model/field-text";
import type { Actor, Channel, Model } from "../core/model/model";
import { ModelFault } from "../core/model/model-fault";
import type { Editable } from "../lessons/rules";
import { checkedEdit } from "./commands";

export interface FieldSpec<Item> {
  readonly label: string;
  readonly hint: string;
  readonly placeholder?: string;
  /** What an exercise must allow for it to be changed. */
  readonly aspect?: Editable;
  readonly textOf: (item: Item) => string;
  /** The result is validated before it counts. */
  readonly change: (model: Model, item: Item, text: string) => Model;
}

const ASPECTS: Partial<Record<Exclude<keyof Channel, "formulas">, Editable>> = {
  produce: "rates",
  consume: "rates",
  tokens: "tokens",
  capacity: "capacities",
};

function channelField(
  field: Exclude<keyof Channel, "formulas" | "bends">,
  label: string,
  hint: string,
  read: (text: string) => unknown,
): FieldSpec<Channel> {
  return {
    label,
    hint,
    aspect: ASPECTS[field],
    textOf: (channel) => phasesText(channel[field] ?? ""),
    change: (model, { id }, text) => applyChanges(model, [{ channel: id, set: { [field]: read(text) } }]),
  };
}

function endField(end: "from" | "to", label: string, hint: string): FieldSpec<Channel> {
  return {
    label,
    hint,
    textOf: (channel) => channel[end],
    change: (model, { id }, text) => reconnectChannel(model, id, { [end]: text }),
  };
}

const PHASES = "For phases, a list such as 1,0,2";

export const ACTOR_FIELDS = {
  id: {
    label: "Name",
    aspect: "structure",
    hint: "Unique among the actors",
    textOf: ({ id }) => id,
    change: (model, { id }, text) => renameActor(model, id, text),
  },
  time: {
    label: "Time",
    aspect: "times",
    hint: `How long one firing takes: 2, 0.5 or 1/3. ${PHASES}`,
    textOf: ({ time }) => phasesText(time),
    change: (model, { id }, text) => applyChanges(model, [{ actor: id, set: { time: readPhases(text) } }]),
  },
} satisfies Record<string, FieldSpec<Actor>>;

export const CHANNEL_FIELDS = {
  id: channelField("id", "Name", "Unique among the channels", (text) => text),
  from: endField("from", "From", "The actor that writes"),
  to: endField("to", "To", "The actor that reads"),
  produce: channelField("produce", "Produce", `Tokens written by one firing. ${PHASES}`, readPhases),
  consume: channelField("consume", "Consume", `Tokens read by one firing. ${PHASES}`, readPhases),
  tokens: channelField("tokens", "Tokens", "Tokens there at the start", (text) => readValue(text || "0")),
  capacity: {
    ...channelField("capacity", "Capacity", "Room in tokens, the initial ones included. Empty for unbounded", (text) =>
      text === "" || text === "∞" ? undefined : readValue(text),
    ),
    placeholder: "∞",
  },
  tokenSize: channelField("tokenSize", "Token size", "The weight of one token in storage totals", readValue),
} satisfies Record<string, FieldSpec<Channel>>;

/** Returns what is wrong with the text, in which case nothing changed. */
export function commitField<Item>(spec: FieldSpec<Item>, item: Item, text: string): string | undefined {
  if (text.trim() === spec.textOf(item)) return undefined;
  try {
    checkedEdit(`Change ${spec.label.toLowerCase()}`, (model) => spec.change(model, item, text.trim()));
    return undefined;
  } catch (error) {
    if (!(error instanceof ModelFault)) return messageOf(error);
    const problem = error.problem
      .replace(/^id /, "the name ")
      .replace(/^tokenSize /, "the token size ")
      .replace(/, not ""$/, "");
    return `${problem[0].toUpperCase()}${problem.slice(1)}.`;
  }
}
