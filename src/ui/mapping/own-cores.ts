import { useMemo } from "react";
import { attempt, Refusal } from "../../core/model/errors";
import type { Model } from "../../core/model/model";
import { type Multicore, multicoreOf } from "../../core/model/sections/multicore";
import { tryEdit } from "../../store/commands";
import { useSubject } from "../../store/document";
import { attemptEdit, type Problem } from "../../store/problems";
import { changeSettings } from "./settings";

/** Nothing if the model lists no cores, or its section has the wrong shape. */
export function useOwnCores(): Multicore | undefined {
  const subject = useSubject();
  return useMemo(() => {
    const multicore = attempt(() => multicoreOf(subject));
    return multicore instanceof Refusal || !multicore?.cores.length ? undefined : multicore;
  }, [subject]);
}

/** After a change to the cores, the user wants to see what the search makes of them. */
const showBest = (): void => changeSettings({ source: "best", areAlike: false });

/** For a field, which shows the problem itself. */
export function editCores(action: string, change: (model: Model) => Model): Problem | undefined {
  return attemptEdit(action, change, { onDone: showBest });
}

export function tryEditCores(action: string, change: (model: Model) => Model): void {
  tryEdit(action, change);
  showBest();
}
