import type { ReactNode } from "react";
import { grouped } from "../../core/model/ratio";
import { TextField, type TextFieldProps } from "../controls/TextField";
import { changeSettings, useMappingSettings } from "./settings";

interface WholeFieldProps extends Pick<TextFieldProps, "label" | "layout" | "placeholder"> {
  readonly value: number | undefined;
  readonly least: number;
  readonly most: number;
  readonly onChange: (value: number) => void;
  /** Lets the field be left empty. */
  readonly onClear?: () => void;
}

export function WholeField({ value, least, most, onChange, onClear, ...rest }: WholeFieldProps): ReactNode {
  const commit = (text: string): string | undefined => {
    const number = /^\s*\d+\s*$/.test(text) ? Number(text) : NaN;
    if (onClear && text.trim() === "") onClear();
    else if (number >= least && number <= most) onChange(number);
    else return `Give a whole number from ${least} to ${grouped(most)}.`;
    return undefined;
  };
  return <TextField layout="inline" value={String(value ?? "")} onCommit={commit} {...rest} />;
}

export function ProcessorsField(): ReactNode {
  const value = useMappingSettings(({ processors }) => processors);
  return (
    <WholeField
      label="Processors"
      value={value}
      least={1}
      most={64}
      onChange={(processors) => changeSettings({ processors })}
    />
  );
}

export function TimeLimitField(): ReactNode {
  const value = useMappingSettings(({ timeLimit }) => timeLimit);
  return (
    <WholeField
      label="Search for (seconds)"
      value={value}
      least={0}
      most={86_400}
      onChange={(timeLimit) => changeSettings({ timeLimit })}
    />
  );
}
