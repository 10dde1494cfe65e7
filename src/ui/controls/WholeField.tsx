import type { ReactNode } from "react";
import { attempt, Refusal } from "../../core/model/errors";
import { parameterValues } from "../../core/model/formulas/parameters";
import { resolveText } from "../../core/model/formulas/resolve";
import { ownParameters } from "../../core/model/formulas/rewrite";
import { LIMITS } from "../../core/model/limits";
import type { Model } from "../../core/model/model";
import { grouped } from "../../core/model/ratio";
import { type Problem, withOffers } from "../../store/problems";
import { TextField, type TextFieldProps } from "./TextField";

export interface WholeFieldProps extends Pick<TextFieldProps, "label" | "hint" | "layout" | "placeholder"> {
  readonly value: number | undefined;
  readonly least: number;
  readonly most?: number;
  readonly onChange: (value: number) => void;
  /** Lets the field be left empty. */
  readonly onClear?: () => void;
  /** Works out a text that is no plain number. */
  readonly evaluate?: (model: Model, text: string) => number;
}

function countIn(model: Model, text: string): number {
  const values = parameterValues({ parameters: ownParameters(model) });
  return Number(resolveText(text, "tokens", { values, units: {} }));
}

/** It takes a formula too, and keeps the number that this gives. */
export function WholeField({
  value,
  least,
  most = LIMITS.number,
  onChange,
  onClear,
  evaluate = countIn,
  ...rest
}: WholeFieldProps): ReactNode {
  const checked = (number: number): number => {
    if (!Number.isInteger(number) || number < least || number > most)
      throw new Refusal("invalid-option", `Give a whole number from ${least} to ${grouped(most)}.`);
    return number;
  };
  const commit = (text: string): Problem | string | undefined => {
    const isEmpty = text.trim() === "";
    if (!isEmpty && Number.isNaN(Number(text))) return withOffers((model) => checked(evaluate(model, text)), onChange);
    const number = attempt(() => checked(isEmpty ? NaN : Number(text)));
    if (isEmpty && onClear) onClear();
    else if (number instanceof Refusal) return number.message;
    else onChange(number);
    return undefined;
  };
  return <TextField layout="inline" value={String(value ?? "")} onCommit={commit} {...rest} />;
}
