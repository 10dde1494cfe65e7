import { Check, Copy } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { Button } from "./Button";

interface CopyFieldProps {
  readonly label: string;
  readonly hint?: string;
  readonly text: string;
  readonly look: "primary" | "outlined";
}

export function CopyField({ label, hint, text, look }: CopyFieldProps): ReactNode {
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<"copied" | "refused">();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("copied");
    } catch {
      field.current?.select();
      setOutcome("refused");
    }
  };
  return (
    <div className="stack copy-field">
      <strong>{label}</strong>
      <div className="row">
        <Button
          icon={outcome === "copied" ? Check : Copy}
          look={look}
          aria-label={`Copy ${label.toLowerCase()}`}
          onClick={() => void copy()}
          onBlur={() => outcome === "copied" && setOutcome(undefined)}
        >
          {outcome === "copied" ? "Copied" : "Copy"}
        </Button>
        <input
          ref={field}
          className="grow"
          type="text"
          readOnly
          aria-label={label}
          value={text}
          onFocus={({ target }) => target.select()}
        />
      </div>
      <p className="muted" aria-live="polite">
        {outcome === "refused" ? "The browser keeps its clipboard shut. The text is selected: copy it yourself." : hint}
      </p>
    </div>
  );
}
