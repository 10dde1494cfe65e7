import { useEffect, useState } from "react";
import { messageOf } from "../../core/model/errors";
import { NOTHING } from "../../core/model/model";
import type { Verdict } from "../../lessons/exercise";
import type { Analyse } from "../../lessons/goal";
import { analyseUntil } from "../../store/lessons";

export type Question = (analyse: Analyse) => Promise<Verdict>;

/** The verdict on this very question, once there is one. The question should be memoised; an older one is dropped. */
export function useVerdict(question: Question | undefined): Verdict | undefined {
  const [latest, setLatest] = useState<{ question: Question; verdict: Verdict }>();
  useEffect(() => {
    if (!question) return undefined;
    const asking = new AbortController();
    void question(analyseUntil(asking.signal))
      .catch((error: unknown): Verdict => ({ isRight: false, text: messageOf(error), about: NOTHING }))
      .then((verdict) => asking.signal.aborted || setLatest({ question, verdict }));
    return () => asking.abort();
  }, [question]);
  return latest?.question === question ? latest?.verdict : undefined;
}
