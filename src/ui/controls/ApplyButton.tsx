import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "./Button";

export interface ApplyButtonProps {
  readonly title: string;
  /** Absent while there is no current answer. */
  readonly onApply?: () => void;
  readonly isApplied?: boolean;
}

export function ApplyButton({ title, onApply, isApplied }: ApplyButtonProps): ReactNode {
  if (onApply && isApplied) {
    return (
      <span className="row muted applied">
        <Check size={16} aria-hidden /> Applied
      </span>
    );
  }
  return (
    <Button look="primary" title={title} disabled={!onApply} onClick={onApply}>
      Apply
    </Button>
  );
}
