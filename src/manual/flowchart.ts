// Drawing a Mermaid diagram takes a script or a browser. The manual's are small flowcharts, which read well as a list.
import { escaped } from "./escape.ts";

const LABELLED_NODE = /(\w+)\["?(.*?)"?\]/g;

/** A list item for each chain of arrows, with labels in place of ids. Nothing if there is no such chain. */
export function flowchartAsList(diagram: string): string | undefined {
  const labels = new Map([...diagram.matchAll(LABELLED_NODE)].map(([, id, label]) => [id, label]));
  const chains = diagram
    .split("\n")
    .map((line) => line.replace(LABELLED_NODE, "$1").trim())
    .map((line) => line.split(/\s*-->\s*/))
    .filter((ids) => ids.length > 1);
  if (chains.length === 0) return undefined;
  const box = (id: string): string => `<span>${escaped(labels.get(id) ?? id)}</span>`;
  return `<ul class="flowchart">${chains.map((ids) => `<li>${ids.map(box).join(" → ")}</li>`).join("")}</ul>\n`;
}
