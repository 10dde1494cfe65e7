import * as z from "zod/mini";
import { Refusal } from "./model/errors";
import type { Model } from "./model/model";
import type { RunContext } from "./run-context";

export interface Analysis<Options, Result> {
  readonly question: string;
  readonly options: Readonly<Record<string, z.core.$ZodType>>;
  /** Checks the options, and turns their time limit into the deadline. */
  run(model: Model, options: Options, context?: RunContext<Result>): Promise<Result>;
}

export function analysis<Shape extends z.core.$ZodShape, Result>(
  question: string,
  shape: Shape,
  run: (
    model: Model,
    options: z.output<z.ZodMiniObject<Shape>>,
    context: RunContext<Result>,
  ) => Result | Promise<Result>,
): Analysis<z.input<z.ZodMiniObject<Shape>>, Result> {
  return {
    question,
    options: shape,
    run: async (model, given, context = {}) => {
      const parsed = z.object(shape).safeParse(given);
      if (!parsed.success) {
        const [{ path, message }] = parsed.error.issues;
        const words = String(path[0]).replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
        throw new Refusal("invalid-option", `The option ${words} must be ${message}.`);
      }
      const seconds: unknown = Reflect.get(parsed.data, "timeLimit");
      const deadline = typeof seconds === "number" ? performance.now() + 1000 * seconds : undefined;
      return run(model, parsed.data, { deadline, ...context });
    },
  };
}
