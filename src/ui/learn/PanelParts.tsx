import "./learn.css";
import { type ReactNode, useEffect, useLayoutEffect, useRef } from "react";
import { openFreeCopy } from "../../store/lessons";
import { useLink } from "../../store/links";
import { NO_RULES, useRules } from "../../store/rules";
import { Button } from "../controls/Button";

export function Heading({ kind, title }: { readonly kind: string; readonly title: string }): ReactNode {
  const link = useLink();
  // The button that led here is gone, and reading starts at the top. An embedded page must not take the focus.
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => (link.embed ? undefined : heading.current?.focus()), [link]);
  return (
    <h2 ref={heading} className="grow" tabIndex={-1}>
      <span>{kind}</span> {title}
    </h2>
  );
}

export function Unreadable({ problem }: { readonly problem: string }): ReactNode {
  useLayoutEffect(() => useRules.setState(NO_RULES, true));
  return (
    <div className="stack">
      <p className="cause problem" role="alert">
        This exercise cannot be opened. {problem}
      </p>
      <div>
        <Button look="outlined" onClick={openFreeCopy}>
          Open the graph without it
        </Button>
      </div>
    </div>
  );
}
