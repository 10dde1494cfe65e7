import { seededIntegers } from "../../../search/random";
import { indicesOf } from "../../../graph/lists";
import type { Model } from "../../../model/model";
import { validateModel } from "../../../model/validate";

/**
 * A few actors on one resource. Seeds take turns at a nested loop, a split vector, fixed channels and none of them.
 * Every time is t · scale + 0 … 2, where t and the remainder depend on the seed alone.
 */
export function scaledLoop(seed: number, size: number, scale: number): Model {
  const between = seededIntegers(seed);
  const timeUpTo = (most: number): number => between(1, most) * scale + between(0, 2);
  const [hasLoop, hasSplit, hasFixed] = [0, 1, 2].map((kind) => seed % 4 === kind);
  const actors = indicesOf(size).map((actor) => ({
    id: `a${actor}`,
    repeat: hasSplit && actor === 1 ? 3 : between(1, 2),
    splittable: hasSplit && actor === 1,
  }));
  const channel = (from: number, to: number, tokens: number) => ({
    id: `${from}-${to}-${tokens}`,
    from: `a${from}`,
    to: `a${to}`,
    tokens,
    lag: between(0, 2) ? undefined : timeUpTo(5),
    fixed: between(0, hasFixed ? 1 : 5) === 0 && (hasFixed || hasLoop),
  });
  const channels = [
    ...indicesOf(size - 1).map((last) => channel(between(0, last), last + 1, 0)),
    channel(size - 1, between(0, size - 2), between(1, 2)),
  ];
  const implementations = actors.map(({ id }) => ({
    id,
    actor: id,
    resource: between(0, 7) ? "unit" : undefined,
    time: timeUpTo(4),
    interval: timeUpTo(2),
  }));
  const loops = hasLoop ? [{ id: "loop", count: between(2, 3), actors: ["a0", "a1"] }] : [];
  const resources = [{ id: "unit", count: between(0, 2) ? 1 : 2 }];
  return validateModel({ actors, channels, loops, platform: { resources, implementations } });
}
