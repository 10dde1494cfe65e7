import { ExternalLink } from "lucide-react";
import type { ReactNode } from "react";
import type { ManualPage } from "../controls/view-entry";

/** Relative to the page, which may stand under any path. */
export const manualAddress = (page: ManualPage): string => `./manual/${page.replace(/#|$/, ".html$&")}`;

/** It opens a tab of its own, so that the graph, its undo history and a running search all stay. */
export function ManualLink({ page, children }: { readonly page: ManualPage; readonly children: string }): ReactNode {
  return (
    <a className="manual-link" href={manualAddress(page)} target="_blank" rel="noopener">
      {children}
      <ExternalLink aria-hidden />
    </a>
  );
}
