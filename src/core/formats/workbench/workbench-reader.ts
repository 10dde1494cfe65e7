// The text of the Computational Modeling Workbench. Beyond its syntax we read names in quotes, phases in parentheses
// and actors on their own, so that the text view can show any graph.
import { readValue } from "../../model/field-text";
import { LIMITS, refuseAbove } from "../../model/limits";
import type { Phased } from "../../model/model";
import { Draft, type DraftChannel } from "../draft";
import { type HelperMark, withoutHelperChannels } from "../helper-channels";
import { Scanner } from "../scanner";
import { type Imported, noteOn } from "../source";
import { ANNOTATIONS, COMMENT_MARKS, IDENTIFIER } from "./workbench-syntax";

const NAME = new RegExp(IDENTIFIER, "y");
const COMMENT = new RegExp(String.raw`(?!(?:${Object.values(COMMENT_MARKS).join("|")})\s)//[^\r\n]*`, "y");
/** Word processors turn "--" into a long dash. */
const DASHES = /[-–—]+/y;
const NUMBER = /-?(?:\d+\s*\/\s*\d+|(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)/iy;
const PHASES = /\([^()]*\)/y;
const label = (words: string): RegExp => new RegExp(String.raw`${words.replace(" ", String.raw`\s+`)}\s*:`, "iy");
const TIME_LABEL = label("execution time");
const LABELS = Object.entries(ANNOTATIONS).map(([field, words]) => ({
  field: field as keyof typeof ANNOTATIONS,
  pattern: label(words),
}));
const LABEL_CHOICE = Object.values(ANNOTATIONS).map((words) => `"${words}:"`);
/** The word starts a list only if a name follows. Otherwise it is an actor. */
const PORT_LIST = /(?:in|out)puts(?=\s+[^\s[}–—-])/iy;

type Annotations = Partial<Record<keyof typeof ANNOTATIONS, unknown>>;

class WorkbenchReader {
  private readonly scanner: Scanner;
  private readonly draft: Draft;
  private readonly aliases = new Map<string, string>();
  private readonly marks = new Map<number, HelperMark>();
  readonly channelOffsets: number[] = [];

  constructor(text: string) {
    this.scanner = new Scanner(text, COMMENT);
    this.draft = new Draft(text);
  }

  read(): Imported {
    const { scanner, draft } = this;
    while (scanner.take(COMMENT_MARKS.alias)) this.readAlias();
    if (scanner.take(/author\s*=/iy)) {
      const author = scanner.takeQuoted() ?? scanner.take(/(?:(?!dataflow\s)[^\r\n]){1,500}/iy) ?? "";
      draft.notes.push(...noteOn("Left out the author,", [author.trim()]));
    }
    scanner.expect(/dataflow\s+graph\b/iy, '"dataflow graph"');
    const name = scanner.sees("{") ? undefined : this.name("the graph's name");
    scanner.expect("{");
    this.readPorts();
    while (!scanner.take("}")) this.readStatement();
    if (scanner.sees(/input\s+signals/iy)) draft.notes.push("Left out the input signals.");
    else if (!scanner.isAtEnd) throw scanner.expected('"input signals" or nothing after the closing "}"');
    const { model, notes } = draft.finish(name);
    return { model: withoutHelperChannels(model, this.marks), notes };
  }

  private readAlias(): void {
    refuseAbove(LIMITS.actors + LIMITS.channels, this.aliases.size, "The number of aliases");
    this.aliases.set(this.scanner.expect(NAME, "an identifier"), this.name("the name that it stands for, in quotes"));
  }

  private name(what: string): string {
    const { scanner } = this;
    const start = scanner.at;
    const quoted = scanner.takeQuoted();
    if (quoted === undefined) {
      const identifier = scanner.expect(NAME, what);
      return this.aliases.get(identifier) ?? identifier;
    }
    try {
      return String(JSON.parse(`"${quoted}"`));
    } catch {
      throw scanner.fault(String.raw`A name in quotes must end on its line, and has \\ for a backslash.`, start);
    }
  }

  private value(what: string): Phased<number | string> {
    const { scanner } = this;
    const list = scanner.take(PHASES);
    if (list) return this.draft.phases(list.slice(1, -1));
    const value = readValue(scanner.expect(NUMBER, what));
    if (scanner.sees(/,\s*\d/y)) throw scanner.fault("A decimal takes a point, as in 2.5. Phases are listed as (2,5).");
    return value;
  }

  private readPorts(): void {
    const { scanner, draft } = this;
    const ports = new Set<string>();
    while (scanner.take(PORT_LIST)) {
      do {
        const start = scanner.at;
        const id = this.name("the name of an input or output");
        draft.setTime(id, 0, start);
        ports.add(id);
      } while (scanner.take(","));
    }
    draft.notes.push(...noteOn("Inputs and outputs became actors of time 0:", ports));
  }

  private actor(what: string): { id: string; hasTime: boolean } {
    const { scanner, draft } = this;
    const start = scanner.at;
    const id = this.name(what);
    draft.actor(id, start);
    if (!scanner.take("[")) return { id, hasTime: false };
    do {
      scanner.take(TIME_LABEL);
      draft.setTime(id, this.value(`the time of "${id}", such as 2, 0.5 or 1/3`), start);
    } while (scanner.take(";"));
    scanner.expect("]", `"]" after the time of "${id}"`);
    return { id, hasTime: true };
  }

  private annotations(): Annotations {
    const { scanner } = this;
    const found: Annotations = {};
    do {
      if (scanner.sees(DASHES) && !scanner.sees(NUMBER)) break;
      const labelled = LABELS.find(({ pattern }) => scanner.take(pattern));
      if (!labelled && !scanner.sees(NUMBER))
        throw scanner.expected(`">", a number of tokens, or one of ${LABEL_CHOICE.join(" ")}`);
      const field = labelled?.field ?? "tokens";
      if (field in found) throw scanner.fault(`"${ANNOTATIONS[field]}" is given twice on one channel.`);
      found[field] =
        field === "id" ? this.name("the channel's name") : this.value(`a number for "${ANNOTATIONS[field]}"`);
    } while (scanner.take(";"));
    scanner.expect(DASHES, '";" or "-->"');
    scanner.expect(">", '">" to end the arrow');
    return found;
  }

  private readStatement(): void {
    const { scanner, draft } = this;
    scanner.take(COMMENT_MARKS.actor);
    const start = scanner.at;
    const { id: from, hasTime } = this.actor('an actor\'s name, or "}"');
    if (!scanner.take(DASHES)) {
      if (hasTime) return;
      throw scanner.fault(`Expected an arrow such as "-->", or a time in brackets, after "${from}".`, start);
    }
    const annotations = scanner.take(">") ? {} : this.annotations();
    const channel: DraftChannel = { from, to: this.actor("an actor's name after the arrow").id, ...annotations };
    draft.addChannel(channel, start);
    const index = this.channelOffsets.push(start) - 1;
    if (scanner.take(COMMENT_MARKS.roomOf)) this.marks.set(index, { roomOf: this.name("a channel's name") });
    else if (scanner.take(COMMENT_MARKS.noOverlap)) this.marks.set(index, { noOverlap: true });
  }
}

/** With where each channel starts in the text. */
export function readWorkbenchText(text: string): Imported & { readonly channelOffsets: readonly number[] } {
  const reader = new WorkbenchReader(text);
  return { ...reader.read(), channelOffsets: reader.channelOffsets };
}
