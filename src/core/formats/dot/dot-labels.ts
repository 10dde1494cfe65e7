// What the labels in other tools' drawings say about the graph.
import type { DotEdge, DotGraph, DotNode } from "./dot-graph";
import type { DotValue } from "./dot-parser";

/** An HTML label gives the text that it shows. An empty value counts as none. */
export function textOf(value: DotValue | undefined): string | undefined {
  return (typeof value === "object" ? value.html.replace(/<[^<>]*>/g, " ").trim() : value) || undefined;
}

/** Phases may stand in brackets. */
export function rateIn(label: DotValue | undefined): string | undefined {
  const text = textOf(label);
  return text?.startsWith("[") && text.endsWith("]") ? text.slice(1, -1) : text;
}

/**
 * SDF3 writes "name(4)", and Kiter "4" or a line "preload:4", each beside both rates. CMSIS-Stream's "f32(11)" is a
 * buffer's size, and is told apart by being HTML.
 */
export function tokensIn({ label, taillabel, headlabel }: DotEdge["attributes"]): string | undefined {
  if (typeof label !== "string" || !taillabel || !headlabel) return undefined;
  const match = /^(\d+)$|^[^()]*\((\d+)\)$|\bpreload:(\d+)$/.exec(label.trim());
  return match ? (match[1] ?? match[2] ?? match[3]) : undefined;
}

/** Kiter's full drawing has a line "duration:3,1". */
export function timeIn(label: DotValue | undefined): string | undefined {
  return typeof label === "string" ? /^duration:([\d.,]+)$/m.exec(label)?.[1] : undefined;
}

/** High-level synthesis benchmarks label a node with its operation, in one word. */
export function operationIn(label: DotValue | undefined, id: string): string | undefined {
  return typeof label === "string" && label !== id && /^(?:[A-Za-z]\w{0,40}|[-+*/<>])$/.test(label) ? label : undefined;
}

export interface Redrawn {
  readonly edges: readonly DotEdge[];
  readonly delays: ReadonlySet<string>;
  readonly constants: ReadonlySet<string>;
  /** Edges that carry a constant or events, and no stream. */
  readonly unrated: readonly string[];
}

const isCmsisNode = ({ attributes: { label, shape } }: DotNode): boolean =>
  shape === "point" ||
  (shape === "plaintext" && typeof label === "object" && label.html.includes('<TD ALIGN="CENTER"'));

export function isCmsisDrawing({ nodes }: DotGraph): boolean {
  const drawn = [...nodes.values()];
  return drawn.every(isCmsisNode) && drawn.some(({ attributes }) => attributes.shape !== "point");
}

/**
 * CMSIS-Stream draws a delay as a box on its edge, a copy as a point whose own ends have no rates, and a constant as a
 * node whose edges have no labels at all. It leaves out rates of 1. Other tools' graphs are left as they are.
 */
export function redrawnFromCmsis(graph: DotGraph): Redrawn {
  const { nodes, edges } = graph;
  const [delays, constants] = [new Set<string>(), new Set<string>()];
  const hasHtmlRate = ({ attributes }: DotEdge): boolean =>
    typeof attributes.taillabel === "object" || typeof attributes.headlabel === "object";
  const hasSampleType = ({ attributes: { label } }: DotEdge): boolean => typeof label === "object" && !!textOf(label);
  if (!edges.some(hasHtmlRate) && !(isCmsisDrawing(graph) && edges.some(hasSampleType)))
    return { edges, delays, constants, unrated: [] };

  const ends = new Map([...nodes.keys()].map((id) => [id, { into: [] as DotEdge[], out: [] as DotEdge[] }]));
  for (const edge of edges) {
    ends.get(edge.from)?.out.push(edge);
    ends.get(edge.to)?.into.push(edge);
  }
  const replaced = new Map<DotEdge, DotEdge>();
  for (const [id, { into, out }] of ends) {
    const label = nodes.get(id)?.attributes.label;
    const tokens = typeof label === "object" ? textOf(label) : undefined;
    if (!/^\d+$/.test(tokens ?? "") || into.length !== 1 || out.length !== 1 || into[0].attributes.headlabel) continue;
    if (into[0].from === id || delays.has(into[0].from) || delays.has(out[0].to)) continue;
    delays.add(id);
    const attributes = { taillabel: into[0].attributes.taillabel, headlabel: out[0].attributes.headlabel, tokens };
    replaced.set(into[0], { ...into[0], to: out[0].to, attributes });
  }
  const joined = edges.filter(({ from }) => !delays.has(from)).map((edge) => replaced.get(edge) ?? edge);

  const isCopy = (id: string): boolean => nodes.get(id)?.attributes.shape === "point";
  const copied = new Map(joined.filter(({ to }) => isCopy(to)).map(({ to, attributes }) => [to, attributes.taillabel]));
  const rated = joined.map((edge) => {
    const [taillabel, headlabel] = [copied.get(edge.from), copied.get(edge.to)];
    return {
      ...edge,
      attributes: {
        ...edge.attributes,
        taillabel: edge.attributes.taillabel ?? taillabel,
        headlabel: edge.attributes.headlabel ?? headlabel,
      },
    };
  });
  const isStream = ({ from, attributes }: DotEdge): boolean =>
    typeof nodes.get(from)?.attributes.label !== "object" ||
    ["taillabel", "headlabel", "produce", "consume", "tokens", "label"].some((key) => textOf(attributes[key]));
  const [streams, others] = [rated.filter(isStream), rated.filter((edge) => !isStream(edge))];
  const streaming = new Set(streams.flatMap(({ from, to }) => [from, to]));
  for (const { from } of others) if (!streaming.has(from)) constants.add(from);
  return { edges: streams, delays, constants, unrated: others.map(({ from, to }) => `${from}->${to}`) };
}
