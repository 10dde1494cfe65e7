import { Copy, Trash2 } from "lucide-react";
import type { CSSProperties, ReactNode } from "react";
import { type Actor, type Channel, lookUp, type Model, overlapsItself } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { INFINITY } from "../../core/model/ratio";
import type { Sensitivity, SensitivityOptions } from "../../core/analyses/throughput/sensitivity/sensitivity";
import { counted } from "../../core/text/counts";
import { allowOverlap, deleteSelection, duplicateSelection } from "../../store/commands";
import { useDocument, useSubject } from "../../store/document";
import { ACTOR_FIELDS, CHANNEL_FIELDS } from "../../store/fields";
import { useIsHidden } from "../../store/rules";
import { countOf, useSelection } from "../../store/selection";
import { Button } from "../controls/Button";
import { Check } from "../controls/Choices";
import { ModelField } from "../controls/TextField";
import { useAnalysis } from "../controls/use-analysis";
import { InputOutput } from "./InputOutput";
import { Retime } from "./Retime";

function useSensitivity(options: SensitivityOptions): Sensitivity | undefined {
  const { result } = useAnalysis("sensitivity", useSubject(), options);
  return result?.status === "ok" ? result : undefined;
}

function Remark({ children }: { readonly children: ReactNode }): ReactNode {
  return !useIsHidden("advice") && <p className="muted remark">{children}</p>;
}

function Overlap({ model, actors }: { readonly model: Model; readonly actors: readonly Actor[] }): ReactNode {
  return (
    <Check
      checked={actors.every((actor) => overlapsItself(model, actor))}
      onChange={(isAllowed) =>
        allowOverlap(
          actors.map(({ id }) => id),
          isAllowed,
        )
      }
    >
      May overlap {actors.length === 1 ? "its" : "their"} own firings
    </Check>
  );
}

function slackSentence(slack: string): string {
  if (slack === INFINITY) return "It is on no cycle, so its time does not affect the period.";
  return slack === "0"
    ? "It has no slack: any longer, and the period grows."
    : `It may take ${slack} longer before the period grows.`;
}

function ActorFields({ model, actor }: { readonly model: Model; readonly actor: Actor }): ReactNode {
  const slack = lookUp(useSensitivity({ actors: [actor.id] })?.slack, actor.id);
  return (
    <>
      <div className="fields">
        <ModelField spec={ACTOR_FIELDS.id} item={actor} />
        <ModelField spec={ACTOR_FIELDS.time} item={actor} />
        <Overlap model={model} actors={[actor]} />
        <InputOutput model={model} actor={actor.id} />
      </div>
      <Remark>{slack && slackSentence(slack)}</Remark>
    </>
  );
}

function ChannelFields({ channel }: { readonly channel: Channel }): ReactNode {
  const sensitivity = useSensitivity({ channels: [channel.id] });
  const own = lookUp(sensitivity?.channels, channel.id);
  const effect = (noun: string, period: string | undefined): string =>
    own && period
      ? `${counted(own.step, `more ${noun}`)}: ${period === sensitivity?.period ? "same period" : `period ${period}`}. `
      : "";
  return (
    <>
      <div className="fields" style={{ "--columns": 4 } as CSSProperties}>
        {(["produce", "consume", "tokens", "capacity"] as const).map((field) => (
          <ModelField key={field} spec={CHANNEL_FIELDS[field]} item={channel} />
        ))}
      </div>
      <div className="fields">
        <ModelField spec={CHANNEL_FIELDS.id} item={channel} />
        <ModelField spec={CHANNEL_FIELDS.tokenSize} item={channel} />
      </div>
      <Remark>{effect("slot", own?.moreRoom) + effect("token", own?.moreTokens)}</Remark>
    </>
  );
}

export function Inspector(): ReactNode {
  const model = useDocument((document) => document.model);
  const selected = useSelection((selection) => selection.selected);
  if (countOf(selected) === 0) return null;

  const isOne = countOf(selected) === 1;
  const chosen = new Set(selected.actors);
  const actors = model.actors.filter(({ id }) => chosen.has(id));
  const channel = isOne ? model.channels.find(({ id }) => id === selected.channels[0]) : undefined;
  const several = [counted(actors.length, "actor"), counted(selected.channels.length, "channel")]
    .filter((text) => !text.startsWith("0"))
    .join(" and ");
  return (
    <section className="panel-section stack" aria-label="Inspector">
      <div className="row section-head">
        <h2 className="grow clipped">
          {channel ? `Channel ${displayName(`${channel.from}->${channel.to}`)}` : isOne ? "Actor" : several}
        </h2>
        {actors.length > 0 && <Button icon={Copy} label="Duplicate" onClick={duplicateSelection} />}
        <Button icon={Trash2} label="Delete" onClick={deleteSelection} />
      </div>
      {/* Keyed by place, so that a rename keeps the focus and another element drops what was typed. */}
      {channel && <ChannelFields key={model.channels.indexOf(channel)} channel={channel} />}
      {isOne && actors[0] && <ActorFields key={model.actors.indexOf(actors[0])} model={model} actor={actors[0]} />}
      {!isOne && actors.length > 0 && <Overlap model={model} actors={actors} />}
      {actors.length > 0 && <Retime actors={selected.actors} />}
    </section>
  );
}
