import type { LucideIcon } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { Button } from "../controls/Button";

interface FileButtonProps {
  readonly icon: LucideIcon;
  readonly look?: "outlined" | "primary";
  readonly takesMany?: boolean;
  readonly onChosen: (files: File[]) => void;
  readonly children: string;
}

export function FileButton({ icon, look, takesMany, onChosen, children }: FileButtonProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon={icon} look={look} onClick={() => input.current?.click()}>
        {children}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={takesMany}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          target.value = "";
          if (files.length > 0) onChosen(files);
        }}
      />
    </>
  );
}
