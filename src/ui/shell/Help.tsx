import "./help.css";
import type { ReactNode } from "react";
import type { ManualPage } from "../controls/view-entry";
import { ManualLink } from "./ManualLink";
import { ShortcutSheet } from "./ShortcutSheet";

export const HELP_PAGES: readonly { readonly page: ManualPage; readonly title: string; readonly text: string }[] = [
  { page: "tutorial", title: "Tutorial", text: "From an empty canvas to a running program, in fifteen minutes." },
  { page: "index", title: "Manual", text: "Guides, and a page for each view and command." },
  { page: "glossary", title: "Glossary", text: "Period, pace, capacity and the other terms, in plain words." },
];

export default function Help(): ReactNode {
  return (
    <>
      <ul className="help-pages">
        {HELP_PAGES.map(({ page, title, text }) => (
          <li key={page}>
            <ManualLink page={page}>{title}</ManualLink>
            <p className="muted">{text}</p>
          </li>
        ))}
      </ul>
      <ShortcutSheet />
    </>
  );
}
