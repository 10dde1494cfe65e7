import { readValue } from "../../model/field-text";
import { Draft, type DraftChannel } from "../draft";
import { withSharedOverlap } from "../helper-channels";
import { type Imported, noteOn } from "../source";
import { type DotEdge, DotGraph, type DotNode } from "./dot-graph";
import { operationIn, rateIn, redrawnFromCmsis, textOf, timeIn, tokensIn } from "./dot-labels";
import type { DotValue } from "./dot-parser";

const FLAGS = new Map([
  ["true", true],
  ["false", false],
]);

const nameOf = ({ attributes }: DotEdge): string | undefined => textOf(attributes.name) ?? textOf(attributes.id);

class DotReader {
  private readonly draft: Draft;
  private readonly graph: DotGraph;
  private readonly typed: string[] = [];
  private readonly marked: string[] = [];
  /** Attributes that are kept in case they mean something, and here did not. */
  private readonly unread = new Set<string>();

  constructor(text: string) {
    this.draft = new Draft(text);
    this.graph = new DotGraph(text);
  }

  read(): Imported {
    const { draft, graph } = this;
    // A default may give one long text to every element.
    const lengthOf = (value?: DotValue): number => (typeof value === "object" ? value.html : (value ?? "")).length;
    for (const { attributes } of [...graph.nodes.values(), ...graph.edges])
      for (const key in attributes) draft.charge(lengthOf(attributes[key]));

    const { edges, delays, constants, unrated } = redrawnFromCmsis(graph);
    for (const node of graph.nodes.values()) if (!delays.has(node.id) && !constants.has(node.id)) this.readNode(node);
    const [names, shared] = [new Set<string>(), new Set<string>()];
    for (const name of edges.map(nameOf)) if (name !== undefined) (names.has(name) ? shared : names).add(name);
    for (const edge of edges) {
      const name = nameOf(edge);
      if (!constants.has(edge.to)) this.readEdge(edge, name === undefined || shared.has(name) ? undefined : name);
    }
    draft.notes.push(
      ...noteOn("Edges with one key, or repeated in a strict graph, are one channel:", graph.repeated),
      ...noteOn("The label was read as the initial tokens of", this.marked),
      ...noteOn("The label was read as the type of", this.typed),
      ...noteOn("These boxes were read as initial tokens:", delays),
      ...noteOn("Left out edges without rates, which carry constants or events:", unrated),
      ...noteOn("Left out nodes that have only such edges:", constants),
      ...noteOn("Left out names that several edges share:", shared),
      ...noteOn("Left out these attributes:", new Set([...this.unread, ...graph.ignored])),
    );
    const { model, notes } = draft.finish(graph.name);
    return { model: withSharedOverlap(model), notes };
  }

  private readNode({ id, offset, attributes }: DotNode): void {
    const { label, shape } = attributes;
    const actor = this.draft.addActor(id, offset);
    const [time, overlap] = [textOf(attributes.time) ?? timeIn(label), textOf(attributes.autoconcurrency)];
    const operation = attributes.type ? undefined : operationIn(label, id);
    const type = textOf(attributes.type) ?? operation;
    if (time) this.draft.setListedTime(id, time, offset);
    if (type) actor.type = type;
    if (overlap) actor.autoConcurrency = FLAGS.get(overlap.toLowerCase()) ?? overlap;
    if (operation) this.typed.push(id);
    else if (label && label !== id && label !== String.raw`\N`) this.unread.add("label");
    if (shape) this.unread.add("shape");
  }

  private readEdge({ from, to, offset, attributes }: DotEdge, id: string | undefined): void {
    const { draft } = this;
    const channel: DraftChannel = { id, from, to };
    const produce = textOf(attributes.produce) ?? rateIn(attributes.taillabel);
    const consume = textOf(attributes.consume) ?? rateIn(attributes.headlabel);
    if (produce) channel.produce = draft.phases(produce);
    if (consume) channel.consume = draft.phases(consume);
    const labelled = attributes.tokens ? undefined : tokensIn(attributes);
    const tokens = textOf(attributes.tokens) ?? labelled;
    const [capacity, tokenSize] = [textOf(attributes.capacity), textOf(attributes.tokensize)];
    if (tokens) channel.tokens = readValue(tokens);
    if (capacity) channel.capacity = readValue(capacity);
    if (tokenSize) channel.tokenSize = readValue(tokenSize);
    if (labelled === undefined && attributes.label) this.unread.add("label");
    if (Number(labelled) > 0) this.marked.push(id ?? `${from}->${to}`);
    draft.addChannel(channel, offset);
  }
}

export function readDot(text: string): Imported {
  return new DotReader(text).read();
}
