import "./export.css";
import { DropdownMenu } from "radix-ui";
import type { ReactNode } from "react";

export interface ExportChoice {
  readonly text: string;
  /** What it saves, in full. */
  readonly label: string;
  readonly save: () => void;
}

/** One thing to export, with its formats side by side, so that a new format does not lengthen the menu. */
export function ExportRow({
  title,
  choices,
}: {
  readonly title: string;
  readonly choices: readonly ExportChoice[];
}): ReactNode {
  return (
    <DropdownMenu.Group className="export-row">
      <span className="grow clipped">{title}</span>
      <span className="export-choices">
        {choices.map(({ text, label, save }) => (
          <DropdownMenu.Item key={label} aria-label={label} title={label} onSelect={save}>
            {text}
          </DropdownMenu.Item>
        ))}
      </span>
    </DropdownMenu.Group>
  );
}
