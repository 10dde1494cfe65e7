import { type KeyboardEvent, type ReactNode, useId, useRef, useState } from "react";
import { unitsOf } from "../../core/model/units";
import { useDocument } from "../../store/document";
import { commitField, type FieldResult, type FieldSpec } from "../../store/fields";
import type { Problem } from "../../store/problems";
import { FieldProblem } from "./FieldProblem";

export interface TextFieldProps {
  readonly label: string;
  readonly value: string;
  /** Returns what is wrong with the text, if it was not accepted. */
  readonly onCommit: (text: string) => Problem | string | undefined;
  readonly hint?: string;
  readonly placeholder?: string;
  /** Where the label stands. */
  readonly layout?: "above" | "inline" | "hidden";
  readonly name?: string;
  /** Stands after the label. */
  readonly unit?: string;
  readonly result?: FieldResult;
  readonly takesFocus?: boolean;
  /** After Enter accepted the text, or Escape dropped it. */
  readonly onFinish?: () => void;
  /** After Enter accepted the text. */
  readonly onEnter?: (input: HTMLInputElement) => void;
}

const focus = (element: HTMLElement | null): void => element?.focus();

/** Commits on Enter and on leaving. The arrow keys step a whole number. */
export function TextField({
  label,
  value,
  onCommit,
  hint,
  placeholder,
  layout = "above",
  name,
  unit,
  result,
  takesFocus,
  onFinish,
  onEnter,
}: TextFieldProps): ReactNode {
  const [typed, setTyped] = useState<{ over: string; text: string; error?: Problem }>();
  // A value that changed from elsewhere, by undo for instance, replaces what was being typed.
  if (typed && typed.over !== value) setTyped(undefined);
  // Enter and Escape may move the focus before the state has caught up, and leaving must not commit again.
  const unsaved = useRef(false);
  const [errorId, resultId] = [useId(), useId()];
  const text = typed?.text ?? value;

  const settle = (next: string, error: Problem | undefined): boolean => {
    setTyped(error && { over: value, text: next, error });
    return error === undefined;
  };
  const commit = (next: string): boolean => {
    unsaved.current = false;
    const error = next === value ? undefined : onCommit(next);
    return settle(next, typeof error === "string" ? { message: error } : error);
  };
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (event.nativeEvent.isComposing) return;
    if (event.key === "Enter" && commit(text)) {
      onEnter?.(event.currentTarget);
      onFinish?.();
    }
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
        <span className={layout === "hidden" ? "visually-hidden" : undefined}>
          {unit ? `${label} (${unit})` : label}
        </span>
        <input
          ref={takesFocus ? focus : undefined}
          type="text"
          aria-label={label}
          name={name}
          value={text}
          placeholder={placeholder}
          autoComplete="off"
          spellCheck={false}
          data-long={result !== undefined && value.length > 18}
          data-typing={typed !== undefined}
          aria-invalid={typed?.error !== undefined}
          aria-describedby={typed?.error ? errorId : result && resultId}
          onChange={(event) => {
            unsaved.current = true;
            setTyped({ over: value, text: event.target.value });
          }}
          onFocus={(event) => event.target.select()}
          onBlur={() => unsaved.current && commit(text)}
          onKeyDown={onKeyDown}
        />
        {result && !typed && (
          <span className="field-result" id={resultId} title={result.exact}>
            {result.text}
          </span>
        )}
      </label>
      {typed?.error && (
        <FieldProblem id={errorId} problem={typed.error} onOutcome={(error) => settle(text, error) && onFinish?.()} />
      )}
    </>
  );
}

interface ModelFieldProps<Item> extends Partial<TextFieldProps> {
  readonly spec: FieldSpec<Item>;
  readonly item: Item;
  /** More elements, which take the same text. */
  readonly others?: readonly Item[];
}

export function ModelField<Item>({ spec, item, others = [], ...rest }: ModelFieldProps<Item>): ReactNode {
  const { label, hint, placeholder, unitIn } = spec;
  const unit = useDocument(({ model }) => unitIn?.(unitsOf(model)));
  const text = spec.textOf(item);
  const isShared = others.every((other) => spec.textOf(other) === text);
  const result = isShared ? spec.resultOf?.(item) : undefined;
  return (
    <TextField
      {...{ label, hint }}
      // A formula's value says its own unit.
      unit={result?.exact === undefined ? unit : undefined}
      value={isShared ? text : ""}
      placeholder={isShared ? placeholder : "mixed"}
      result={result}
      onCommit={(typed) => commitField(spec, [item, ...others], typed)}
      {...rest}
    />
  );
}
