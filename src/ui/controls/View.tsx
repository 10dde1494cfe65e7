// The parts that every view in the dock is made of.
import "./view.css";
import { Square } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import type { AnalysisName } from "../../core/analyses/table";
import { Button } from "./Button";
import { Thousands } from "./Thousands";
import type { AnalysisState } from "./use-analysis";

export function View({ toolbar, children }: { readonly toolbar?: ReactNode; readonly children: ReactNode }): ReactNode {
  return (
    <div className="view">
      {toolbar && <div className="view-toolbar">{toolbar}</div>}
      {children}
    </div>
  );
}

interface PlaceholderProps {
  readonly title: string;
  readonly text?: string;
  readonly children?: ReactNode;
}

export function Placeholder({ title, text, children }: PlaceholderProps): ReactNode {
  return (
    <div className="placeholder">
      <strong>{title}</strong>
      {text && (
        <p className="muted">
          <Thousands>{text}</Thousands>
        </p>
      )}
      {children && <div className="row">{children}</div>}
    </div>
  );
}

/** Dims an answer to an older question, and keeps it from being used. */
export function Current({
  is,
  className = "",
  children,
}: {
  readonly is: boolean;
  readonly className?: string;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <div className={`${className} ${is ? "" : "stale"}`} inert={!is} aria-busy={!is}>
      {children}
    </div>
  );
}

/** Most runs end within this many milliseconds, and a button for them would only flicker. */
const PATIENCE = 1500;

function StopButton({ hasAnswer, onStop }: { readonly hasAnswer: boolean; readonly onStop: () => void }): ReactNode {
  const [isSlow, setIsSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setIsSlow(true), PATIENCE);
    return () => clearTimeout(timer);
  }, []);
  return (
    (hasAnswer || isSlow) && (
      <Button icon={Square} look="outlined" onClick={onStop}>
        Stop
      </Button>
    )
  );
}

/** What a search has found so far, with Stop while it runs. */
export function Progress({
  run,
  text,
  hint,
  children,
}: {
  readonly run: Pick<AnalysisState<AnalysisName>, "state" | "stop" | "restart"> & { readonly result?: unknown };
  readonly text?: string;
  /** On hover, in place of the text itself. */
  readonly hint?: string;
  readonly children?: ReactNode;
}): ReactNode {
  const shown =
    run.state === "stopped" ? `Stopped. ${text ?? ""}` : (text ?? (run.state === "running" ? "Working…" : ""));
  return (
    <div className="row grow" data-testid="progress" data-state={run.state}>
      {run.state === "running" && <span className="spinner" />}
      <span className="muted view-status" title={hint ?? shown}>
        <Thousands>{shown}</Thousands>
      </span>
      {run.state === "running" && <StopButton hasAnswer={run.result !== undefined} onStop={run.stop} />}
      {run.state === "stopped" && (
        <Button look="outlined" onClick={run.restart}>
          Run again
        </Button>
      )}
      {children}
    </div>
  );
}
