// The DOT language as Graphviz documents it (graphviz.org/doc/info/lang.html). Nodes and edges are handed on as they
// are read, so a limit stops a huge file early and no syntax tree is held.
import { LIMITS, refuseAbove } from "../../model/limits";
import { Scanner } from "../scanner";

export type DotValue = string | { readonly html: string };
export type DotAttributes = Readonly<Record<string, DotValue | undefined>>;

export interface DotListener {
  /** The key to keep an attribute under, or nothing to drop it. */
  keyOf(owner: "node" | "edge" | "graph", attribute: string): string | undefined;
  /** At every mention. `defaults` count only at the first. */
  node(id: string, defaults: DotAttributes, own: DotAttributes, offset: number): void;
  edge(from: string, to: string, defaults: DotAttributes, own: DotAttributes, offset: number): void;
}

type Defaults = Readonly<Record<"node" | "edge", DotAttributes>>;

interface Scope {
  /** Those set in this subgraph. For the rest it follows the outer graph, also when it is opened again. */
  own: Defaults;
  defaults: Defaults;
  readonly members: Set<string>;
  readonly subgraphs: Map<string, Scope>;
}

export const DOT_COMMENT = /(?:\/\/|#)[^\r\n]*/y;
const WORD_END = String.raw`(?![\w\x80-\x9f\xa1-\uffff])`;
const keyword = (words: string): RegExp => new RegExp(`(?:${words})${WORD_END}`, "iy");
const [STRICT, DIGRAPH, GRAPH, SUBGRAPH] = ["strict", "digraph", "graph", "subgraph"].map(keyword);
const DEFAULTS = keyword("node|edge|graph");
const BARE = /[A-Za-z_\xa1-\uffff][\w\xa1-\uffff]*|-?(?:\d+(?:\.\d*)?|\.\d+)(?![\w.])/y;
const NONE: DotAttributes = {};
const NO_DEFAULTS: Defaults = { node: NONE, edge: NONE };

const emptyScope = (): Scope => ({ own: NO_DEFAULTS, defaults: NO_DEFAULTS, members: new Set(), subgraphs: new Map() });

const overlaid = (under: Defaults, over: Defaults): Defaults =>
  over === NO_DEFAULTS ? under : { node: { ...under.node, ...over.node }, edge: { ...under.edge, ...over.edge } };

export class DotParser {
  name: string | undefined;
  isStrict = false;
  private readonly scanner: Scanner;
  private readonly listener: DotListener;
  private subgraphs = 0;
  private memberships = 0;

  constructor(text: string, listener: DotListener) {
    this.scanner = new Scanner(text, DOT_COMMENT);
    this.listener = listener;
  }

  parse(): void {
    const { scanner } = this;
    this.isStrict = scanner.take(STRICT) !== undefined;
    if (scanner.sees(GRAPH)) throw scanner.fault('Channels have a direction: write "digraph" and "->".');
    scanner.expect(DIGRAPH, '"digraph"');
    if (!scanner.sees("{")) this.name = this.id('the graph\'s name, or "{"');
    this.block(emptyScope(), 1);
    scanner.take(";");
    if (!scanner.isAtEnd) throw scanner.expected('one graph only, and nothing after its "}"');
  }

  private html(): string {
    const { scanner } = this;
    const { text, at: start } = scanner;
    for (let at = start, depth = 0; at < text.length; at++) {
      if (text[at] === "<") depth++;
      else if (text[at] === ">" && --depth === 0) {
        scanner.moveTo(at + 1);
        return text.slice(start + 1, at);
      }
    }
    throw scanner.fault('This "<" has no ">" to end it.');
  }

  private id(what: string): string {
    const { scanner } = this;
    if (scanner.sees("<")) return this.html();
    if (!scanner.sees('"')) return scanner.expect(BARE, what);
    const pieces: string[] = [];
    do {
      const piece = scanner.takeQuoted();
      if (piece === undefined) throw scanner.expected('text in quotes after "+"');
      refuseAbove(LIMITS.elements, Math.max(piece.length, pieces.length), "The length of a text in quotes");
      pieces.push(piece.replace(/\\(?:(["\\])|\r?\n)/g, "$1"));
    } while (scanner.take("+"));
    return pieces.join("");
  }

  private attributes(owner: "node" | "edge" | "graph"): DotAttributes {
    const { scanner } = this;
    if (!scanner.sees("[")) return NONE;
    const found: Record<string, DotValue> = {};
    while (scanner.take("[")) {
      while (!scanner.take("]")) {
        const name = this.id('an attribute, or "]"');
        if (/^\d/.test(name)) throw scanner.fault('A decimal takes a point, as in 2.5. Phases go in quotes: "2, 5".');
        scanner.expect("=", `"=" after ${name}`);
        const value = scanner.sees("<") ? { html: this.html() } : this.id(`a value for ${name}`);
        if (scanner.sees(/\/\d/y)) throw scanner.fault(`A fraction goes in quotes, as in ${name}="1/3".`);
        const key = this.listener.keyOf(owner, name);
        if (key) found[key] = value;
        scanner.take(/[;,]/y);
      }
    }
    return found;
  }

  private block(scope: Scope, depth: number): void {
    const { scanner } = this;
    refuseAbove(LIMITS.nesting, depth, "The depth of nesting");
    scanner.expect("{");
    while (!scanner.take("}")) if (!scanner.take(";")) this.statement(scope, depth);
  }

  private subgraph(outer: Scope, depth: number): ReadonlySet<string> {
    const { scanner } = this;
    const name = scanner.take(SUBGRAPH) && !scanner.sees("{") ? this.id('the subgraph\'s name, or "{"') : undefined;
    const reopened = name === undefined ? undefined : outer.subgraphs.get(name);
    const scope = reopened ?? emptyScope();
    scope.defaults = overlaid(outer.defaults, scope.own);
    if (name !== undefined) outer.subgraphs.set(name, scope);
    refuseAbove(LIMITS.channels, ++this.subgraphs, "The number of subgraphs");
    this.block(scope, depth + 1);
    this.memberships += scope.members.size;
    refuseAbove(LIMITS.elements, this.memberships, "The number of actors in subgraphs");
    if (depth > 1) for (const id of scope.members) outer.members.add(id);
    return scope.members;
  }

  /** A subgraph, or nodes with commas between them. */
  private end(scope: Scope, depth: number, first?: string): Iterable<string> {
    const { scanner } = this;
    if (first === undefined && (scanner.sees("{") || scanner.sees(SUBGRAPH))) return this.subgraph(scope, depth);
    const ids: string[] = [];
    do {
      const start = scanner.at;
      const id = (ids.length === 0 ? first : undefined) ?? this.id("an actor's name");
      refuseAbove(LIMITS.actors, ids.push(id), "The number of actors");
      this.listener.node(id, scope.defaults.node, NONE, start);
      if (depth > 1) scope.members.add(id);
      while (scanner.take(":")) this.listener.keyOf("edge", `port ${this.id("a port's name")}`);
    } while (scanner.take(","));
    return ids;
  }

  private statement(scope: Scope, depth: number): void {
    const { scanner, listener } = this;
    const start = scanner.at;
    const owner = scanner.take(DEFAULTS)?.toLowerCase();
    if (owner) {
      if (!scanner.sees("[")) throw scanner.expected(`"[" after ${owner}`);
      if (owner === "node" || owner === "edge") {
        // A key names one edge, so it cannot be a default.
        const { key: _, ...attributes } = this.attributes(owner);
        const added = { ...NO_DEFAULTS, [owner]: attributes };
        [scope.own, scope.defaults] = [overlaid(scope.own, added), overlaid(scope.defaults, added)];
      } else this.attributes("graph");
      return;
    }
    const first = scanner.sees("{") || scanner.sees(SUBGRAPH) ? undefined : this.id('an actor\'s name, or "}"');
    if (first !== undefined && scanner.take("=")) {
      this.id(`a value for ${first}`);
      listener.keyOf("graph", first);
      return;
    }
    const ends = [this.end(scope, depth, first)];
    while (scanner.take("->"))
      refuseAbove(LIMITS.channels, ends.push(this.end(scope, depth)) - 1, "The number of channels");
    if (scanner.sees("--")) throw scanner.fault('Channels have a direction: write "->", not "--".');
    const own = this.attributes(ends.length > 1 ? "edge" : first === undefined ? "graph" : "node");
    if (ends.length === 1) for (const id of ends[0]) listener.node(id, scope.defaults.node, own, start);
    for (let step = 1; step < ends.length; step++) {
      for (const from of ends[step - 1])
        for (const to of ends[step]) listener.edge(from, to, scope.defaults.edge, own, start);
    }
  }
}
