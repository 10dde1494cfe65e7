// What the open view offers for export. Everything is drawn from data, and never read back from the page.
import { useEffect } from "react";
import { create } from "zustand";
import type { AnalysisName } from "../../core/analyses/table";
import type { Figure } from "../../core/figures/shapes";
import type { Answer } from "../../store/results";
import type { AnalysisState } from "../controls/use-analysis";

export interface OfferedFigure {
  readonly title: string;
  readonly draw: () => Figure | undefined | Promise<Figure | undefined>;
}

export interface OfferedAnswer<Name extends AnalysisName = AnalysisName> extends Answer<Name> {
  readonly name: Name;
}

/** What the dialog for figures shows. */
export const usePreviewed = create<{ readonly title: string; readonly figure?: Figure }>(() => ({ title: "" }));

export const offeredFigures = new Set<OfferedFigure>();
export const offeredAnswers = new Set<OfferedAnswer>();

function offer<Item>(offers: Set<Item>, item: Item): () => void {
  offers.add(item);
  return () => void offers.delete(item);
}

/** Offers the figures and the table of the analysis's row, as the command line writes them. */
export function useAnswerExports<Name extends AnalysisName>({ name, answer, result }: AnalysisState<Name>): void {
  useEffect(() => (answer && result ? offer(offeredAnswers, { ...answer, name }) : undefined), [name, answer, result]);
}

/** Offers a figure that depends on what the user has chosen in the view. It replaces a row's figure of that title. */
export function useFigure(title: string, draw: OfferedFigure["draw"] | undefined): void {
  useEffect(() => draw && offer(offeredFigures, { title, draw }), [title, draw]);
}
