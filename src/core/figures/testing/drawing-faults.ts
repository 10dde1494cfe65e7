// What must not be in a drawing, found by looking at everything against everything.
import { type GraphDrawing, isOnActor, type Label } from "../graph-drawing";
import { between, boundsOfPoints, boxAt, distance, overlaps } from "../plane";

/** Each as "channel through actor". Lines are walked in steps of two pixels. */
export function channelsThroughActors({ actors, routes }: GraphDrawing): string[] {
  return routes.flatMap(({ id, path, isMark }) => {
    const bounds = boundsOfPoints(path, 1);
    const near = isMark ? [] : actors.filter((actor) => overlaps(actor, bounds));
    const entered = near.filter((actor) =>
      path.some((to, index) => {
        const from = path[Math.max(0, index - 1)];
        const length = distance(from, to);
        if (!overlaps(actor, boxAt(to, 2 * length))) return false;
        for (let along = 0; along < length; along += 2)
          if (overlaps(actor, boxAt(between(from, to, along / length)), -1.5)) return true;
        return false;
      }),
    );
    return entered.map((actor) => `${id} through ${actor.id}`);
  });
}

/** Each as "label on label" or "label on actor". A badge belongs on its own actor, and a channel's dots may touch. */
export function coveringLabels({ actors, labels }: GraphDrawing): string[] {
  const loose = labels.filter(({ role }) => role !== "serial" && role !== "loop");
  const name = ({ role, owner }: Label): string => `${role} of ${owner}`;
  return loose.flatMap((label, index) => [
    ...actors
      .filter((actor) => overlaps(label, actor) && !(isOnActor(label) && label.owner === actor.id))
      .map(({ id }) => `${name(label)} on ${id}`),
    ...loose
      .filter(
        (other, place) =>
          place < index && overlaps(label, other) && (label.role !== "dot" || name(other) !== name(label)),
      )
      .map((other) => `${name(label)} on ${name(other)}`),
  ]);
}
