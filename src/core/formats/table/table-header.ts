import { folded } from "../source";
import { ACTOR_SYNONYMS, CHANNEL_SYNONYMS } from "../synonyms";

export const COLUMNS = [
  "id",
  "from",
  "to",
  "produce",
  "consume",
  "tokens",
  "capacity",
  "token size",
  "from time",
  "to time",
  "from overlaps",
  "to overlaps",
] as const;

export type Column = (typeof COLUMNS)[number];

export interface TableHeader {
  readonly offset: number;
  readonly delimiter: string;
}

/** A header further down than this many characters is not looked for. */
const REACH = 100_000;

export function columnNamed(title: string): Column | undefined {
  const key = folded(title);
  return COLUMNS.find((column) => folded(column) === key);
}

/** The column that a title such as "production" or "from wcet" stands for. */
export function synonymOf(title: string): Column | undefined {
  const key = folded(title);
  const end = (["from", "to"] as const).find(
    (name) => key.startsWith(name) && ACTOR_SYNONYMS.has(key.slice(name.length)),
  );
  return end ? `${end} time` : CHANNEL_SYNONYMS.get(key);
}

/** The first line that has the cells "from" and "to". It also tells the delimiter. */
export function findHeader(text: string): TableHeader | undefined {
  for (const { 0: line, index: offset } of text.slice(0, REACH).matchAll(/[^\r\n]+/g)) {
    const delimiter = [",", ";", "\t", "|"].find((mark) => {
      const cells = line.split(mark).map((cell) => folded(cell.replaceAll('"', "")));
      return cells.includes("from") && cells.includes("to");
    });
    if (delimiter) return { offset, delimiter };
  }
  return undefined;
}
