// The blocks of a TGFF file: "@NAME 0 {", lines of words, "}". A table's columns are named in a comment.
import { LIMITS, refuseAbove } from "../../model/limits";
import { refusalAt } from "../source";

export interface TgffLine {
  readonly words: readonly string[];
  readonly offset: number;
  /** The columns, in lower case, of the comment above it that starts with "type". */
  readonly columns?: readonly string[];
}

export interface TgffBlock {
  /** In upper case, without the "@". */
  readonly kind: string;
  /** Such as "CORE_3". */
  readonly name: string;
  readonly lines: TgffLine[];
}

const wordsOf = (line: string): string[] => line.trim().split(/\s+/, LIMITS.attributes);

/** A statement such as "@HYPERPERIOD 300" is a block without lines. */
export function readBlocks(text: string): TgffBlock[] {
  const blocks: TgffBlock[] = [];
  let open: { readonly block: TgffBlock; readonly offset: number; columns?: string[] } | undefined;
  let count = 0;
  let words = 0;
  for (const { 0: written, index: offset } of text.matchAll(/\S[^\r\n]*/g)) {
    refuseAbove(LIMITS.tgffLines, ++count, "The number of lines");
    if (written.startsWith("#")) {
      const titles = wordsOf(written.slice(1).toLowerCase());
      // Other comments describe single rows, and may start with that word too. So may the core's own attributes.
      const isHeader = titles[0] === "type" && (open?.columns ? titles[1] === "version" : titles.length > 1);
      if (open && isHeader && open.columns?.[1] !== "version") open.columns = titles;
      continue;
    }
    const line = written.split("#", 1)[0].trim();
    if (line.startsWith("@") && !open) {
      const [kind, number] = wordsOf(line.slice(1).replace("{", " "));
      const isBlock = line.endsWith("{");
      const block = { kind: kind.toUpperCase(), name: isBlock && number ? `${kind}_${number}` : kind, lines: [] };
      blocks.push(block);
      if (isBlock) open = { block, offset };
    } else if (!open) throw refusalAt(text, offset, "unreadable", 'Expected a block such as "@TASK_GRAPH 0 {".');
    else if (line.startsWith("@")) break;
    else if (line === "}") open = undefined;
    else {
      const own = wordsOf(line);
      refuseAbove(LIMITS.values, (words += own.length), "The number of words");
      open.block.lines.push({ words: own, offset, columns: open.columns });
    }
  }
  if (open) throw refusalAt(text, open.offset, "unreadable", `The block @${open.block.name} has no "}" to end it.`);
  return blocks;
}
