// The list beside every page is read from the manual's index, so the order of pages is written once.
import { posix } from "node:path";
import { Lexer, Marked } from "marked";
import { plainText } from "./markdown.ts";
import { INDEX } from "./paths.ts";

export interface Chapter {
  readonly title: string;
  readonly pages: { readonly title: string; readonly source: string }[];
}

/** A chapter for each second-level heading. A page stands where the index first links to the whole of it. */
export function chaptersOf(index: string): Chapter[] {
  const chapters: Chapter[] = [];
  const listed = new Set<string>();
  void new Marked().walkTokens(Lexer.lex(index), (token) => {
    if (token.type === "heading" && token.depth === 2) chapters.push({ title: token.text, pages: [] });
    const chapter = chapters.at(-1);
    if (!chapter || token.type !== "link" || !token.href.endsWith(".md")) return;
    const source = posix.join(posix.dirname(INDEX), token.href);
    if (!listed.has(source)) chapter.pages.push({ title: plainText([token]), source });
    listed.add(source);
  });
  return chapters;
}
