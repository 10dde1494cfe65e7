import { type KeyboardEvent, type ReactNode, useId, useRef, useState } from "react";
import { commitField, type FieldSpec } from "../../store/fields";

export interface TextFieldProps {
  readonly label: string;
  readonly value: string;
  /** Returns what is wrong with the text, if it was not accepted. */
  readonly onCommit: (text: string) => string | undefined;
  readonly hint?: string;
  readonly placeholder?: string;
  /** Where the label stands. */
  readonly layout?: "above" | "inline" | "hidden";
  readonly name?: string;
  /** What the text comes to, such as the value of a formula, with the exact figure to show on hover. */
  readonly result?: { readonly text: string; readonly exact?: string };
  /** After Enter accepted the text, or Escape dropped it. */
  readonly onFinish?: () => void;
}

const reveal = (element: HTMLElement | null): void => element?.scrollIntoView({ block: "nearest" });

/** Commits on Enter and on leaving. The arrow keys step a whole number. */
export function TextField({
  label,
  value,
  onCommit,
  hint,
  placeholder,
  layout = "above",
  name,
  result,
  onFinish,
}: TextFieldProps): ReactNode {
  const [typed, setTyped] = useState<{ over: string; text: string; error?: string }>();
  // A value that changed from elsewhere, by undo for instance, replaces what was being typed.
  if (typed && typed.over !== value) setTyped(undefined);
  // Enter and Escape may move the focus before the state has caught up, and leaving must not commit again.
  const unsaved = useRef(false);
  const errorId = useId();
  const text = typed?.text ?? value;

  const commit = (next: string): boolean => {
    unsaved.current = false;
    const error = next === value ? undefined : onCommit(next);
    setTyped(error === undefined ? undefined : { over: value, text: next, error });
    return error === undefined;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (event.nativeEvent.isComposing) return;
    if (event.key === "Enter" && commit(text)) onFinish?.();
    if (event.key === "Escape") {
      unsaved.current = false;
      setTyped(undefined);
      onFinish?.();
    }
    if (step !== undefined && /^\d+$/.test(text)) {
      event.preventDefault();
      commit(String(Math.max(0, Number(text) + step)));
    }
  };

  return (
    <>
      <label className={`field ${layout}`} title={hint}>
        <span className={layout === "hidden" ? "visually-hidden" : undefined}>{label}</span>
        <input
          type="text"
          name={name}
          value={text}
          placeholder={placeholder}
          autoComplete="off"
          spellCheck={false}
          data-typing={typed !== undefined}
          aria-invalid={typed?.error !== undefined}
          aria-describedby={typed?.error ? errorId : undefined}
          onChange={(event) => {
            unsaved.current = true;
            setTyped({ over: value, text: event.target.value });
          }}
          onFocus={(event) => event.target.select()}
          onBlur={() => unsaved.current && commit(text)}
          onKeyDown={onKeyDown}
        />
        {result && !typed && (
          <span className="field-result" title={result.exact} aria-hidden>
            {result.text}
          </span>
        )}
      </label>
      {typed?.error && (
        <p ref={reveal} className="field-error" id={errorId} role="alert">
          {typed.error}
        </p>
      )}
    </>
  );
}

interface ModelFieldProps<Item> extends Partial<TextFieldProps> {
  readonly spec: FieldSpec<Item>;
  readonly item: Item;
}

export function ModelField<Item>({ spec, item, ...rest }: ModelFieldProps<Item>): ReactNode {
  const { label, hint, placeholder } = spec;
  return (
    <TextField
      {...{ label, hint, placeholder }}
      value={spec.textOf(item)}
      onCommit={(text) => commitField(spec, item, text)}
      {...rest}
    />
  );
}
