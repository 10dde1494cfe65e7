import { useEffect, useState } from "react";

/** Counts from 0 to `last` after the component mounts, one step every so many milliseconds. */
export function useStages(last: number, milliseconds = 0): number {
  const [stage, setStage] = useState(0);
  useEffect(() => {
    const timer = stage < last ? setTimeout(() => setStage(stage + 1), milliseconds) : undefined;
    return () => clearTimeout(timer);
  }, [stage, last, milliseconds]);
  return stage;
}
