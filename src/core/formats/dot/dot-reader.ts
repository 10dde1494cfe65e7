import { componentsOf } from "../../graph/edge-list";
import { Refusal } from "../../model/errors";
import { readValue } from "../../model/field-text";
import { listOf, type Model } from "../../model/model";
import { clipped } from "../../model/names";
import { Draft, type DraftChannel } from "../draft";
import { withSharedOverlap } from "../helper-channels";
import { type Imported, noteOn } from "../source";
import { ACTOR_SYNONYMS, CHANNEL_SYNONYMS } from "../synonyms";
import { type DotEdge, DotGraph, type DotNode } from "./dot-graph";
import { isCmsisDrawing, operationIn, rateIn, redrawnFromCmsis, textOf, timeIn, tokensIn } from "./dot-labels";
import type { DotAttributes, DotValue } from "./dot-parser";

const FLAGS = new Map([
  ["true", true],
  ["false", false],
]);

/** These only style a drawing, and are listed last so that they hide none that may have been meant as data. */
const COSMETIC =
  /color$|^font|^arrow|^rank|^port |^(shape|style|penwidth|splines|nodesep|margin|pos|lp|bb|width|height)$/i;

/** A drawing does not mark the weak edge that closes such a cycle. */
function refuseCycleWithoutDelay({ actors, channels }: Model): void {
  const indexOf = new Map(actors.map(({ id }, index) => [id, index]));
  const empty = channels.filter(({ tokens, consume }) => tokens === 0 && listOf(consume)[0] > 0);
  const edges = empty.map(({ from, to }) => ({ from: indexOf.get(from) ?? 0, to: indexOf.get(to) ?? 0 }));
  const { componentOf } = componentsOf(actors.length, edges);
  const index = edges.findIndex(({ from, to }) => componentOf[from] === componentOf[to]);
  if (index < 0) return;
  const problem = `The cycle through ${clipped(empty[index].id)} has no delay. CMSIS-Stream runs that only in an asynchronous graph, with a weak edge, and Flowfront analyses fixed rates. Give an edge of the cycle a delay, or the attribute tokens.`;
  throw new Refusal("not-applicable", problem);
}

const nameOf = ({ attributes }: DotEdge): string | undefined => textOf(attributes.name) ?? textOf(attributes.id);

class DotReader {
  private readonly draft: Draft;
  private readonly graph: DotGraph;
  private readonly typed: string[] = [];
  private readonly marked: string[] = [];
  private readonly respelled = new Set<string>();
  /** Edges whose picture says something else than what is read. */
  private readonly misleading = { numbered: [] as string[], turned: [] as string[], hidden: [] as string[] };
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
    const { numbered, turned, hidden } = this.misleading;
    const unread = [...new Set([...this.unread, ...graph.ignored])];
    draft.notes.push(
      ...noteOn(
        "Rates and tokens go in the attributes produce, consume and tokens. Left out the numbers in the label of",
        numbered,
      ),
      ...noteOn("A channel runs as its edge is written, whatever dir draws:", turned),
      ...noteOn("Invisible edges are channels too:", hidden),
      ...noteOn("Read", this.respelled),
      ...noteOn("Edges with one key, or repeated in a strict graph, are one channel:", graph.repeated),
      ...noteOn("The label was read as the initial tokens of", this.marked),
      ...noteOn("The label was read as the type of", this.typed),
      ...noteOn("These boxes were read as initial tokens:", delays),
      ...noteOn("Left out edges without rates, which carry constants or events:", unrated),
      ...noteOn("Left out nodes that have only such edges:", constants),
      ...noteOn("Left out names that several edges share:", shared),
      ...noteOn(
        "Left out these attributes:",
        unread.toSorted((a, b) => Number(COSMETIC.test(a)) - Number(COSMETIC.test(b))),
      ),
    );
    const { model, notes } = draft.finish(graph.name);
    if (isCmsisDrawing(graph)) refuseCycleWithoutDelay(model);
    return { model: withSharedOverlap(model), notes };
  }

  private withSynonyms(written: DotAttributes, synonyms: ReadonlyMap<string, string>): DotAttributes {
    let attributes = written;
    for (const [synonym, field] of synonyms) {
      if (!written[synonym]) continue;
      if (attributes[field]) this.unread.add(synonym);
      else {
        attributes = { ...attributes, [field]: written[synonym] };
        this.respelled.add(`${synonym} as ${field}`);
      }
    }
    return attributes;
  }

  private notePicture(name: string, { dir, style }: DotAttributes): void {
    if (dir === "back" || dir === "both") this.misleading.turned.push(name);
    else if (dir) this.unread.add("dir");
    if (textOf(style)?.includes("invis")) this.misleading.hidden.push(name);
    else if (style) this.unread.add("style");
  }

  private readNode({ id, offset, attributes: written }: DotNode): void {
    const attributes = this.withSynonyms(written, ACTOR_SYNONYMS);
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

  private readEdge({ from, to, offset, attributes: written }: DotEdge, id: string | undefined): void {
    const { draft } = this;
    const attributes = this.withSynonyms(written, CHANNEL_SYNONYMS);
    const name = id ?? `${from}->${to}`;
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
    if (Number(labelled) > 0) this.marked.push(name);
    const { label } = attributes;
    if (!(produce || consume || tokens || capacity) && typeof label === "string" && /\b\d/.test(label))
      this.misleading.numbered.push(name);
    this.notePicture(name, attributes);
    draft.addChannel(channel, offset);
  }
}

export function readDot(text: string): Imported {
  return new DotReader(text).read();
}
