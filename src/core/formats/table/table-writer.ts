import { Refusal } from "../../model/errors";
import { phasesText } from "../../model/field-text";
import { type Actor, isList, type Model, overlapsItself, type Phased, type Time } from "../../model/model";
import { toFraction, toRatio } from "../../model/ratio";
import { type Cell, toCsv } from "./csv";
import { noteOnLeftOut } from "../left-out";
import type { Exported } from "../source";
import { COLUMNS, type Column } from "./table-header";

type Row = Partial<Record<Column, Cell>>;

/** Brackets keep a spreadsheet from taking phases for a decimal, or 1/3 for a date. */
function numberCell(value: Phased<Time>): Cell {
  if (typeof value === "number") return value;
  if (!isList(value)) return `[${toRatio(toFraction(value))}]`;
  return `[${phasesText(value).replace(/\s/g, "").replaceAll(",", " ")}]`;
}

export function writeTable(model: Model): Exported {
  for (const { id } of [...model.actors, ...model.channels]) {
    if (id !== id.trim() || id.includes("\r")) {
      throw new Refusal("not-applicable", `A table cannot keep the white space in the name ${JSON.stringify(id)}.`);
    }
  }
  const hasBans = model.actors.some((actor) => !overlapsItself(model, actor));
  const columns = COLUMNS.filter((column) => hasBans || !column.endsWith("overlaps"));
  const describe = (actor: Actor) => ({
    time: numberCell(actor.time),
    overlaps: overlapsItself(model, actor) ? "yes" : "no",
  });
  const actors = new Map(model.actors.map((actor) => [actor.id, describe(actor)]));
  const sourceCells = (from: string): Row => ({
    from,
    "from time": actors.get(from)?.time,
    "from overlaps": actors.get(from)?.overlaps,
  });
  const joined = new Set(model.channels.flatMap(({ from, to }) => [from, to]));
  const cellsOf = (row: Row): Cell[] => columns.map((column) => row[column]);
  const channelRows = model.channels.map(({ id, from, to, produce, consume, tokens, capacity, tokenSize }) =>
    cellsOf({
      id,
      to,
      produce: numberCell(produce),
      consume: numberCell(consume),
      tokens,
      capacity,
      "token size": tokenSize,
      "to time": actors.get(to)?.time,
      "to overlaps": actors.get(to)?.overlaps,
      ...sourceCells(from),
    }),
  );
  const actorRows = model.actors.filter(({ id }) => !joined.has(id)).map(({ id }) => cellsOf(sourceCells(id)));
  const text = toCsv([columns, ...channelRows, ...actorRows]);
  // Excel reads UTF-8 only after a byte-order mark.
  return { text: /[\x80-\uffff]/.test(text) ? `\ufeff${text}` : text, notes: noteOnLeftOut(model) };
}
