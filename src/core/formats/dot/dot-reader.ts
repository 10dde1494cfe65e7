import { readValue } from "../../model/field-text";
import { LIMITS, refuseAbove } from "../../model/limits";
import { type DotAttributes, type DotListener, DotParser } from "./dot-parser";
import { Draft, type DraftChannel } from "../draft";
import { withSharedOverlap } from "../helper-channels";
import { folded, type Imported, noteOn } from "../source";

const KNOWN = {
  node: new Set(["time", "type", "autoconcurrency"]),
  edge: new Set(["produce", "taillabel", "consume", "headlabel", "tokens", "capacity", "tokensize", "name", "id"]),
  graph: new Set<string>(),
};
const FLAGS = new Map([
  ["true", true],
  ["false", false],
]);

class DotReader implements DotListener {
  private readonly draft: Draft;
  private readonly parser: DotParser;
  private readonly ignored = new Set<string>();
  /** In a strict graph, an edge that is named again is the same edge. */
  private readonly strictEdges = new Map<string, DraftChannel>();
  private readonly merged = new Set<string>();
  private edges = 0;

  constructor(text: string) {
    this.draft = new Draft(text);
    this.parser = new DotParser(text, this);
  }

  read(): Imported {
    this.parser.parse();
    this.draft.notes.push(
      ...noteOn("The graph is strict, so repeated edges are one channel:", this.merged),
      ...noteOn("Left out these attributes:", this.ignored),
    );
    const { model, notes } = this.draft.finish(this.parser.name);
    return { model: withSharedOverlap(model), notes };
  }

  keyOf(owner: keyof typeof KNOWN, attribute: string): string | undefined {
    const key = folded(attribute);
    if (KNOWN[owner].has(key)) return key;
    if (this.ignored.size < LIMITS.actors) this.ignored.add(attribute);
    return undefined;
  }

  node(id: string, defaults: DotAttributes, own: DotAttributes, offset: number): void {
    const { draft } = this;
    const { time, type, autoconcurrency } = draft.has(id) ? own : { ...defaults, ...own };
    const actor = draft.actor(id, offset);
    draft.charge((type?.length ?? 0) + (autoconcurrency?.length ?? 0));
    if (time) draft.setListedTime(id, time, offset);
    if (type) actor.type = type;
    if (autoconcurrency) actor.autoConcurrency = FLAGS.get(autoconcurrency.toLowerCase()) ?? autoconcurrency;
  }

  edge(from: string, to: string, defaults: DotAttributes, own: DotAttributes, offset: number): void {
    const { draft } = this;
    refuseAbove(LIMITS.channels, ++this.edges, "The number of channels");
    const key = this.parser.isStrict ? JSON.stringify([from, to]) : undefined;
    const earlier = key === undefined ? undefined : this.strictEdges.get(key);
    const channel: DraftChannel = earlier ?? { from, to };
    if (earlier) {
      draft.charge(from.length + to.length);
      this.merged.add(`${from}->${to}`);
    } else draft.addChannel(channel, offset);
    if (key !== undefined) this.strictEdges.set(key, channel);

    const given = earlier ? own : { ...defaults, ...own };
    const [id, produce, consume] = [
      given.name || given.id,
      given.produce || given.taillabel,
      given.consume || given.headlabel,
    ];
    if (id) channel.id = id;
    if (produce) channel.produce = draft.phases(produce);
    if (consume) channel.consume = draft.phases(consume);
    for (const [field, written] of [
      ["tokens", given.tokens],
      ["capacity", given.capacity],
      ["tokenSize", given.tokensize],
    ] as const) {
      draft.charge(written?.length ?? 0);
      if (written) channel[field] = readValue(written);
    }
  }
}

export function readDot(text: string): Imported {
  return new DotReader(text).read();
}
