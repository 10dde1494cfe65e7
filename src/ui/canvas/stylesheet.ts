import type { StylesheetJson } from "cytoscape";
import { LABEL_SIZE } from "../../core/figures/graph-drawing";
import { MARK_OUTLINE, MARK_SIZE, TIME_SIZE } from "../../core/figures/graph-routes";
import { SERIES_COLOURS } from "../../core/figures/shapes";

function blend(front: string, back: string, share: number): string {
  const channel = (hex: string, index: number): number => Number.parseInt(hex.slice(1 + 2 * index, 3 + 2 * index), 16);
  const long = (hex: string): string => (hex.length === 4 ? hex.replace(/\w/g, "$&$&") : hex);
  return `rgb(${[0, 1, 2].map((index) => Math.round(share * channel(long(front), index) + (1 - share) * channel(long(back), index))).join()})`;
}

/** Cytoscape draws on a canvas, and so needs the theme's colours spelled out. */
export function stylesheet(): StylesheetJson {
  const page = getComputedStyle(document.documentElement);
  const colour = (name: string): string => page.getPropertyValue(`--${name}`).trim();
  const inked = (ink: string) => ({ "line-color": ink, "target-arrow-color": ink, "source-arrow-color": ink });
  const line = (name: string) => inked(colour(name));
  const mark = (name: string) => {
    const outline = `<path d="${MARK_OUTLINE}" fill="none" stroke="${colour(name)}" stroke-width="1.3"/>`;
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="72" height="72" viewBox="0 0 ${MARK_SIZE} ${MARK_SIZE}">${outline}</svg>`;
    return {
      "background-image": `data:image/svg+xml,${encodeURIComponent(svg)}`,
      "background-fit": "contain",
      "background-clip": "none",
    };
  };
  const series = Array.from({ length: SERIES_COLOURS }, (_, index) => [
    {
      selector: `.actor.series-${index}`,
      style: {
        "border-color": colour(`series-${index}`),
        "background-color": blend(colour(`series-${index}`), colour("surface"), 0.24),
      },
    },
    {
      selector: `edge.series-${index}`,
      style: { "underlay-color": colour(`series-${index}`), "underlay-opacity": 0.3, "underlay-padding": 8 },
    },
  ]);

  const rules = [
    {
      selector: "node",
      style: {
        shape: "round-rectangle",
        width: "data(width)",
        height: "data(height)",
        label: "data(text)",
        color: colour("text"),
        "font-family": "Inter Variable, system-ui, sans-serif",
        "font-size": LABEL_SIZE,
        "text-valign": "center",
        "min-zoomed-font-size": 4,
        "background-opacity": 0,
        "z-index": 2,
      },
    },
    {
      selector: ".actor",
      style: {
        "background-opacity": 1,
        "border-width": 1.5,
        "corner-radius": "10",
        "font-size": "data(size)",
        "text-wrap": "wrap",
        "font-weight": 600,
        "text-margin-y": -9,
        "z-index": 1,
      },
    },
    { selector: ".actor.names, .actor.outline", style: { "text-margin-y": 0 } },
    {
      selector: ".actor.box",
      style: {
        "background-color": colour("sunken"),
        "border-color": colour("wire"),
        "border-style": "double",
        "border-width": 4,
        "corner-radius": "4",
      },
    },
    { selector: ".time", style: { "font-size": TIME_SIZE, color: blend(colour("text"), colour("muted"), 0.4) } },
    {
      selector: ".produce, .consume, .capacity",
      style: { "text-outline-color": colour("canvas"), "text-outline-width": 2 },
    },
    { selector: ".capacity", style: { color: colour("muted") } },
    {
      selector: ".dot, .tokens",
      style: {
        "background-opacity": 1,
        "background-color": colour("text"),
        color: colour("canvas"),
        "corner-radius": "10",
        "font-weight": 600,
      },
    },
    {
      selector: ".actor-note, .channel-note",
      style: {
        "font-size": LABEL_SIZE - 2,
        "font-weight": 500,
        color: colour("accent"),
        "background-color": colour("canvas"),
        "background-opacity": 0.85,
      },
    },
    {
      selector: ".bundle",
      style: {
        "font-size": LABEL_SIZE - 2,
        color: colour("muted"),
        "background-color": colour("canvas"),
        "background-opacity": 1,
      },
    },
    { selector: ".serial, .loop", style: mark("muted") },
    { selector: ".loop.lit", style: mark("critical") },
    {
      selector: ".loop.hovered, .loop.selected",
      style: { "background-color": colour("accent"), "background-opacity": 0.25 },
    },
    { selector: ".backed", style: { "background-color": colour("canvas"), "background-opacity": 0.9 } },
    { selector: ".dot", style: { shape: "ellipse" } },
    {
      selector: ".firings",
      style: {
        "background-opacity": 1,
        "background-color": colour("surface"),
        "border-width": 1,
        "border-color": colour("line-strong"),
        "corner-radius": "9",
        "font-size": LABEL_SIZE - 2,
        color: colour("muted"),
        "font-weight": 500,
      },
    },
    {
      selector: "edge",
      style: {
        ...line("wire"),
        width: "data(width)",
        "z-index": 1,
        "curve-style": "unbundled-bezier",
        "edge-distances": "node-position",
        "control-point-weights": "data(share)",
        "source-endpoint": "data(start)",
        "target-endpoint": "data(end)",
        "control-point-distances": "data(bow)",
        "target-arrow-shape": "triangle",
        "arrow-scale": 1.15,
      },
    },
    {
      selector: "edge:loop",
      style: {
        "control-point-step-size": "data(bow)",
        "loop-direction": "data(direction)",
        "loop-sweep": "data(sweep)",
      },
    },
    { selector: "edge.two-way", style: { "source-arrow-shape": "triangle" } },
    {
      selector: "edge.faint",
      style: { ...inked(blend(colour("wire"), colour("canvas"), 0.26)), width: 1.1, "z-index": 0 },
    },
    { selector: "edge.faint.hovered, edge.faint.selected", style: { ...line("wire"), "z-index": 2 } },
    { selector: "edge.dashed", style: { "line-style": "dashed" } },
    ...series.flat(),
    { selector: "edge.lit", style: { ...line("critical"), width: 3.2, "arrow-scale": 1, "z-index": 2 } },
    { selector: ".actor.lit", style: { "border-color": colour("critical"), "border-width": 3.5 } },
    { selector: ".actor.box.lit", style: { "border-width": 5, "background-color": colour("critical-soft") } },
    {
      selector: "edge.outline",
      style: {
        width: 4,
        "curve-style": "haystack",
        "haystack-radius": 0,
        "target-arrow-shape": "none",
        "source-arrow-shape": "none",
        "line-color": colour("line-strong"),
      },
    },
    { selector: "edge.outline.faint", style: { "line-color": blend(colour("wire"), colour("canvas"), 0.12) } },
    { selector: "edge.traced", style: { ...line("accent"), "z-index": 2 } },
    { selector: "edge.traced.lit", style: line("critical") },
    { selector: "edge.outline.lit", style: { width: 12, "line-color": colour("critical"), "z-index": 2 } },
    { selector: ".actor.outline", style: { "border-width": 6 } },
    { selector: ".actor.outline.lit", style: { "border-width": 18 } },
    { selector: ".capacity.shown", style: { color: colour("accent"), "font-weight": 700 } },
    { selector: ".capacity.lit", style: { color: colour("critical"), "font-weight": 700 } },
    { selector: "edge.lit.fault", style: line("error") },
    { selector: ".actor.lit.fault", style: { "border-color": colour("error") } },
    { selector: ".actor.box.lit.fault", style: { "background-color": colour("error-soft") } },
    { selector: ".capacity.lit.fault", style: { color: colour("error") } },
    { selector: ".loop.lit.fault", style: mark("error") },
    {
      selector: "edge.hovered, edge.selected",
      style: { "underlay-color": colour("accent"), "underlay-opacity": 0.18, "underlay-padding": 6 },
    },
    { selector: "edge.selected", style: { "underlay-opacity": 0.34 } },
    {
      selector: ".actor.hovered, .actor.selected",
      style: { "outline-color": colour("accent"), "outline-width": 4, "outline-opacity": 0.3, "outline-offset": 1 },
    },
    { selector: ".actor.selected", style: { "outline-width": 2, "outline-opacity": 1, "outline-offset": 4 } },
    { selector: ".hidden", style: { opacity: 0, "underlay-opacity": 0, "outline-opacity": 0 } },
  ];
  // The published types know neither data mappers on these properties nor the newer properties.
  return rules as StylesheetJson;
}
