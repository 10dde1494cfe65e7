import { type ReactNode, useRef, useState } from "react";
import { setParameter } from "../../core/model/formulas/rewrite";
import { rangeText } from "../../core/model/formulas/settings";
import type { ParameterRange } from "../../core/model/sections/ranges";
import { type edit, startGesture } from "../../store/document";
import { attemptEdit } from "../../store/problems";

interface ParameterSliderProps {
  readonly name: string;
  readonly value: number;
  readonly range: ParameterRange;
}

/** A list of values is walked by index, so that 64|128|256 has three even stops. */
function scaleOf(range: ParameterRange, value: number): { min: number; max: number; step: number; at: number } {
  if (!("values" in range)) return { min: range.min, max: range.max, step: range.step ?? 1, at: value };
  const distances = range.values.map((other) => Math.abs(other - value));
  const at = distances.reduce((best, distance, index) => (distance < distances[best] ? index : best), 0);
  return { min: 0, max: range.values.length - 1, step: 1, at };
}

/** Each value shows at once, and one drag or one held key is one step to undo. */
export function ParameterSlider({ name, value, range }: ParameterSliderProps): ReactNode {
  const gesture = useRef<typeof edit>(undefined);
  /** The knob may pass over a value that the graph cannot take, which meanwhile keeps its last good one. */
  const [refused, setRefused] = useState<{ over: number; at: number; message: string }>();
  if (refused && refused.over !== value) setRefused(undefined);
  const { at, ...scale } = scaleOf(range, value);
  const move = (to: number): void => {
    const next = "values" in range ? range.values[to] : to;
    const perform = (gesture.current ??= startGesture());
    const problem =
      next === value
        ? undefined
        : attemptEdit("Change parameter", (model) => setParameter(model, name, next), { perform });
    setRefused(problem && { over: value, at: to, message: `Not ${next}. ${problem.message}` });
  };
  const endGesture = (): void => void (gesture.current = undefined);
  return (
    <>
      <input
        type="range"
        aria-label={name}
        aria-valuetext={String(value)}
        title={rangeText(range)}
        {...scale}
        value={refused?.at ?? at}
        onChange={(event) => move(event.target.valueAsNumber)}
        onPointerDown={endGesture}
        onKeyDown={(event) => event.repeat || endGesture()}
        onBlur={() => {
          endGesture();
          setRefused(undefined);
        }}
      />
      {refused && (
        <p className="field-error" role="alert">
          {refused.message}
        </p>
      )}
    </>
  );
}
