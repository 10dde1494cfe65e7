import "./inspector.css";
import { Copy, Plus, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { hasFormula } from "../../core/model/formulas/written";
import { type Actor, type Channel, historyOf, type Model, onlyBansOverlap, paceOf } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { overlapTest } from "../../core/model/overlap";
import { counted } from "../../core/text/counts";
import { allowOverlap, deleteSelection, duplicateSelection } from "../../store/commands";
import { useDocument } from "../../store/document";
import { ACTOR_FIELDS, CHANNEL_FIELDS, type FieldSpec } from "../../store/fields";
import { mayEdit, useRules } from "../../store/rules";
import { useSelection } from "../../store/selection";
import { Button } from "../controls/Button";
import { Check } from "../controls/Choices";
import { ModelField } from "../controls/TextField";
import { InputOutput } from "./InputOutput";
import { ActorRemark, ChannelRemark } from "./Remarks";
import { Retime } from "./Retime";

/** A pace and a history are folded away until they are used, or asked for. */
type Folding = "folded" | "asked" | "used";

interface FieldsProps<Item> {
  readonly model: Model;
  /** One or more. What is typed goes to all of them. */
  readonly items: readonly Item[];
  readonly folding: Folding;
}

function fieldsOf<Item>([item, ...others]: readonly Item[]): (
  spec: FieldSpec<Item>,
  takesFocus?: boolean,
) => ReactNode {
  return (spec, takesFocus) => <ModelField key={spec.label} {...{ spec, item, others, takesFocus }} />;
}

function ActorFields({ model, items, folding }: FieldsProps<Actor>): ReactNode {
  const field = fieldsOf(items);
  const ids = items.map(({ id }) => id);
  const isOne = items.length === 1;
  return (
    <>
      <div className="fields">
        {isOne && field(ACTOR_FIELDS.id)}
        {field(ACTOR_FIELDS.time)}
        {folding !== "folded" && field(ACTOR_FIELDS.pace, folding === "asked")}
      </div>
      <div className="fields">
        <Check checked={items.every(overlapTest(model))} onChange={(isAllowed) => allowOverlap(ids, isAllowed)}>
          May overlap {isOne ? "its" : "their"} own firings
        </Check>
        {isOne && <InputOutput model={model} actor={ids[0]} />}
      </div>
    </>
  );
}

function ChannelFields({ model, items, folding }: FieldsProps<Channel>): ReactNode {
  const field = fieldsOf(items);
  const { id, produce, consume, tokens, capacity, tokenSize, history } = CHANNEL_FIELDS;
  const needsRoom = model.format === 2 && items.some(hasFormula);
  return (
    <div className={needsRoom ? "fields" : "fields compact"}>
      {[produce, consume, tokens, capacity].map((spec) => field(spec))}
      {items.length === 1 && field(id)}
      {field(tokenSize)}
      {folding !== "folded" && field(history, folding === "asked")}
    </div>
  );
}

function titleOf(model: Model, actors: readonly Actor[], channels: readonly Channel[]): string {
  if (actors.length + channels.length > 1) {
    const counts = [counted(actors.length, "actor"), counted(channels.length, "channel")];
    return counts.filter((text) => !text.startsWith("0")).join(" and ");
  }
  if (channels.length === 0) return "Actor";
  const [{ from, to }] = channels;
  return onlyBansOverlap(model, channels[0])
    ? `${displayName(from)} does not overlap itself`
    : `Channel ${displayName(`${from}->${to}`)}`;
}

interface SelectionProps {
  readonly model: Model;
  readonly actors: readonly Actor[];
  readonly channels: readonly Channel[];
}

function SelectionFields({ model, actors, channels }: SelectionProps): ReactNode {
  const [isAsked, setAsked] = useState(false);
  const mayAdd = useRules((rules) => mayEdit(rules));
  const foldingOf = (isUsed: boolean): Folding => (isAsked ? "asked" : isUsed ? "used" : "folded");
  const pace = foldingOf(actors.some((actor) => paceOf(model, actor) !== undefined));
  const history = foldingOf(channels.some((channel) => historyOf(model, channel) > 0));
  const isOfOneKind = actors.length === 0 || channels.length === 0;
  const isOne = actors.length + channels.length === 1;
  const isBan = isOne && channels.length === 1 && onlyBansOverlap(model, channels[0]);
  const [folding, { label, hint }] = actors.length > 0 ? [pace, ACTOR_FIELDS.pace] : [history, CHANNEL_FIELDS.history];
  return (
    <section className="panel-section stack inspector" aria-label="Inspector">
      <div className="row section-head">
        <h2 className="grow clipped">{titleOf(model, actors, channels)}</h2>
        {mayAdd && isOfOneKind && !isBan && folding === "folded" && (
          <Button className="button unfold" icon={Plus} title={hint} onClick={() => setAsked(true)}>
            {label}
          </Button>
        )}
        {actors.length > 0 && <Button icon={Copy} label="Duplicate" onClick={duplicateSelection} />}
        <Button icon={Trash2} label="Delete" onClick={deleteSelection} />
      </div>
      {actors.length > 0 && <ActorFields model={model} items={actors} folding={pace} />}
      {channels.length > 0 && <ChannelFields model={model} items={channels} folding={history} />}
      {isOne && (actors.length > 0 ? <ActorRemark id={actors[0].id} /> : <ChannelRemark id={channels[0].id} />)}
      {actors.length > 0 && <Retime actors={actors.map(({ id }) => id)} />}
    </section>
  );
}

function placesOf(elements: readonly { readonly id: string }[], ids: readonly string[]): number[] {
  const chosen = new Set(ids);
  return chosen.size === 0 ? [] : elements.flatMap(({ id }, place) => (chosen.has(id) ? place : []));
}

export function Inspector(): ReactNode {
  const model = useDocument((document) => document.model);
  const selected = useSelection((selection) => selection.selected);
  const [actors, channels] = [placesOf(model.actors, selected.actors), placesOf(model.channels, selected.channels)];
  if (actors.length + channels.length === 0) return null;
  return (
    <SelectionFields
      // Keyed by place, so that a rename keeps the focus and another selection drops what was typed.
      key={`${actors.join()} ${channels.join()}`}
      model={model}
      actors={actors.map((place) => model.actors[place])}
      channels={channels.map((place) => model.channels[place])}
    />
  );
}
