import { grouped } from "../../../model/ratio";
import { counted } from "../../../text/counts";
import type { SingleRate } from "./single-rate";

export function whatExpansionShows({ firings, edges, tokenEdges }: SingleRate): string {
  const merged = tokenEdges > edges.length ? `, merged from ${grouped(tokenEdges)}: one for each token` : "";
  return `${counted(firings.length, "firing")} and ${counted(edges.length, "edge")}${merged}.`;
}
