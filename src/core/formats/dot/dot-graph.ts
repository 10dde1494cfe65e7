// The nodes and edges that a DOT file describes, with the attributes that Graphviz would give each in the end.
import { LIMITS, refuseAbove } from "../../model/limits";
import { folded } from "../source";
import { ACTOR_SYNONYMS, CHANNEL_SYNONYMS } from "../synonyms";
import { type DotAttributes, type DotListener, DotParser } from "./dot-parser";

const KEPT = {
  node: new Set(["time", "type", "autoconcurrency", "label", "shape", ...ACTOR_SYNONYMS.keys()]),
  edge: new Set([
    ..."produce taillabel consume headlabel tokens capacity tokensize name id label key dir style".split(" "),
    ...CHANNEL_SYNONYMS.keys(),
  ]),
  graph: new Set<string>(),
};

export interface DotNode {
  readonly id: string;
  /** Where its time was set, or else where it was first named. */
  offset: number;
  attributes: DotAttributes;
}

export interface DotEdge {
  readonly from: string;
  readonly to: string;
  readonly offset: number;
  attributes: DotAttributes;
}

const isEmpty = (attributes: DotAttributes): boolean => Object.keys(attributes).length === 0;

/** Shares what it can, since half a million edges may have the same attributes. */
const merged = (earlier: DotAttributes, later: DotAttributes): DotAttributes =>
  isEmpty(later) ? earlier : isEmpty(earlier) ? later : { ...earlier, ...later };

export class DotGraph implements DotListener {
  readonly nodes = new Map<string, DotNode>();
  readonly edges: DotEdge[] = [];
  /** Attributes that mean nothing to a dataflow graph. */
  readonly ignored = new Set<string>();
  /** Edges that were named again: in a strict graph, or with the same key. */
  readonly repeated = new Set<string>();
  private readonly parser: DotParser;
  private readonly identified = new Map<string, DotEdge>();
  private mentions = 0;
  private characters = 0;

  constructor(text: string) {
    this.parser = new DotParser(text, this);
    this.parser.parse();
  }

  get name(): string | undefined {
    return this.parser.name;
  }

  keyOf(owner: keyof typeof KEPT, attribute: string): string | undefined {
    const key = folded(attribute);
    if (KEPT[owner].has(key)) return key;
    if (this.ignored.size < LIMITS.actors) this.ignored.add(attribute);
    return undefined;
  }

  node(id: string, defaults: DotAttributes, own: DotAttributes, offset: number): void {
    const node = this.nodes.get(id) ?? { id, offset, attributes: defaults };
    refuseAbove(LIMITS.actors, this.nodes.set(id, node).size, "The number of actors");
    node.attributes = merged(node.attributes, own);
    if (own.time) node.offset = offset;
  }

  edge(from: string, to: string, defaults: DotAttributes, own: DotAttributes, offset: number): void {
    refuseAbove(LIMITS.channels, ++this.mentions, "The number of channels");
    const { isStrict } = this.parser;
    const key = typeof own.key === "object" ? own.key.html : own.key;
    this.characters += from.length + to.length + (key?.length ?? 0);
    refuseAbove(LIMITS.fileBytes, this.characters, "The graph's size in characters, once written out");
    const identity = isStrict || key !== undefined ? JSON.stringify([from, to, isStrict || key]) : undefined;
    const earlier = identity === undefined ? undefined : this.identified.get(identity);
    if (earlier) {
      this.repeated.add(`${from}->${to}`);
      // A strict graph has no room for an edge with a second key, so Graphviz drops it.
      if (key === undefined || key === earlier.attributes.key) earlier.attributes = merged(earlier.attributes, own);
      return;
    }
    const edge = { from, to, offset, attributes: merged(defaults, own) };
    this.edges.push(edge);
    if (identity !== undefined) this.identified.set(identity, edge);
  }
}
