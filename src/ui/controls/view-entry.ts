import type { ComponentType } from "react";
import type { ViewName } from "../../store/workspace";

/** A file in `docs` without its `.md`, and then perhaps `#` and a section's anchor. */
export type ManualPage = "index" | "tutorial" | "glossary" | `${"guides" | "reference"}/${string}`;

export interface ViewEntry {
  readonly name: ViewName;
  readonly title: string;
  readonly component: ComponentType;
  /** Shown while the graph is empty, with the example. A view without one works on an empty graph. */
  readonly question?: string;
  readonly example?: string;
  /** It works on `useSubjectInSteps`, so the bar says how long a step is. */
  readonly countsSteps?: boolean;
  /** For "How this works": a few plain sentences on what the view shows. The method belongs in the manual. */
  readonly how: string;
  readonly manual: ManualPage;
  readonly sources?: readonly string[];
}
