// Elements and attributes only, kept small: a general XML tree of 100,000 actors does not fit in a 512 MB heap.
// Custom entities are refused, so nothing expands and nothing is fetched.
import { LIMITS, refuseAbove } from "../../model/limits";
import { refusalAt, type SourceFault } from "../source";

export interface XmlElement {
  name: string;
  readonly start: number;
  /** Name, value, name, value, … */
  attributes: readonly string[];
  children: readonly XmlElement[];
  /** For the reader to set, so that it can report the rest. */
  isRead: boolean;
}

export function attributeOf(element: XmlElement | undefined, name: string): string | undefined {
  const attributes = element?.attributes ?? [];
  for (let at = 0; at < attributes.length; at += 2) if (attributes[at] === name) return attributes[at + 1];
  return undefined;
}

const NAME = String.raw`[A-Za-z_:\xc0-\ufffd][\w:.\xb7\xc0-\ufffd-]*`;
const OPENING = new RegExp(`<(${NAME})`, "y");
const CLOSING = new RegExp(String.raw`</(${NAME})\s*>`, "y");
const ATTRIBUTE = new RegExp(String.raw`\s+(${NAME})\s*=\s*(?:"([^"<]*)"|'([^'<]*)')`, "y");
const TAG_END = /\s*(\/?)>/y;
const DOCTYPE = /<!DOCTYPE/iy;
const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));
const SKIPPED = [
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
  ["<?", "?>"],
] as const;
const NONE: readonly never[] = [];

class XmlParser {
  private readonly text: string;
  private at = 0;
  private elements = 0;
  private readonly open: { readonly element: XmlElement; readonly children: XmlElement[] }[] = [];
  private readonly names = new Map<string, string>();
  private root: XmlElement | undefined;

  constructor(text: string) {
    this.text = text;
  }

  parse(): XmlElement {
    const { text } = this;
    while (this.at < text.length) {
      const next = text.indexOf("<", this.at);
      const stray = this.open.length === 0 ? text.slice(this.at, next < 0 ? undefined : next).search(/\S/) : -1;
      if (stray >= 0) throw this.fault("There is text outside the outermost element", this.at + stray);
      if (next < 0) break;
      this.at = next;
      const mark = text[next + 1];
      if (mark === "/") this.close();
      else if (mark === "!" || mark === "?") this.skip();
      else this.start();
    }
    const unclosed = this.open.at(-1)?.element.name;
    if (unclosed) throw this.fault(`The file ends before </${unclosed}>`, text.trimEnd().length);
    if (!this.root) throw this.fault("It has no elements");
    return this.root;
  }

  private fault(cause: string, offset = this.at): SourceFault {
    return refusalAt(this.text, offset, "unreadable", `This is not well-formed XML. ${cause}.`);
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  /** One string for each of the few names that a file repeats. */
  private shared(name: string): string {
    const known = this.names.get(name);
    if (known === undefined && this.names.size < 1000) this.names.set(name, name);
    return known ?? name;
  }

  /** The text that an element holds before its first child. */
  textAt(start: number): string {
    const { text } = this;
    this.at = start;
    this.take(OPENING);
    this.attributes();
    if (this.take(TAG_END)?.[1]) return "";
    for (let content = ""; ; ) {
      const next = text.indexOf("<", this.at);
      content += this.unescaped(text.slice(this.at, next));
      this.at = next;
      if (!/[!?]/.test(text[next + 1])) return content.trim();
      this.skip();
      if (text.startsWith("<![CDATA[", next)) content += text.slice(next + "<![CDATA[".length, this.at - "]]>".length);
    }
  }

  /** Brackets count only outside quotes, comments and processing instructions. */
  private skipDoctype(start: number): void {
    const { text } = this;
    for (let isInSubset = false; this.at < text.length; ) {
      const character = text[this.at];
      if (text.startsWith("<!--", this.at) || text.startsWith("<?", this.at)) this.skip();
      else if (character === '"' || character === "'")
        this.at = text.indexOf(character, this.at + 1) + 1 || text.length;
      else {
        this.at++;
        if (character === ">" && !isInSubset) return;
        if (character === "[" || character === "]") isInSubset = character === "[";
      }
    }
    throw this.fault('The document type has no ">" to end it', start);
  }

  private skip(): void {
    const start = this.at;
    if (this.take(DOCTYPE)) return this.skipDoctype(start);
    const [opening, closing] = SKIPPED.find(([mark]) => this.text.startsWith(mark, this.at)) ?? [];
    if (!opening || !closing) throw this.fault('Expected a comment or a document type after "<!"');
    const end = this.text.indexOf(closing, this.at + opening.length);
    if (end < 0) throw this.fault(`"${opening}" has no "${closing}" to end it`);
    this.at = end + closing.length;
  }

  private unescaped(value: string): string {
    if (!/[&\t\r\n]/.test(value)) return value;
    refuseAbove(LIMITS.values, value.length, "The length of an attribute");
    return value.replace(/\r\n|[\t\r\n]/g, " ").replace(/&(?:(#?\w+);)?/g, (written, name = "") => {
      const code = /^#(\d+|x[\da-fA-F]+)$/.test(name) ? Number(`0${name.slice(1)}`) : 0;
      const character = code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : ENTITIES.get(name);
      if (character === undefined) throw this.fault(`"${written}" is not a standard entity. Write "&" as "&amp;"`);
      return character;
    });
  }

  private attributes(): readonly string[] {
    const found: string[] = [];
    for (let match = this.take(ATTRIBUTE); match; match = this.take(ATTRIBUTE)) {
      const name = this.shared(match[1]);
      for (let at = 0; at < found.length; at += 2) {
        if (found[at] === name) throw this.fault(`The attribute ${name} is given twice`);
      }
      found.push(name, this.unescaped(match[2] ?? match[3]));
      refuseAbove(LIMITS.attributes, found.length / 2, "The number of attributes on one element");
    }
    // A copy has no spare room.
    return found.length > 0 ? found.slice() : NONE;
  }

  private start(): void {
    const start = this.at;
    const name = this.take(OPENING)?.[1];
    if (!name) throw this.fault('Expected the name of an element after "<"');
    const element = { name: this.shared(name), start, attributes: this.attributes(), children: NONE, isRead: false };
    const end = this.take(TAG_END);
    if (!end && !this.text.includes(">", this.at)) throw this.fault(`The file ends inside <${name}>`);
    if (!end) throw this.fault(`Expected name="value" or ">" in <${name}>`);
    refuseAbove(LIMITS.elements, ++this.elements, "The number of XML elements");
    refuseAbove(LIMITS.nesting, this.open.length + 1, "The depth of nesting");
    if (this.root && this.open.length === 0) throw this.fault(`<${name}> follows the outermost element`, start);
    this.root ??= element;
    this.open.at(-1)?.children.push(element);
    if (!end[1]) this.open.push({ element, children: [] });
  }

  private close(): void {
    const start = this.at;
    const closed = this.open.pop();
    if (!closed) throw this.fault("This end tag closes nothing");
    if (this.take(CLOSING)?.[1] !== closed.element.name) throw this.fault(`Expected </${closed.element.name}>`, start);
    closed.element.children = closed.children.slice();
  }
}

/** `text` is the file that the element was read from. */
export function textOf(text: string, element: XmlElement | undefined): string {
  return element ? new XmlParser(text).textAt(element.start) : "";
}

/** The root element, with names as they are written. */
export function readXml(text: string): XmlElement {
  return new XmlParser(text).parse();
}
