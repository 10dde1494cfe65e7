// The editable fields of actors and channels, the same on the canvas, in the inspector and in the tables.
import { applyChanges, reconnectChannel, renameActor } from "../core/model/edits";
import { readTypedPhases, readValue, typedPhasesText } from "../core/model/field-text";
import { withWritten } from "../core/model/formulas/rewrite";
import { isParameterName } from "../core/model/formulas/syntax";
import { type FormulaField, formulaOf } from "../core/model/formulas/written";
import { type Actor, type Channel, isList, type Model, type Phased, type Time } from "../core/model/model";
import { parseFraction, toFraction, toRatio } from "../core/model/ratio";
import { type Units, unitsOf } from "../core/model/units";
import { equalsText, unitName } from "../core/text/quantities";
import type { Editable } from "../lessons/rules";
import { currentModel } from "./document";
import { attemptEdit, type Problem } from "./problems";

/** What a formula comes to, with the exact figure to show on hover. */
export interface FieldResult {
  readonly text: string;
  readonly exact?: string;
}

export interface FieldSpec<Item> {
  readonly label: string;
  readonly hint: string;
  readonly placeholder?: string;
  /** What an exercise must allow for it to be changed. */
  readonly aspect?: Editable;
  /** What a bare number counts. */
  readonly unitIn?: (units: Units) => string | undefined;
  /** These two take an element of the open document. */
  readonly textOf: (item: Item) => string;
  readonly resultOf?: (item: Item) => FieldResult | undefined;
  /** The result is validated before it counts. A name takes one item, and a number any. */
  readonly change: (model: Model, items: readonly Item[], text: string) => Model;
}

type Element = Actor | Channel;
type Description = Pick<FieldSpec<Element>, "label" | "hint" | "placeholder" | "aspect" | "unitIn">;

/** A pace or a history in format 1 is the author's own. */
function valueIn(element: Element, field: FormulaField): Phased<Time> | undefined {
  const acts = currentModel().format === 2 || (field !== "pace" && field !== "history");
  return acts ? (element as Partial<Actor & Channel>)[field] : undefined;
}

function resultOf(element: Element, field: FormulaField): FieldResult | undefined {
  const value = valueIn(element, field);
  if (value === undefined || formulaOf(currentModel(), element, field) === undefined) return undefined;
  if (isList(value) || (field !== "time" && field !== "pace")) return { text: `= ${typedPhasesText(value)}` };
  const [ratio, units] = [toRatio(toFraction(value)), unitsOf(currentModel())];
  return {
    text: equalsText(ratio, units),
    exact: `${ratio} ${unitName(units.time ?? "")}`.trim(),
  };
}

function numberField<Item extends Element>(
  field: FormulaField,
  read: (text: string) => Phased<Time> | undefined,
  description: Description,
): FieldSpec<Item> {
  const list = field === "time" || field === "pace" ? "actors" : "channels";
  return {
    ...description,
    textOf: (item) => typedPhasesText(formulaOf(currentModel(), item, field) ?? valueIn(item, field) ?? ""),
    resultOf: (item) => resultOf(item, field),
    change: (model, items, text) => {
      if (text === "" && read(text) === "") throw new Error(`${description.label} needs a number or a formula.`);
      return withWritten(
        model,
        list,
        items.map(({ id }) => id),
        field,
        read(text),
      );
    },
  };
}

function endField(end: "from" | "to", label: string, hint: string): FieldSpec<Channel> {
  return {
    label,
    hint,
    textOf: (channel) => channel[end],
    change: (model, [{ id }], text) => reconnectChannel(model, id, { [end]: text }),
  };
}

const PHASES = "For phases, a list such as 1,0,2 or 3×32";
const optional = (text: string): Time | undefined => (text === "" ? undefined : readValue(text));
const timeUnit = ({ time }: Units): string | undefined => time && unitName(time);

export const ACTOR_FIELDS = {
  id: {
    label: "Name",
    aspect: "structure",
    hint: "Unique among the actors",
    textOf: ({ id }) => id,
    change: (model, [{ id }], text) => renameActor(model, id, text),
  },
  time: numberField("time", readTypedPhases, {
    label: "Time",
    aspect: "times",
    hint: `How long one firing takes: 2, 1/3, 20 us or 40 * N cycles. ${PHASES}`,
    unitIn: timeUnit,
  }),
  pace: numberField("pace", optional, {
    label: "Pace",
    hint: "The least time between its starts, or a rate such as 48 kHz. For a converter or a camera",
    placeholder: "none",
    unitIn: timeUnit,
  }),
} satisfies Record<string, FieldSpec<Actor>>;

export const CHANNEL_FIELDS = {
  id: {
    label: "Name",
    aspect: "structure",
    hint: "Unique among the channels",
    textOf: ({ id }) => id,
    change: (model, [{ id }], text) => applyChanges(model, [{ channel: id, set: { id: text } }]),
  },
  from: endField("from", "From", "The actor that writes"),
  to: endField("to", "To", "The actor that reads"),
  produce: numberField("produce", readTypedPhases, {
    label: "Produce",
    aspect: "rates",
    hint: `Tokens written by one firing: 2 or N / 2. ${PHASES}`,
  }),
  consume: numberField("consume", readTypedPhases, {
    label: "Consume",
    aspect: "rates",
    hint: `Tokens read by one firing: 2 or N / 2. ${PHASES}`,
  }),
  tokens: numberField("tokens", (text) => readValue(text || "0"), {
    label: "Tokens",
    aspect: "tokens",
    hint: "Tokens there at the start",
  }),
  capacity: numberField("capacity", (text) => (text === "∞" ? undefined : optional(text)), {
    label: "Capacity",
    aspect: "capacities",
    hint: "Room in tokens, the initial ones included. Empty or ∞ for unbounded",
    placeholder: "∞",
  }),
  tokenSize: numberField("tokenSize", readValue, {
    label: "Token size",
    hint: "The weight of one token in storage totals",
    unitIn: ({ size }) => size && `${size}s`,
  }),
  history: numberField("history", (text) => (text === "0" ? undefined : optional(text)), {
    label: "History",
    hint: "How many consumed tokens the reader looks at again, as a filter does. They stay in the buffer",
    placeholder: "0",
  }),
} satisfies Record<string, FieldSpec<Channel>>;

/** Sets the field of all the items in one step. Returns what is wrong with the text, in which case nothing changed. */
export function commitField<Item>(spec: FieldSpec<Item>, items: readonly Item[], typed: string): Problem | undefined {
  const text = typed.trim();
  if (items.every((item) => spec.textOf(item) === text)) return undefined;
  const before = spec.textOf(items[0]);
  return attemptEdit(`Change ${spec.label.toLowerCase()}`, (model) => spec.change(model, items, text), {
    isOfOneElement: items.length === 1,
    // A name in place of a number starts as that number.
    usualValue: isParameterName(text) && parseFraction(before) ? before : undefined,
  });
}
