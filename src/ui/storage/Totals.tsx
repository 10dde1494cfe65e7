import type { ReactNode } from "react";
import { type MethodTotal, totalsFigure } from "../../core/analyses/storage/totals-figure";
import { Bars } from "../charts/Bars";
import { useFigure } from "../export/offers";

export function Totals({
  title,
  totals,
}: {
  readonly title: string;
  readonly totals: readonly MethodTotal[];
}): ReactNode {
  useFigure(title, () => totalsFigure(totals));
  return (
    <>
      <h2>{title}</h2>
      <Bars bars={totals} />
    </>
  );
}
