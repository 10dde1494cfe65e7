import { Check, Copy } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { messageOf } from "../../core/model/errors";
import { notify } from "../../store/notices";
import { Button } from "./Button";

interface CopyButtonProps {
  /** Absent while there is nothing to copy. */
  readonly text?: () => string;
  readonly children: string;
}

export function CopyButton({ text, children }: CopyButtonProps): ReactNode {
  const [isCopied, setCopied] = useState(false);
  useEffect(() => {
    const timer = isCopied ? setTimeout(() => setCopied(false), 1500) : undefined;
    return () => clearTimeout(timer);
  }, [isCopied]);
  const copy = async (content: string): Promise<void> => {
    try {
      await navigator.clipboard.writeText(content);
      setCopied(true);
    } catch (error) {
      const cause = isSecureContext
        ? messageOf(error)
        : "The browser offers its clipboard only to pages served over HTTPS.";
      notify("error", "Could not copy", [cause]);
    }
  };
  return (
    <>
      <Button icon={isCopied ? Check : Copy} look="outlined" disabled={!text} onClick={() => text && void copy(text())}>
        {children}
      </Button>
      <output className="visually-hidden">{isCopied && "Copied"}</output>
    </>
  );
}
