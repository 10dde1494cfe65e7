import type { ReactNode } from "react";
import { resolveTime, type TimeKind } from "../../core/analyses/time-options";
import { attempt, Refusal } from "../../core/model/errors";
import { FormulaFault } from "../../core/model/formulas/syntax";
import type { Model } from "../../core/model/model";
import type { Ratio } from "../../core/model/ratio";
import { unitsOf } from "../../core/model/units";
import { inWholeSteps } from "../../core/model/whole-steps";
import { equalsText } from "../../core/text/quantities";
import { useSubject } from "../../store/document";
import { type Problem, withOffers } from "../../store/problems";
import { TextField, type TextFieldProps } from "./TextField";
import { WholeField, type WholeFieldProps } from "./WholeField";

const PERIOD: TimeKind = { isPeriod: true };

/** What a `TimeField`'s text comes to in the model's unit. Nothing if it is empty, or an edit has left it without a value. */
export function timeIn(model: Model, text: string | undefined, kind: TimeKind = PERIOD): Ratio | undefined {
  const ratio = text ? attempt(() => resolveTime(model, text, kind)) : undefined;
  return ratio instanceof Refusal ? undefined : ratio;
}

function positive(ratio: Ratio, mayBeZero = false): Ratio {
  if (ratio === "0" && !mayBeZero) throw new FormulaFault("must be more than 0");
  return ratio;
}

interface TimeFieldProps extends Pick<TextFieldProps, "label" | "hint" | "layout" | "placeholder"> {
  /** As it was typed, so that it follows the parameters and the rates. An analysis's option takes it as it is. */
  readonly value: string | undefined;
  /** Nothing once the field is emptied. */
  readonly onChange: (text: string | undefined) => void;
  /** A period, unless this says otherwise. */
  readonly kind?: TimeKind;
  readonly mayBeZero?: boolean;
}

/** Takes "7/2", "20 us" and "2 * N", and for a period "dac: 44.1 kHz". */
export function TimeField({ value = "", onChange, kind = PERIOD, mayBeZero, ...rest }: TimeFieldProps): ReactNode {
  const model = useSubject();
  const commit = (text: string): Problem | undefined =>
    withOffers(
      (document) => text.trim() === "" || positive(resolveTime(document, text, kind), mayBeZero),
      () => onChange(text.trim() || undefined),
    );
  const ratio = timeIn(model, value, kind);
  const shown = ratio && equalsText(ratio, unitsOf(model));
  const result = shown && shown.slice(2) !== value ? { text: shown, exact: ratio } : undefined;
  return <TextField layout="inline" value={value} result={result} onCommit={commit} {...rest} />;
}

/** A period in the whole steps of `useSubjectInSteps`, worked out once. Nothing for an empty text. */
export function commitPeriodInSteps(text: string, onChange: (steps: Ratio | undefined) => void): Problem | undefined {
  return withOffers(
    (model) => (text.trim() === "" ? undefined : positive(resolveTime(inWholeSteps(model), text, PERIOD))),
    onChange,
  );
}

/** A `WholeField` for a time: it also takes a unit, and for a period an actor's rate. It keeps the number that they give. */
export function WholeTimeField({
  kind,
  ...rest
}: WholeFieldProps & { readonly kind: TimeKind & Required<Pick<TimeKind, "whole">> }): ReactNode {
  return <WholeField {...rest} evaluate={(model, text) => Number(resolveTime(model, text, kind))} />;
}
