import { clipped } from "../model/names";
import { refusalAt, type SourceFault } from "./source";

const SPACE = /\s*/y;
const LINE_COMMENT = /\/\/[^\r\n]*/y;

/** Steps through a text with C's comments. Patterns must be sticky. */
export class Scanner {
  readonly text: string;
  /** Where the next token starts. */
  at = 0;
  private lastEnd = 0;
  private readonly lineComment: RegExp;

  constructor(text: string, lineComment = LINE_COMMENT) {
    this.text = text;
    this.lineComment = lineComment;
    this.moveTo(0);
  }

  get isAtEnd(): boolean {
    return this.at >= this.text.length;
  }

  private endOf(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    return pattern.test(this.text) ? pattern.lastIndex : -1;
  }

  /** Goes to the first token at or after the offset. */
  moveTo(offset: number): void {
    this.lastEnd = offset;
    for (let next = offset; next >= 0; ) {
      this.at = this.endOf(SPACE, next);
      if (this.text.startsWith("/*", this.at)) {
        const end = this.text.indexOf("*/", this.at + 2);
        if (end < 0) throw this.fault('This comment has no "*/" to end it.');
        next = end + 2;
      } else next = this.endOf(this.lineComment, this.at);
    }
  }

  sees(token: string | RegExp): boolean {
    return typeof token === "string" ? this.text.startsWith(token, this.at) : this.endOf(token, this.at) >= 0;
  }

  take(token: string | RegExp): string | undefined {
    if (!this.sees(token)) return undefined;
    const taken = typeof token === "string" ? token : this.text.slice(this.at, token.lastIndex);
    this.moveTo(this.at + taken.length);
    return taken;
  }

  expect(token: string | RegExp, what = `"${String(token)}"`): string {
    const taken = this.take(token);
    if (taken === undefined) throw this.expected(what);
    return taken;
  }

  /** What stands between double quotes, with its backslashes still in. */
  takeQuoted(): string | undefined {
    if (!this.sees('"')) return undefined;
    const start = this.at + 1;
    let end = start;
    while (end < this.text.length && this.text[end] !== '"') end += this.text[end] === "\\" ? 2 : 1;
    if (end >= this.text.length) throw this.fault("This quotation mark has no partner.");
    this.moveTo(end + 1);
    return this.text.slice(start, end);
  }

  expected(what: string): SourceFault {
    if (this.isAtEnd) return this.fault(`Expected ${what}, but the text ends.`, this.lastEnd);
    const [found] = this.text.slice(this.at, this.at + 30).split(/\s/);
    return this.fault(`Expected ${what}, but found "${clipped(found, 20)}".`);
  }

  fault(problem: string, offset = this.at): SourceFault {
    return refusalAt(this.text, offset, "unreadable", problem);
  }
}
