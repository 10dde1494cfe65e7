import { useEffect, useState } from "react";

/** A value that follows `target` at so many units a second, or at once for those who want no motion. */
export function useGlide(target: number, speed: number): number {
  const [value, setValue] = useState(target);
  const isThere = value === target;
  useEffect(() => {
    if (isThere) return undefined;
    const isStill = matchMedia("(prefers-reduced-motion: reduce)").matches;
    let last = performance.now();
    let frame = requestAnimationFrame(function advance(now) {
      const reach = isStill ? Infinity : (speed * Math.max(0, now - last)) / 1000;
      last = now;
      setValue((old) => (Math.abs(target - old) <= reach ? target : old + Math.sign(target - old) * reach));
      frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [target, speed, isThere]);
  return value;
}
