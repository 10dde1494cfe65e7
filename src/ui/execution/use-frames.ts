import { useEffect, useEffectEvent } from "react";

/** A tab in the background gets no frames, and must not leap ahead when it returns. */
const LONGEST_FRAME = 0.25;

/** Calls `onFrame` with the seconds since the last frame, for as long as `isRunning`. */
export function useFrames(isRunning: boolean, onFrame: (seconds: number) => void): void {
  const advance = useEffectEvent(onFrame);
  useEffect(() => {
    if (!isRunning) return undefined;
    let last = performance.now();
    let frame = requestAnimationFrame(function step() {
      const now = performance.now();
      advance(Math.min(LONGEST_FRAME, (now - last) / 1000));
      last = now;
      frame = requestAnimationFrame(step);
    });
    return () => cancelAnimationFrame(frame);
  }, [isRunning]);
}
