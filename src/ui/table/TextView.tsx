import "./text.css";
import { type ReactNode, useId, useMemo, useRef } from "react";
import { editableText } from "../../core/formats/workbench/workbench-writer";
import { useDocument } from "../../store/document";
import { isDrawable } from "../../store/opening";
import { showView } from "../../store/workspace";
import { Button } from "../controls/Button";
import { Placeholder } from "../controls/View";
import { FormulaList } from "./FormulaList";
import { applyDraft, dropDraft, typeText, useTextDraft } from "./text-draft";

const SYNTAX = [
  ["a[2] --> b[1/2]", "a channel; times in brackets"],
  ["b -- 3 --> a", "with 3 initial tokens"],
  ["a -- production rate: 2;\n     consumption rate: 3 --> b", "with rates"],
];

function Syntax(): ReactNode {
  return (
    <dl className="syntax">
      {SYNTAX.map(([example, meaning]) => (
        <div key={example}>
          <dt>{example}</dt>
          <dd className="muted">{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}

function Editor(): ReactNode {
  const model = useDocument((document) => document.model);
  const { draft } = useTextDraft();
  const text = useMemo(() => draft?.text ?? editableText(model), [draft?.text, model]);
  const lines = text.split("\n");
  const error = draft?.error;
  const errorId = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  const backdrop = useRef<HTMLDivElement>(null);

  const goTo = (line: number): void => {
    const area = field.current;
    if (!area) return;
    const start = lines.slice(0, line - 1).reduce((total, { length }) => total + length + 1, 0);
    area.focus();
    area.setSelectionRange(start, start);
    area.scrollTop = (area.scrollHeight * (line - 1)) / lines.length - area.clientHeight / 2;
  };

  return (
    <div className="view">
      <div className="view-body">
        <div className="view-main text-editor">
          <div ref={backdrop} className="text-backdrop" aria-hidden>
            {lines.map((_, index) => index + 1).join("\n")}
            {error?.line && <mark style={{ top: `calc(${error.line - 1} * var(--line-height))` }}>{error.line}</mark>}
          </div>
          <textarea
            ref={field}
            aria-label="The graph as Workbench text"
            aria-invalid={error !== undefined}
            aria-describedby={error && errorId}
            value={text}
            wrap="off"
            spellCheck={false}
            autoCapitalize="off"
            onChange={(event) => typeText(event.target.value)}
            onBlur={applyDraft}
            onScroll={({ currentTarget }) =>
              backdrop.current?.style.setProperty("translate", `0 ${-currentTarget.scrollTop}px`)
            }
          />
        </div>
        <div className="view-side stack text-help">
          {error ? (
            <div className="stack text-error">
              <p id={errorId} role="alert">
                {error.message}
              </p>
              <div className="row">
                {error.line && (
                  <Button look="outlined" onClick={() => goTo(error.line ?? 1)}>
                    Go to line {error.line}
                  </Button>
                )}
                <Button look="outlined" onClick={dropDraft}>
                  Discard typing
                </Button>
              </div>
            </div>
          ) : (
            <p className="muted">
              The graph follows as you type. Capacities, positions and all else that the text cannot say are kept.
            </p>
          )}
          <FormulaList model={model} />
          <Syntax />
          {draft?.notes.map((note) => (
            <p key={note} className="muted">
              {note}
            </p>
          ))}
        </div>
      </div>
    </div>
  );
}

export default function TextView(): ReactNode {
  const isSmall = useDocument((document) => isDrawable(document.model));
  if (isSmall) return <Editor />;
  return (
    <Placeholder title="Too large to edit as text" text="Edit it in the tables, or export it as Workbench text.">
      <Button look="outlined" onClick={() => showView("table")}>
        Show the tables
      </Button>
    </Placeholder>
  );
}
