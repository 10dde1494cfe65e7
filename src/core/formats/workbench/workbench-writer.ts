import { phasesText } from "../../model/field-text";
import { type Actor, type Channel, isList, type Model, type Phased, type Time } from "../../model/model";
import { hasDefaultId, Names } from "../../model/names";
import { toFraction, toRatio } from "../../model/ratio";
import { type HelperMark, withHelperChannels } from "../helper-channels";
import { noteOnLeftOut } from "../left-out";
import { type Exported, noteOn } from "../source";
import { ANNOTATIONS, COMMENT_MARKS, IDENTIFIER } from "./workbench-syntax";

const KEYWORD = /^(inputs|outputs)$/i;
const WHOLE_IDENTIFIER = new RegExp(`^${IDENTIFIER}$`);

interface Edge {
  readonly channel: Channel;
  readonly isNamed: boolean;
  readonly comment?: string;
}

function valueText(value: Phased<Time>): string {
  if (isList(value)) return value.length > 1 ? `(${phasesText(value)})` : valueText(value[0]);
  return /^\d+([./]\d+)?$/.test(String(value)) ? String(value) : toRatio(toFraction(value));
}

function arrowOf({ channel, isNamed }: Edge, spell: (name: string) => string): string {
  const defaults = { produce: "1", consume: "1", tokens: "0", tokenSize: "1" };
  const annotations = (["produce", "consume", "tokens", "tokenSize"] as const).flatMap((field) => {
    const text = valueText(channel[field]);
    return text === defaults[field] ? [] : `${ANNOTATIONS[field]}: ${text}`;
  });
  if (isNamed) annotations.push(`${ANNOTATIONS.id}: ${spell(channel.id)}`);
  return annotations.length > 0 ? `-- ${annotations.join("; ")} -->` : "-->";
}

/** An actor has its time where it is first named. */
function graphText(model: Model, edges: readonly Edge[], spell: (name: string) => string, loneMark = ""): string {
  const unnamed = new Map<string, Actor>(model.actors.map((actor) => [actor.id, actor]));
  const mention = (id: string): string => {
    const actor = unnamed.get(id);
    unnamed.delete(id);
    return actor ? `${spell(id)}[${valueText(actor.time)}]` : spell(id);
  };
  const lines = edges.map((edge) =>
    [mention(edge.channel.from), arrowOf(edge, spell), mention(edge.channel.to), edge.comment ?? []].flat().join(" "),
  );
  const lone = [...unnamed.keys()].map((id) => loneMark + mention(id));
  return `dataflow graph ${spell(model.name)} {\n${[...lines, ...lone].map((line) => `  ${line}\n`).join("")}}\n`;
}

/** For the text view: the model's own channels only, and its names as they are. */
export function editableText(model: Model): string {
  const edges = model.channels.map((channel) => ({ channel, isNamed: !hasDefaultId(channel) }));
  const spell = (name: string): string =>
    WHOLE_IDENTIFIER.test(name) && !KEYWORD.test(name) ? name : JSON.stringify(name);
  return graphText(model, edges, spell);
}

/** Identifiers for the names that the Workbench would not accept. */
function aliasesFor(names: readonly string[]): Map<string, string> {
  const isPlain = (name: string): boolean => /^[A-Za-z_]\w*$/.test(name) && !KEYWORD.test(name);
  const taken = new Names(names.filter(isPlain));
  const aliases = new Map<string, string>();
  for (const name of names) {
    if (isPlain(name) || aliases.has(name)) continue;
    const base = name.normalize("NFD").replace(/\p{M}/gu, "").replace(/\W+/g, "_");
    aliases.set(name, taken.claim(isPlain(base) ? base : `_${base}`));
  }
  return aliases;
}

/** Those that would not get their own name back if it were left to the reader. */
function channelsToName({ channels }: Model): Set<Channel> {
  const unnamed = new Map<string, number>();
  return new Set(
    channels.filter(({ id, from, to }) => {
      const base = `${from}->${to}`;
      const number = (unnamed.get(base) ?? 0) + 1;
      if (id !== (number === 1 ? base : `${base}#${number}`)) return true;
      unnamed.set(base, number);
      return false;
    }),
  );
}

/** Text that the Workbench loads with our period. */
export function writeWorkbench(model: Model): Exported {
  const marked = withHelperChannels(model);
  const named = channelsToName(model);
  const aliases = aliasesFor([model.name, ...[...model.actors, ...named].map(({ id }) => id)]);
  const spell = (name: string): string => aliases.get(name) ?? name;
  const commentOf = ({ roomOf, noOverlap }: HelperMark): string | undefined => {
    if (roomOf !== undefined) return `${COMMENT_MARKS.roomOf} ${JSON.stringify(roomOf)}`;
    return noOverlap ? COMMENT_MARKS.noOverlap : undefined;
  };
  const edges = marked.map(({ channel, mark }) => ({ channel, isNamed: named.has(channel), comment: commentOf(mark) }));
  const head = [...aliases].map(([name, alias]) => `${COMMENT_MARKS.alias} ${alias} ${JSON.stringify(name)}\n`);

  const joined = new Set(marked.flatMap(({ channel }) => [channel.from, channel.to]));
  const hasPhases = (value: Phased<Time>): boolean => isList(value) && value.length > 1;
  const phased = new Set([
    ...model.actors.filter(({ time }) => hasPhases(time)).map(({ id }) => id),
    ...model.channels.flatMap(({ from, to, produce, consume }) =>
      [hasPhases(produce) ? from : [], hasPhases(consume) ? to : []].flat(),
    ),
  ]);
  return {
    text: head.join("") + graphText(model, edges, spell, `${COMMENT_MARKS.actor} `),
    notes: [
      ...noteOn("Only Flowfront can read this file, since the Workbench has no phases. They occur in", phased),
      ...noteOn(
        "The Workbench will not see actors without channels:",
        model.actors.map(({ id }) => id).filter((id) => !joined.has(id)),
      ),
      ...noteOn(
        "The Workbench takes only letters, digits and _ in names, so it will show",
        [...aliases].map(([name, alias]) => `${name} as ${alias}`),
      ),
      ...noteOnLeftOut(model),
    ],
  };
}
