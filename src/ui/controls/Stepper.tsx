import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "./Button";

interface StepperProps {
  /** What one step is, such as "firing". */
  readonly noun: string;
  readonly value: number;
  readonly last: number;
  readonly onChange: (value: number) => void;
}

/** Walks through steps 0 to `last`. */
export function Stepper({ noun, value, last, onChange }: StepperProps): ReactNode {
  return (
    <div className="row">
      <Button
        icon={ChevronLeft}
        look="outlined"
        label={`Previous ${noun}`}
        disabled={value <= 0}
        onClick={() => onChange(value - 1)}
      />
      <input
        className="grow"
        type="range"
        aria-label={`Current ${noun}`}
        min={0}
        max={last}
        value={value}
        onChange={(event) => onChange(Number(event.target.value))}
      />
      <Button
        icon={ChevronRight}
        look="outlined"
        label={`Next ${noun}`}
        disabled={value >= last}
        onClick={() => onChange(value + 1)}
      />
    </div>
  );
}
