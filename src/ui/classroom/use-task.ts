import { useEffect, useState } from "react";
import { messageOf } from "../../core/model/errors";
import type { Analyse } from "../../lessons/goal";
import { analyseUntil } from "../../store/lessons";

export type Task<Value> = (analyse: Analyse) => Promise<Value>;

/** What this very task gave, once it has. The task should be memoised; an older one is dropped. */
export function useTask<Value>(task: Task<Value>): { readonly value?: Value; readonly problem?: string } {
  const [latest, setLatest] = useState<{ task: Task<Value>; value?: Value; problem?: string }>();
  useEffect(() => {
    const running = new AbortController();
    void task(analyseUntil(running.signal))
      .then(
        (value) => ({ value }),
        (error: unknown) => ({ problem: messageOf(error) }),
      )
      .then((outcome) => running.signal.aborted || setLatest({ task, ...outcome }));
    return () => running.abort();
  }, [task]);
  return latest?.task === task ? latest : {};
}
