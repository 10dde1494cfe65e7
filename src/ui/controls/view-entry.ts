import type { ComponentType } from "react";
import type { ViewName } from "../../store/workspace";

export interface ViewEntry {
  readonly name: ViewName;
  readonly title: string;
  readonly component: ComponentType;
  /** Shown while the graph is empty, with the example. A view without one works on an empty graph. */
  readonly question?: string;
  readonly example?: string;
  /** It works on `useSubjectInSteps`, so the bar says how long a step is. */
  readonly countsSteps?: boolean;
  readonly how?: string;
  readonly sources?: readonly string[];
}

export const STUIJK =
  "Stuijk, Geilen and Basten: Exploring trade-offs in buffer requirements and throughput constraints for synchronous dataflow graphs";
