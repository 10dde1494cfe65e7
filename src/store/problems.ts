// What a field says of an edit that was refused, and the way on where a parameter or a unit is all that it lacks.
import { messageOf } from "../core/model/errors";
import { readValue } from "../core/model/field-text";
import { UnknownName } from "../core/model/formulas/parameters";
import { setParameter } from "../core/model/formulas/rewrite";
import { FormulaFault } from "../core/model/formulas/syntax";
import type { Model } from "../core/model/model";
import { ModelFault, ownerOf } from "../core/model/model-fault";
import { clipped } from "../core/model/names";
import { withUnits } from "../core/model/unit-edits";
import { MissingUnit, TIME_UNITS } from "../core/model/units";
import { unitName } from "../core/text/quantities";
import { checkedEdit } from "./commands";
import { currentModel, type edit } from "./document";

type Change = (model: Model) => Model;

export interface Offer {
  readonly label: string;
  /** A value that the user gives first. */
  readonly question?: { readonly label: string; readonly suggestion: string };
  /** Makes the offered change together with the refused one. */
  readonly accept: (answer: string) => Problem | undefined;
}

export interface Problem {
  readonly message: string;
  readonly offer?: Offer;
}

type Mend = Omit<Offer, "accept"> & { readonly change: (model: Model, answer: string) => Model };

function mendFor(fault: unknown, usualValue: string): Mend | undefined {
  if (fault instanceof UnknownName) {
    return {
      label: "Add parameter",
      question: { label: `${clipped(fault.parameter, 16)} =`, suggestion: usualValue },
      change: (model, answer) => setParameter(model, fault.parameter, readValue(answer)),
    };
  }
  if (!(fault instanceof MissingUnit)) return undefined;
  if (fault.field === "clock") {
    return {
      label: "Set clock",
      question: { label: "Clock", suggestion: "100 MHz" },
      change: (model, clock) => withUnits(model, { clock }),
    };
  }
  const time = TIME_UNITS.find((unit) => unit === fault.unit || unit === `${fault.unit}s`) ?? "us";
  return { label: `Count all times in ${unitName(time)}`, change: (model) => withUnits(model, { time }) };
}

function sentenceOf(error: unknown, namesElement: boolean): string {
  if (error instanceof FormulaFault) return `This ${error.message}.`.replace(/ \(units\.\w+\)/, "");
  if (!(error instanceof ModelFault)) return messageOf(error);
  const problem = error.problem
    .replace(/^id /, "the name ")
    .replace(/^tokenSize /, "the token size ")
    .replace(/^clock /, "the clock ")
    .replace(/ \(units\.\w+\)$/, "")
    .replace(/, not ""$/, "");
  if (namesElement && typeof error.path[1] === "number") return `${ownerOf(currentModel(), error.path)}: ${problem}.`;
  return `${problem[0].toUpperCase()}${problem.slice(1)}.`;
}

export interface Attempt {
  /** Whether the edit is of one element's own field, so that a message need not name the element. */
  readonly isOfOneElement?: boolean;
  /** What to suggest for a new parameter. */
  readonly usualValue?: string;
  /** A gesture's `edit`. */
  readonly perform?: typeof edit;
  readonly onDone?: (model: Model) => void;
}

/** Makes the edit, or changes nothing and says why. */
export function attemptEdit(action: string, change: Change, attempt: Attempt = {}): Problem | undefined {
  try {
    const model = checkedEdit(action, change, attempt.perform);
    attempt.onDone?.(model);
    return undefined;
  } catch (error) {
    const message = sentenceOf(error, !attempt.isOfOneElement);
    const mend = mendFor(error instanceof ModelFault ? error.cause : error, attempt.usualValue ?? "1");
    if (!mend) return { message };
    const offer: Offer = {
      label: mend.label,
      question: mend.question,
      accept: (answer) => {
        const next = attemptEdit(action, (model) => change(mend.change(model, answer.trim())), attempt);
        // Another answer may do better.
        return next && { offer: mend.question && offer, ...next };
      },
    };
    return { message, offer };
  }
}

/**
 * For a field of a view: `read` works its text out against the document, and `take` gets the value. The document changes
 * only if the user accepts an offer.
 */
export function withOffers<Value>(read: (model: Model) => Value, take: (value: Value) => void): Problem | undefined {
  const check = (model: Model): Model => {
    read(model);
    return model;
  };
  return attemptEdit("Change parameters or units", check, { onDone: (model) => take(read(model)) });
}
