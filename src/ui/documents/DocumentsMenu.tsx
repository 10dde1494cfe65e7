import "./documents.css";
import { History, TriangleAlert } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { type ReactNode, useState } from "react";
import { useStorage } from "../../store/drafts";
import { openSaved } from "../../store/saving";
import { Menu } from "../controls/Menu";
import { DocumentList } from "./DocumentList";
import { summaryOf, useDocuments } from "./use-documents";

const MOST_RECENT = 8;

function RecentItems(): ReactNode {
  const recent = useDocuments().documents?.filter(({ isDeleted, damage }) => !isDeleted && !damage);
  if (recent?.length === 0)
    return <DropdownMenu.Item disabled>Graphs that you draw or open are kept here.</DropdownMenu.Item>;
  return recent?.slice(0, MOST_RECENT).map((saved) => (
    <DropdownMenu.Item key={saved.id} className="recent" onSelect={() => void openSaved(saved.id)}>
      <span className="clipped">{saved.name}</span>
      <span className="muted">{summaryOf(saved)}</span>
    </DropdownMenu.Item>
  ));
}

/** While saving fails, the menu's own button says so. */
export function DocumentsMenu(): ReactNode {
  const isFailing = useStorage(({ problem }) => problem !== undefined);
  const [isListing, setListing] = useState(false);
  return (
    <span className={`documents-menu ${isFailing ? "failing" : ""}`}>
      <Menu icon={isFailing ? TriangleAlert : History} title={isFailing ? "Not saved" : "Recent"}>
        <DropdownMenu.Item onSelect={() => setListing(true)}>All your graphs…</DropdownMenu.Item>
        <DropdownMenu.Separator className="menu-rule" />
        <RecentItems />
      </Menu>
      {isListing && <DocumentList onClose={() => setListing(false)} />}
    </span>
  );
}
