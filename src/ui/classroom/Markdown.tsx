// A lecturer's text. It is built from the parser's tokens and never from HTML, so tags stay text and nothing is fetched.
import { Marked, type MarkedToken, type Token, type TokenizerExtension } from "marked";
import { Fragment, type ReactNode, useMemo } from "react";
import { Formula } from "../theory/Formula";

/** As in Pandoc, "$5 or $6" is no formula. */
const TEX = /^(?:\$\$([^$]+)\$\$|\$(?!\s)([^$\n]*[^$\s])\$(?!\d))/;

const tex: TokenizerExtension = {
  name: "tex",
  level: "inline",
  start: (source) => (source.includes("$") ? source.indexOf("$") : undefined),
  tokenizer(source) {
    const [raw, displayed, inline] = TEX.exec(source) ?? [];
    return raw === undefined ? undefined : { type: "tex", raw, text: displayed ?? inline };
  },
};

const parser = new Marked({ gfm: true, breaks: true, extensions: [tex] });

const keyed = <Item,>(items: readonly Item[], show: (item: Item) => ReactNode): ReactNode =>
  items.map((item, index) => <Fragment key={index}>{show(item)}</Fragment>);

const shownAll = (tokens: readonly Token[]): ReactNode => keyed(tokens, shown);

function shown(any: Token): ReactNode {
  if (any.type === "tex")
    return any.raw.startsWith("$$") ? (
      <span className="displayed">
        <Formula tex={`\\displaystyle ${any.text}`} />
      </span>
    ) : (
      <Formula tex={any.text} />
    );
  // All that are left are the parser's own.
  const token = any as MarkedToken;
  switch (token.type) {
    case "paragraph":
      return <p>{shownAll(token.tokens)}</p>;
    case "heading":
      return (
        <p>
          <strong>{shownAll(token.tokens)}</strong>
        </p>
      );
    case "strong":
    case "em":
    case "del":
    case "blockquote":
      return <token.type>{shownAll(token.tokens)}</token.type>;
    case "br":
    case "hr":
      return <token.type />;
    case "codespan":
      return <code>{token.text}</code>;
    case "code":
      return <pre>{token.text}</pre>;
    case "list": {
      const items = keyed(token.items, ({ tokens }) => <li>{shownAll(tokens)}</li>);
      return token.ordered ? <ol start={Number(token.start)}>{items}</ol> : <ul>{items}</ul>;
    }
    case "table":
      return (
        <table>
          <thead>
            <tr>
              {keyed(token.header, ({ tokens }) => (
                <th>{shownAll(tokens)}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {keyed(token.rows, (row) => (
              <tr>
                {keyed(row, ({ tokens }) => (
                  <td>{shownAll(tokens)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      );
    case "link":
    case "image":
      if (!/^(https?:\/\/|mailto:)/i.test(token.href)) return token.raw;
      return (
        <a href={token.href} target="_blank" rel="noreferrer">
          {token.text === "" ? token.href : shownAll(token.tokens)}
        </a>
      );
    case "text":
      return token.tokens ? shownAll(token.tokens) : token.text;
    case "escape":
      return token.text;
    case "space":
    case "def":
      return null;
    default:
      return token.raw;
  }
}

export function Markdown({ text }: { readonly text: string }): ReactNode {
  const content = useMemo(() => shownAll(parser.lexer(text)), [text]);
  return text.trim() === "" ? null : <div className="markdown stack">{content}</div>;
}
