import { Refusal } from "../../model/errors";
import { phasesText } from "../../model/field-text";
import { type Channel, type Model, overlapsItself, type Phased, type Time } from "../../model/model";
import { noteOnLeftOut } from "../left-out";
import type { Exported } from "../source";

/** Graphviz stops at 16,384 bytes between two quotes. */
const PIECE = /.{1,2000}/gsu;

function quoted(text: string): string {
  if (text.includes("\0")) throw new Refusal("not-applicable", `DOT cannot hold the NUL in ${JSON.stringify(text)}.`);
  return (text.match(PIECE) ?? [""]).map((piece) => `"${piece.replace(/["\\]/g, "\\$&")}"`).join(" + ");
}

/** Graphviz reads entities in a label, so a name's own "&" must be written as one. */
const labelText = (text: string): string => text.replaceAll("&", "&amp;");

/** With spaces, so that no list looks like a decimal. */
const listText = (value: Phased<Time>): string => phasesText(value).replaceAll(",", ", ");

function attributeList(attributes: Readonly<Record<string, string | number | undefined>>): string {
  const pairs = Object.entries(attributes).flatMap(([name, value]) => {
    if (value === undefined) return [];
    return `${name}=${/^\d{1,20}$/.test(String(value)) ? value : quoted(String(value))}`;
  });
  return `[${pairs.join(", ")}]`;
}

function edgeLine({ id, from, to, produce, consume, tokens, capacity, tokenSize }: Channel): string {
  const dots = tokens > 4 ? `•${tokens}` : "•".repeat(tokens);
  const label = [dots, capacity === undefined ? "" : `[${capacity}]`].filter(Boolean).join(" ");
  return `  ${quoted(from)} -> ${quoted(to)} ${attributeList({
    name: id === `${from}->${to}` ? undefined : id,
    taillabel: listText(produce),
    headlabel: listText(consume),
    tokens: tokens || undefined,
    capacity,
    tokenSize: tokenSize === 1 ? undefined : tokenSize,
    label: label || undefined,
  })};`;
}

export function writeDot(model: Model): Exported {
  const nodeLines = model.actors.map(
    (actor) =>
      `  ${quoted(actor.id)} ${attributeList({
        time: listText(actor.time),
        type: actor.type,
        autoConcurrency: overlapsItself(model, actor) ? undefined : "false",
        label: labelText(`${actor.id} (${listText(actor.time)})`),
      })};`,
  );
  const lines = [
    `digraph ${quoted(model.name)} {`,
    "  graph [rankdir=LR, nodesep=0.5, ranksep=0.7];",
    "  node [shape=box, style=rounded, fontname=Helvetica];",
    "  edge [fontname=Helvetica, fontsize=11, labeldistance=1.6];",
    ...nodeLines,
    ...model.channels.map(edgeLine),
    "}\n",
  ];
  return { text: lines.join("\n"), notes: noteOnLeftOut(model, ["type"]) };
}
