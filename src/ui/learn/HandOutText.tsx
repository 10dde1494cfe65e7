import { type ReactNode, useId, useState } from "react";
import { Button } from "../controls/Button";

export function HandOutText({ label, text }: { readonly label: string; readonly text: string }): ReactNode {
  const id = useId();
  const [caption, setCaption] = useState("Copy");
  const copy = async (): Promise<void> => navigator.clipboard.writeText(text);
  return (
    <div className="field">
      <span id={id}>{label}</span>
      <div className="row">
        <input type="text" readOnly aria-labelledby={id} value={text} onFocus={({ target }) => target.select()} />
        <Button
          look="outlined"
          aria-describedby={id}
          aria-live="polite"
          onBlur={() => setCaption("Copy")}
          onClick={() =>
            void copy().then(
              () => setCaption("Copied"),
              () => setCaption("Select and copy it"),
            )
          }
        >
          {caption}
        </Button>
      </div>
    </div>
  );
}
