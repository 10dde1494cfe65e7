import { create } from "zustand";
import type { MatchOptions } from "../../core/analyses/hardware/match/match";
import type { PipelineOptions } from "../../core/analyses/hardware/pipeline/pipeline";
import { librariesOf } from "../../core/analyses/hardware/platform";
import type { SynthesisOptions } from "../../core/analyses/hardware/synthesize/problem";
import { DEFAULT_TIME_LIMIT } from "../../core/analyses/options";
import { useDocument, useSubject } from "../../store/document";

interface Questions {
  readonly match: MatchOptions;
  readonly pipeline: PipelineOptions;
  readonly synthesize: SynthesisOptions;
}

interface Shared {
  readonly library?: string;
  readonly timeLimit: number;
}

/** Kept outside the views, so that a visit to the tables loses nothing. */
interface Settings extends Questions, Shared {
  readonly table: string;
}

const DEFAULTS: Settings = {
  match: {},
  pipeline: {},
  synthesize: {},
  timeLimit: DEFAULT_TIME_LIMIT,
  table: "Implementations",
};

export const useSettings = create<Settings>(() => DEFAULTS);

useDocument.subscribe(({ id }, earlier) => {
  if (id !== earlier.id) useSettings.setState(DEFAULTS, true);
});

/** A view's options, and a way to change some. */
export function useQuestion<Name extends keyof Questions>(
  name: Name,
): [Questions[Name] & Shared, (change: Questions[Name]) => void] {
  const settings = useSettings();
  const library = useSubject((subject) => librariesOf(subject).find((known) => known === settings.library));
  const own: Questions[Name] = settings[name];
  const shared: Shared = { library, timeLimit: settings.timeLimit };
  return [Object.assign({}, own, shared), (change) => useSettings.setState({ [name]: { ...own, ...change } })];
}
