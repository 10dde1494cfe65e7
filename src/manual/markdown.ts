// One page of Markdown as HTML, with the anchors that GitHub gives its headings, so that one link serves both.
import { Marked, type Token, type Tokens } from "marked";
import { escaped } from "./escape.ts";
import { flowchartAsList } from "./flowchart.ts";

export interface Heading {
  readonly depth: number;
  readonly text: string;
  readonly anchor: string;
}

export interface Article {
  readonly html: string;
  readonly headings: readonly Heading[];
}

/** An address for the browser, or else the path of a file that only the repository has. */
export type Target = { readonly address: string; readonly isDownload?: boolean } | { readonly inRepository: string };

export const plainText = (tokens: readonly Token[]): string =>
  tokens
    .map((token) => ("tokens" in token && token.tokens ? plainText(token.tokens) : "text" in token ? token.text : ""))
    .join("");

const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");

/** What the reader types stands out from what is printed. */
function consoleBlock(text: string): string {
  const lines = text.split("\n").map((line) => (line.startsWith("$ ") ? `<b>${escaped(line)}</b>` : escaped(line)));
  return `<pre tabindex="0"><code>${lines.join("\n")}</code></pre>\n`;
}

/** A line may not break inside a flag or a command's name, where its hyphen would pass for a hyphenation. */
const codeSpan = (text: string): string =>
  `<code>${escaped(text).replace(/(?<!\S)(?=\S*-)[\w-]{2,24}(?!\S)/g, '<span class="unbroken">$&</span>')}</code>`;

/** A phone has room for no more columns than this. */
const MOST_NARROW_COLUMNS = 3;

/** Each cell carries its column's name, so that a phone can show a wide table's rows as lists. */
function tableOf({ header, rows }: Tokens.Table, htmlOf: (tokens: Token[]) => string): string {
  const aligned = ({ align }: Tokens.TableCell): string => (align ? ` align="${align}"` : "");
  const head = header.map((cell) => `<th${aligned(cell)}>${htmlOf(cell.tokens)}</th>`);
  const cellOf = (cell: Tokens.TableCell, column: number): string =>
    `<td${aligned(cell)} data-column="${escaped(plainText(header[column].tokens))}">${htmlOf(cell.tokens)}</td>`;
  const body = rows.map((cells) => `<tr>${cells.map(cellOf).join("")}</tr>\n`);
  return `<div class="table${header.length > MOST_NARROW_COLUMNS ? " wide" : ""}" tabindex="0"><table>
<thead><tr>${head.join("")}</tr></thead>
<tbody>${body.join("")}</tbody>
</table></div>\n`;
}

export function articleOf(markdown: string, targetOf: (href: string) => Target): Article {
  const headings: Heading[] = [];
  const uses = new Map<string, number>();
  const marked = new Marked({
    renderer: {
      heading({ tokens, depth }) {
        const text = plainText(tokens);
        const name = anchorOf(text);
        const earlier = uses.get(name) ?? 0;
        uses.set(name, earlier + 1);
        const anchor = earlier === 0 ? name : `${name}-${earlier}`;
        headings.push({ depth, text, anchor });
        return `<h${depth} id="${anchor}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
      link({ href, tokens }) {
        const [target, text] = [targetOf(href), this.parser.parseInline(tokens)];
        if ("address" in target)
          return `<a href="${escaped(target.address)}"${target.isDownload ? " download" : ""}>${text}</a>`;
        const isNamed = target.inRepository.endsWith(plainText(tokens));
        return isNamed ? text : `${text} (<code>${escaped(target.inRepository)}</code>)`;
      },
      image({ href, text }) {
        const target = targetOf(href);
        if (!("address" in target)) return escaped(text);
        const address = escaped(target.address);
        return `<a class="picture" href="${address}"><img src="${address}" alt="${escaped(text)}"></a>`;
      },
      code: ({ text, lang }) =>
        (lang === "mermaid" ? flowchartAsList(text) : lang === "console" ? consoleBlock(text) : undefined) ??
        `<pre tabindex="0"><code>${escaped(text)}</code></pre>\n`,
      codespan: ({ text }) => codeSpan(text),
      table(token) {
        return tableOf(token, (tokens) => this.parser.parseInline(tokens));
      },
      html: ({ text }) => (text.startsWith("<!--") ? "" : /^<br ?\/?>$/.test(text) ? "<br>" : escaped(text)),
    },
  });
  return { html: marked.parse(markdown, { async: false }), headings };
}
