// How often each node fires in one firing of its graph, by PiSDF's rule as PREESM applies it. Without the interfaces,
// the balance equations give each connected part its least whole counts. Those are then multiplied by the least number
// that uses up every input and fills every output. An input repeats its tokens, and an output keeps the last ones.
// Both numbers become parameters with formulas, so that the counts stay right when another parameter changes.
import { DisjointSets } from "../../graph/disjoint-sets";
import type { Fraction } from "../../model/ratio";
import { call, constant, formulaText, type ParameterTable, type Quantity } from "./expressions";
import type { PiFifo, PiNode } from "./pi-graph";
import { Product } from "./product";

export interface RatedFifo {
  readonly fifo: PiFifo;
  readonly produce: Quantity;
  readonly consume: Quantity;
}

export const isInterface = ({ role }: PiNode): boolean => role === "input" || role === "output";
export const isIdle = ({ produce }: RatedFifo): boolean => produce.value.n === 0n;

/** Computes at the first call, so that a number that nothing needs adds no parameter. */
function once<T>(compute: () => T): () => T {
  let result: T | undefined;
  return () => (result ??= compute());
}

/** One call of `name` on the terms that differ. Plain numbers are combined first, and 1 makes no difference. */
function reduced(name: string, terms: readonly Quantity[], combine: (a: Fraction, b: Fraction) => Fraction): Quantity {
  const all = (some: readonly Quantity[]): Fraction =>
    some.reduce((sum, { value }) => combine(sum, value), Product.ONE.value);
  const plain = constant(all(terms.filter(({ expression }) => expression.kind === "number")));
  const formulas = terms.filter(({ expression }) => expression.kind !== "number");
  if (formulas.length === 0) return plain;
  const kept = [...formulas, ...(plain.value.equals(1) ? [] : [plain])];
  const operands = [...new Map(kept.map(({ expression }) => [formulaText(expression), expression])).values()];
  return { expression: operands.length > 1 ? { kind: "call", name, operands } : operands[0], value: all(terms) };
}

/** `name` starts the names of new parameters. */
export function firingsIn(
  nodes: readonly PiNode[],
  fifos: readonly RatedFifo[],
  parameters: ParameterTable,
  name: string,
): (node: PiNode) => Product {
  const named = (suffix: string, quantity: Quantity): Product => {
    const checked = parameters.checked(quantity, name + suffix);
    const isSimple = checked.expression.kind === "number" || checked.expression.kind === "name";
    return Product.of(isSimple ? checked : parameters.add(name + suffix, checked));
  };

  // PREESM scales together the parts that an idle fifo joins.
  const indexOf = new Map(nodes.map((node, index) => [node, index]));
  const scaled = new DisjointSets(nodes.length);
  const groupOf = (node: PiNode): number => scaled.find(indexOf.get(node) ?? 0);
  const neighbours = new Map(nodes.map((node): [PiNode, [PiNode, Product][]] => [node, []]));
  const atInterfaces: { readonly node: PiNode; readonly share: Product }[] = [];
  for (const rated of fifos) {
    const [from, to] = [rated.fifo.source.node, rated.fifo.target.node];
    const isInner = !isInterface(from) && !isInterface(to);
    if (isInner) scaled.join(groupOf(from), groupOf(to));
    if (isIdle(rated)) continue;
    const ratio = Product.of(rated.produce).over(Product.of(rated.consume));
    if (isInner) {
      neighbours.get(from)?.push([to, ratio]);
      neighbours.get(to)?.push([from, Product.ONE.over(ratio)]);
    } else if (!isInterface(to)) atInterfaces.push({ node: to, share: ratio });
    else if (!isInterface(from)) atInterfaces.push({ node: from, share: Product.ONE.over(ratio) });
  }

  const least = new Map<PiNode, () => Product>();
  for (const root of nodes) {
    if (least.has(root)) continue;
    const ratios = new Map([[root, Product.ONE]]);
    for (const [node, ratio] of ratios)
      for (const [next, step] of neighbours.get(node) ?? []) if (!ratios.has(next)) ratios.set(next, ratio.times(step));
    const base = once(() => {
      const denominators = [...ratios.values()].map((ratio) => ratio.denominator);
      return named(
        "balance",
        reduced("lcm", denominators, (a, b) => a.lcm(b)),
      );
    });
    for (const [node, ratio] of ratios) least.set(node, () => ratio.times(base()));
  }
  const leastOf = (node: PiNode): Product => least.get(node)?.() ?? Product.ONE;

  const needs = new Map<number, typeof atInterfaces>(atInterfaces.map(({ node }) => [groupOf(node), []]));
  for (const need of atInterfaces) needs.get(groupOf(need.node))?.push(need);
  const scaleFor = (group: typeof atInterfaces): Product => {
    const terms = group.map(({ node, share }) => share.over(leastOf(node)).quantity);
    const { expression, value } = reduced("max", terms, (a, b) => (a.gte(b) ? a : b));
    if (expression.kind === "number") return Product.of(constant(value.ceil()));
    return named("repeats", { expression: call("ceil", expression), value: value.ceil() });
  };
  const scales = new Map([...needs].map(([group, list]) => [group, once(() => scaleFor(list))]));
  return (node) =>
    isInterface(node) ? Product.ONE : leastOf(node).times(scales.get(groupOf(node))?.() ?? Product.ONE);
}
