import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "./Button";

export interface ApplyButtonProps {
  readonly title: string;
  /** Absent while there is no current answer. */
  readonly onApply?: () => void;
  readonly isApplied?: boolean;
  readonly label?: string;
  /** The step that follows once it is applied. */
  readonly next?: { readonly label: string; readonly onClick: () => void };
}

export function ApplyButton({ title, onApply, isApplied, label = "Apply", next }: ApplyButtonProps): ReactNode {
  if (onApply && isApplied) {
    return (
      <>
        <span className="row muted applied">
          <Check size={16} aria-hidden /> Applied
        </span>
        {next && (
          <Button look="primary" onClick={next.onClick}>
            {next.label}
          </Button>
        )}
      </>
    );
  }
  return (
    <Button look="primary" title={title} disabled={!onApply} onClick={onApply}>
      {label}
    </Button>
  );
}
