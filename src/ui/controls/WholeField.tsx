import type { ReactNode } from "react";
import { LIMITS } from "../../core/model/limits";
import { grouped } from "../../core/model/ratio";
import { TextField, type TextFieldProps } from "./TextField";

interface WholeFieldProps extends Pick<TextFieldProps, "label" | "hint" | "layout" | "placeholder"> {
  readonly value: number | undefined;
  readonly least: number;
  readonly most?: number;
  readonly onChange: (value: number) => void;
  /** Lets the field be left empty. */
  readonly onClear?: () => void;
}

export function WholeField({
  value,
  least,
  most = LIMITS.number,
  onChange,
  onClear,
  ...rest
}: WholeFieldProps): ReactNode {
  const commit = (text: string): string | undefined => {
    const number = text.trim() === "" ? NaN : Number(text);
    if (onClear && text.trim() === "") onClear();
    else if (Number.isInteger(number) && number >= least && number <= most) onChange(number);
    else return `Give a whole number from ${least} to ${grouped(most)}.`;
    return undefined;
  };
  return <TextField layout="inline" value={String(value ?? "")} onCommit={commit} {...rest} />;
}
