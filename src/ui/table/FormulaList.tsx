import type { ReactNode } from "react";
import { typedPhasesText } from "../../core/model/field-text";
import { formulaOf, type FormulaField } from "../../core/model/formulas/written";
import type { Actor, Channel, Model } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { ANNOTATIONS } from "../../core/formats/workbench/workbench-syntax";

const MOST_LISTED = 40;
const CHANNEL_FIELDS = ["produce", "consume", "tokens", "tokenSize"] as const;

/** The formulas behind the text's numbers, since its syntax has none. */
export function FormulaList({ model }: { readonly model: Model }): ReactNode {
  const entry = (element: Actor | Channel, field: FormulaField, title: string): [string, string][] => {
    const formula = formulaOf(model, element, field);
    return formula === undefined ? [] : [[`${title} of ${displayName(element.id)}`, typedPhasesText(formula)]];
  };
  const entries = [
    ...model.actors.flatMap((actor) => entry(actor, "time", "time")),
    ...model.channels.flatMap((channel) =>
      CHANNEL_FIELDS.flatMap((field) => entry(channel, field, ANNOTATIONS[field])),
    ),
  ];
  if (entries.length === 0) return null;
  return (
    <>
      <p className="muted">Formulas give these numbers. Typing another number drops its formula.</p>
      <dl className="syntax" aria-label="Formulas">
        {entries.slice(0, MOST_LISTED).map(([place, formula]) => (
          <div key={place}>
            <dt>{formula}</dt>
            <dd className="muted">{place}</dd>
          </div>
        ))}
      </dl>
      {entries.length > MOST_LISTED && <p className="muted">The tables have {entries.length - MOST_LISTED} more.</p>}
    </>
  );
}
