// What changed from one design to another. Elements are matched by name.
import { typedPhasesText } from "../../model/field-text";
import { parametersOf } from "../../model/formulas/parameters";
import {
  type Actor,
  type ById,
  type Channel,
  historyOf,
  listOf,
  type Model,
  overlapsItself,
  paceOf,
} from "../../model/model";
import { displayName } from "../../model/names";
import { toFraction, toRatio } from "../../model/ratio";
import { unitsOf } from "../../model/units";
import { timeText } from "../../text/quantities";

/** For each element that differs, a few words such as "time 2 to 3", "new" or "gone". */
export interface Differences {
  readonly parameters: ById<string>;
  readonly actors: ById<string>;
  readonly channels: ById<string>;
}

/** Each field with what tells two values apart, and how it reads. */
type Fields = Readonly<Record<string, { readonly exact: string; readonly shown: string }>>;

const plain = (value: string | number) => ({ exact: String(value), shown: String(value) });

function actorFields(model: Model, actor: Actor): Fields {
  const units = unitsOf(model);
  const timed = (times: readonly (string | number)[]) => {
    const ratios = times.map((time) => toRatio(toFraction(time)));
    const shown = ratios.length === 1 ? timeText(ratios[0], units) : typedPhasesText(ratios);
    return { exact: `${ratios.join()} ${units.time}`, shown };
  };
  const pace = paceOf(model, actor);
  return {
    time: timed(listOf(actor.time)),
    pace: pace === undefined ? plain("none") : timed([pace]),
    overlap: plain(overlapsItself(model, actor) ? "allowed" : "forbidden"),
  };
}

const channelFields = (model: Model, channel: Channel): Fields => ({
  ends: plain(displayName(`${channel.from}->${channel.to}`)),
  rates: plain(`${typedPhasesText(channel.produce)}:${typedPhasesText(channel.consume)}`),
  tokens: plain(channel.tokens),
  capacity: plain(channel.capacity ?? "∞"),
  history: plain(historyOf(model, channel)),
  "token size": plain(channel.tokenSize),
});

function differing(before: ReadonlyMap<string, Fields>, after: ReadonlyMap<string, Fields>): ById<string> {
  return Object.fromEntries(
    [...new Set([...before.keys(), ...after.keys()])].flatMap((id) => {
      const [old, next] = [before.get(id), after.get(id)];
      if (!old || !next) return [[id, old ? "gone" : "new"]];
      const changed = Object.keys(old).filter((field) => old[field].exact !== next[field].exact);
      const words = changed.map((field) => `${field} ${old[field].shown} to ${next[field].shown}`.trimStart());
      return words.length > 0 ? [[id, words.join(", ")]] : [];
    }),
  );
}

export function differencesBetween(before: Model, after: Model): Differences {
  const compare = (fieldsOf: (model: Model) => [string, Fields][]): ById<string> =>
    differing(new Map(fieldsOf(before)), new Map(fieldsOf(after)));
  return {
    parameters: compare((model) =>
      Object.entries(parametersOf(model) ?? {}).map(([name, value]) => [name, { "": plain(value) }]),
    ),
    actors: compare((model) => model.actors.map((actor) => [actor.id, actorFields(model, actor)])),
    channels: compare((model) => model.channels.map((channel) => [channel.id, channelFields(model, channel)])),
  };
}
