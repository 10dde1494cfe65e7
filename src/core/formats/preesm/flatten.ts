// Writes a PiSDF hierarchy out as one graph. Each interface of a subgraph becomes an actor that fires once for each
// firing of the subgraph. Outside it has the subgraph's rate, and inside it moves all that one such firing needs.
import { DisjointSets } from "../../graph/disjoint-sets";
import { FormulaFault } from "../../model/formulas/syntax";
import { LIMITS, refuseAbove } from "../../model/limits";
import { Names } from "../../model/names";
import { toRatio, ZERO } from "../../model/ratio";
import { attributeOf, type XmlElement } from "../xml/xml-reader";
import { constant, madeWhole, type Quantity } from "./expressions";
import { firingsIn, isIdle, isInterface, type RatedFifo } from "./firings";
import { GraphScope, type ScopeContext, type Written } from "./graph-scope";
import { faultIn, type Hierarchy } from "./hierarchy";
import type { PiEnd, PiFifo, PiNode } from "./pi-graph";
import { Product } from "./product";

export interface FlatActor {
  /** Its path from the top graph, with "/" after each subgraph. */
  readonly id: string;
  /** The subgraph that it lies in, or "". */
  readonly subsystem: string;
  /** As PREESM names it, or "input", "output" or "start". Only an "actor" runs the user's code. */
  readonly kind: string;
  readonly period?: Quantity;
  /** The value of an expression over its parameters. */
  readonly read?: (written: Written) => Quantity;
}

export interface FlatChannel {
  readonly from: string;
  readonly to: string;
  readonly produce: Quantity;
  readonly consume: Quantity;
  readonly tokens?: Quantity;
  /** None for a channel that only keeps an order. */
  readonly type?: string;
}

/** An actor, with its firings in one firing of some subgraph around it. */
interface Anchor {
  readonly actor: string;
  readonly firings: () => Product;
}

/** One use of a graph, as the graph around it sees it. */
interface Instance {
  readonly interfaces: ReadonlyMap<string, string>;
  /** The rate that each interface has in the subgraph's own file. */
  readonly rates: ReadonlyMap<string, Quantity>;
  readonly anchor?: Anchor;
}

export class FlatGraph {
  readonly actors: FlatActor[] = [];
  readonly channels: FlatChannel[] = [];
  readonly subsystems: { readonly id: string; readonly parent: string }[] = [];
  /** What the notes speak of. */
  readonly remarks = {
    idleChannels: [] as string[],
    idleActors: [] as string[],
    rounded: new Set<string>(),
    unequalInterfaces: [] as string[],
    resetDelays: [] as string[],
    moldable: [] as string[],
    periodicGraphs: [] as string[],
  };
  private readonly context: ScopeContext;
  private readonly names = new Names();
  private readonly anchors = new Map<string, readonly Anchor[]>();

  constructor(top: Hierarchy, context: ScopeContext) {
    this.context = context;
    this.instantiate(top, "", new GraphScope(top, "", context));
    this.keepPartsInStep();
  }

  private addActor(subsystem: string, name: string, actor: Omit<FlatActor, "id" | "subsystem">): string {
    const id = this.names.claim(subsystem ? `${subsystem}/${name}` : name);
    refuseAbove(LIMITS.pathLength, id.length, "The length of an actor's path");
    this.actors.push({ id, subsystem, ...actor });
    return id;
  }

  private formulaFor(product: Product, owner: string): Quantity {
    if (product.isFixed) this.context.parameters.fixed.add(owner);
    return this.context.parameters.checked(product.quantity, owner);
  }

  /** A channel that only makes `to` wait for `from`, whose firings in one firing of their graph are given. */
  private addOrder(from: string, fromFirings: Product, to: string, toFirings: Product): void {
    this.channels.push({
      from,
      to,
      produce: this.formulaFor(toFirings, from),
      consume: this.formulaFor(fromFirings, to),
    });
  }

  private instantiate(hierarchy: Hierarchy, path: string, scope: GraphScope): Instance {
    const { file, graph, subgraphs } = hierarchy;
    const { remarks } = this;
    const prefix = path && `${path}/`;
    const countAt = (at: XmlElement, node: PiNode, isByPort = true): Quantity => {
      const written = { text: attributeOf(at, "expr") || "0", file, at };
      const quantity = scope.read(written, node, isByPort);
      if (quantity.value.lt(ZERO))
        throw scope.fault(written, node, new FormulaFault(`is ${toRatio(quantity.value)}, but must not be negative`));
      if (quantity.value.d !== 1n) remarks.rounded.add(prefix + node.id);
      return madeWhole(quantity, "round");
    };
    const rate = (fifo: PiFifo): RatedFifo => {
      const { source, target } = fifo;
      const [produce, consume] = [countAt(source.port, source.node), countAt(target.port, target.node)];
      if (produce.value.equals(0) === consume.value.equals(0)) return { fifo, produce, consume };
      const rates = `${toRatio(produce.value)} and ${toRatio(consume.value)}`;
      const problem = `The fifo from "${prefix}${source.node.id}" to "${prefix}${target.node.id}" has the rates ${rates}. Both or neither must be 0.${scope.hint}`;
      throw faultIn(file, fifo.element, problem);
    };

    const nodes = [...graph.nodes.values()];
    const fifos = graph.fifos.map(rate);
    const busy = fifos.filter((fifo) => !isIdle(fifo));
    const endsOf = (some: readonly RatedFifo[]): Set<PiNode> =>
      new Set(some.flatMap(({ fifo }) => [fifo.source.node, fifo.target.node]));
    const [connected, active] = [endsOf(fifos), endsOf(busy)];
    const firingsOf = firingsIn(nodes, fifos, this.context.parameters, prefix);
    if (Number(attributeOf(graph.element, "period") ?? 0) !== 0) remarks.periodicGraphs.push(path || graph.name);

    const [ids, instances] = [new Map<PiNode, string>(), new Map<PiNode, Instance>()];
    for (const node of nodes) {
      const { id, role, element } = node;
      const subgraph = subgraphs.get(node);
      if (role === "parameter" && node.kind !== "param") remarks.moldable.push(prefix + id);
      if (role === "parameter" || role === "argument" || role === "delay") continue;
      if (connected.has(node) && !active.has(node)) remarks.idleActors.push(prefix + id);
      else if (subgraph) {
        const inner = this.names.claim(prefix + id);
        this.subsystems.push({ id: inner, parent: path });
        const innerScope = new GraphScope(subgraph, `${inner}/`, this.context, (name) => scope.passedBy(node, name));
        instances.set(node, this.instantiate(subgraph, inner, innerScope));
      } else {
        const read = (written: Written): Quantity => scope.read(written, node);
        const period = read({ text: attributeOf(element, "period") || "0", file, at: element });
        const kind = isInterface(node) ? role : node.kind;
        ids.set(node, this.addActor(path, id, { kind, read, period: period.value.gt(0) ? period : undefined }));
      }
    }

    /** A delay that is filled anew and read back has an actor for each of those two ports. */
    const delayEnds = new Map<XmlElement, { node: PiNode; actor: string; isSet: boolean }[]>();
    const actorAt = ({ node, port }: PiEnd, at: XmlElement): string => {
      const name = attributeOf(port, "name") ?? "";
      if (node.role === "delay") {
        const actor = this.addActor(path, `${node.id}_${name}`, { kind: "delay" });
        const end = { node, actor, isSet: attributeOf(port, "kind") === "input" };
        delayEnds.set(node.element, [...(delayEnds.get(node.element) ?? []), end].slice(-2));
        return actor;
      }
      const actor = ids.get(node) ?? instances.get(node)?.interfaces.get(name);
      if (actor === undefined)
        throw faultIn(file, at, `The subgraph "${prefix}${node.id}" has no interface "${name}" that moves tokens.`);
      return actor;
    };

    const joined = busy.map(({ fifo, produce, consume }) => {
      const { source, target, element, delay } = fifo;
      const [from, to] = [actorAt(source, element), actorAt(target, element)];
      const inAll = (each: Quantity, { node }: PiEnd, owner: string): Quantity =>
        this.formulaFor(Product.of(each).times(firingsOf(node)), owner);
      const isFromInput = isInterface(source.node);
      this.channels.push({
        from,
        to,
        produce: isFromInput ? inAll(consume, target, from) : produce,
        consume: isInterface(target.node) && !isFromInput ? inAll(produce, source, to) : consume,
        tokens: delay ? countAt(delay, target.node, false) : constant(ZERO),
        type: attributeOf(element, "type") || "void",
      });
      return { fifo, from, to };
    });
    for (const { fifo, from, to } of joined) {
      if (!fifo.delay) continue;
      if (attributeOf(fifo.delay, "level") === "none") remarks.resetDelays.push(`${from}->${to}`);
      for (const { node, actor, isSet } of delayEnds.get(fifo.delay) ?? []) {
        if (isSet) this.addOrder(actor, firingsOf(node), to, firingsOf(fifo.target.node));
        else this.addOrder(from, firingsOf(fifo.source.node), actor, firingsOf(node));
      }
    }
    const rates = new Map<string, Quantity>();
    for (const { fifo, produce, consume } of busy) {
      for (const [{ node, port }, own] of [
        [fifo.source, produce],
        [fifo.target, consume],
      ] as const) {
        const name = attributeOf(port, "name") ?? "";
        const inside = instances.get(node)?.rates.get(name)?.value;
        if (inside && !inside.equals(own.value))
          remarks.unequalInterfaces.push(`${prefix}${node.id}/${name} (${toRatio(own.value)} and ${toRatio(inside)})`);
        if (isInterface(node)) rates.set(node.id, own);
      }
    }
    for (const { fifo } of fifos.filter(isIdle))
      remarks.idleChannels.push(`${prefix}${fifo.source.node.id}->${prefix}${fifo.target.node.id}`);

    const own = [...ids].toSorted(([one], [other]) => Number(isInterface(other)) - Number(isInterface(one)));
    const anchors = [
      ...own.map(([node, actor]): Anchor => ({ actor, firings: () => firingsOf(node) })),
      ...[...instances].flatMap(([node, { anchor }]): Anchor[] =>
        anchor ? [{ actor: anchor.actor, firings: () => anchor.firings().times(firingsOf(node)) }] : [],
      ),
    ];
    if (path) this.anchors.set(path, anchors);
    const interfaces = new Map(own.filter(([node]) => isInterface(node)).map(([node, actor]) => [node.id, actor]));
    return { interfaces, rates, anchor: anchors[0] };
  }

  /** A subgraph fires as a whole. Where no channel joins its parts, an actor that starts them all keeps their counts. */
  private keepPartsInStep(): void {
    const indexOf = new Map(this.actors.map(({ id }, index) => [id, index]));
    const parts = new DisjointSets(indexOf.size);
    const join = (one: string, other: string): boolean => parts.join(indexOf.get(one) ?? 0, indexOf.get(other) ?? 0);
    for (const { from, to } of this.channels) join(from, to);
    for (const [path, [first, ...others]] of this.anchors) {
      const apart = others.filter(({ actor }) => join(first.actor, actor));
      if (apart.length === 0) continue;
      const start = this.addActor(path, "start", { kind: "start" });
      for (const { actor, firings } of [first, ...apart]) this.addOrder(start, Product.ONE, actor, firings());
    }
  }
}
