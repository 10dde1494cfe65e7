// Named groups of actors, which nest and collapse. They are for the eye only, and change no result.
import { Refusal } from "./errors";
import type { Actor, Channel, Model, Point } from "./model";
import { clipped, Names } from "./names";
import { peekSection, readSection, withSection } from "./section";
import { type Subsystem, SUBSYSTEMS } from "./sections/subsystems";

/** A subsystem with what follows from the others. */
export interface NestedSubsystem extends Subsystem {
  /** Its own actors and those of the subsystems in it. */
  readonly allActors: readonly string[];
  /** 0 where it has no parent. */
  readonly depth: number;
}

/** Deeper subsystems are read as lying at this depth, which keeps the work linear. */
const MOST_DEPTH = 32;

function withParent({ parent: _, ...subsystem }: Subsystem, parent: string | undefined): Subsystem {
  return parent === undefined ? subsystem : { ...subsystem, parent };
}

/** Parents come first. A parent that is unknown, or that closes a cycle, is dropped. */
function parentsFirst(given: readonly Subsystem[]): Map<string, Subsystem & { depth: number }> {
  const named = new Map<string, Subsystem>();
  for (const subsystem of given) {
    const first = named.get(subsystem.id);
    named.set(subsystem.id, first ? { ...first, actors: [...first.actors, ...subsystem.actors] } : subsystem);
  }
  const placed = new Map<string, Subsystem & { depth: number }>();
  for (const start of named.values()) {
    const chain = new Set<Subsystem>();
    for (let at: Subsystem | undefined = start; at && !placed.has(at.id) && !chain.has(at); ) {
      chain.add(at);
      at = at.parent === undefined ? undefined : named.get(at.parent);
    }
    for (const subsystem of [...chain].reverse()) {
      const parent = subsystem.parent === undefined ? undefined : placed.get(subsystem.parent);
      const parentId = parent?.depth === MOST_DEPTH ? parent.parent : parent?.id;
      const depth = parent ? Math.min(MOST_DEPTH, parent.depth + 1) : 0;
      placed.set(subsystem.id, { ...withParent(subsystem, parentId), depth });
    }
  }
  return placed;
}

/**
 * The subsystems as a sound tree, parents first, whatever the section holds: an actor counts where it is first listed,
 * unknown actors are left out, and so are subsystems with no actor in them.
 */
export function subsystemsOf(model: Model): NestedSubsystem[] {
  const given = peekSection(model, SUBSYSTEMS);
  if (!given) return [];
  const unclaimed = new Set(model.actors.map(({ id }) => id));
  const tree = new Map<string, NestedSubsystem & { allActors: string[] }>();
  for (const subsystem of parentsFirst(given).values()) {
    const actors = subsystem.actors.filter((id) => unclaimed.delete(id));
    tree.set(subsystem.id, { ...subsystem, actors, allActors: [...actors] });
  }
  for (const { parent, allActors } of [...tree.values()].reverse())
    if (parent !== undefined) for (const id of allActors) tree.get(parent)?.allActors.push(id);
  return [...tree.values()].filter(({ allActors }) => allActors.length > 0);
}

function changeSubsystems(model: Model, change: (subsystems: NestedSubsystem[]) => readonly Subsystem[]): Model {
  // A section of the wrong shape is refused here, so that it is never overwritten.
  readSection(model, SUBSYSTEMS);
  const changed = subsystemsOf(withSection(model, SUBSYSTEMS, change(subsystemsOf(model))));
  const stored = changed.map(({ allActors: _all, depth: _depth, ...subsystem }) => subsystem);
  return withSection(model, SUBSYSTEMS, stored.length > 0 ? stored : undefined);
}

/** The subsystem and those around it, innermost first. */
function lineage(subsystems: readonly Subsystem[], id: string | undefined): string[] {
  const parents = new Map(subsystems.map((subsystem) => [subsystem.id, subsystem.parent]));
  const ids: string[] = [];
  for (let at = id; at !== undefined; at = parents.get(at)) ids.push(at);
  return ids;
}

/** The subsystems that an actor lies in, innermost first. */
export function subsystemsAround(model: Model, actor: string): string[] {
  const subsystems = subsystemsOf(model);
  return lineage(subsystems, subsystems.find(({ actors }) => actors.includes(actor))?.id);
}

/** `base`, or `base` and a number if a subsystem has that name. */
export function freeSubsystemName(model: Model, base = "Subsystem"): string {
  return new Names(subsystemsOf(model).map(({ id }) => id)).claim(base, " ");
}

function checkName(subsystems: readonly Subsystem[], name: string): void {
  if (name === "") throw new Refusal("invalid-model", "A subsystem needs a name.");
  if (subsystems.some(({ id }) => id === name))
    throw new Refusal("invalid-model", `There is already a subsystem named "${clipped(name)}".`);
}

/** Takes the actors out of their subsystems and into `target`. Subsystems that are chosen whole go in as they are. */
function movedInto(
  subsystems: readonly NestedSubsystem[],
  actors: readonly string[],
  target: string | undefined,
): Subsystem[] {
  const chosen = new Set(actors);
  const around = new Set(lineage(subsystems, target));
  const whole = subsystems.filter(({ id, allActors }) => !around.has(id) && allActors.every((one) => chosen.has(one)));
  const wholeIds = new Set<string | undefined>(whole.map(({ id }) => id));
  const carried = new Set(whole.flatMap((subsystem) => subsystem.actors));
  const loose = actors.filter((id) => !carried.has(id));
  return subsystems.map((subsystem) => {
    if (wholeIds.has(subsystem.id)) return wholeIds.has(subsystem.parent) ? subsystem : withParent(subsystem, target);
    const kept = subsystem.actors.filter((id) => !chosen.has(id));
    return { ...subsystem, actors: subsystem.id === target ? [...kept, ...loose] : kept };
  });
}

/** A new subsystem of these actors. It lies in the innermost one that holds them all and more. */
export function group(model: Model, actors: readonly string[], name: string): Model {
  return changeSubsystems(model, (subsystems) => {
    checkName(subsystems, name);
    const parent = subsystems.findLast(({ allActors }) => {
      const held = new Set(allActors);
      return held.size > actors.length && actors.every((id) => held.has(id));
    });
    const added = { ...withParent({ id: name, actors: [] }, parent?.id), allActors: [], depth: 0 };
    return movedInto([...subsystems, added], actors, name);
  });
}

/** Moves actors into a subsystem, or with no `target` out of all. Subsystems that are chosen whole go along. */
export function nest(model: Model, actors: readonly string[], target: string | undefined): Model {
  return changeSubsystems(model, (subsystems) =>
    target === undefined || subsystems.some(({ id }) => id === target)
      ? movedInto(subsystems, actors, target)
      : subsystems,
  );
}

/** What the subsystem held passes to its parent. */
export function ungroup(model: Model, id: string): Model {
  return changeSubsystems(model, (subsystems) => {
    const gone = subsystems.find((subsystem) => subsystem.id === id);
    if (!gone) return subsystems;
    return subsystems.flatMap((subsystem): Subsystem | [] => {
      if (subsystem === gone) return [];
      if (subsystem.id === gone.parent) return { ...subsystem, actors: [...subsystem.actors, ...gone.actors] };
      return subsystem.parent === id ? withParent(subsystem, gone.parent) : subsystem;
    });
  });
}

export function renameSubsystem(model: Model, id: string, name: string): Model {
  if (name === id) return model;
  const renamed = (other: string): string => (other === id ? name : other);
  return changeSubsystems(model, (subsystems) => {
    checkName(subsystems, name);
    return subsystems.map(({ parent, ...subsystem }) =>
      withParent({ ...subsystem, id: renamed(subsystem.id) }, parent === undefined ? undefined : renamed(parent)),
    );
  });
}

export function setCollapsed(model: Model, ids: readonly string[], isCollapsed: boolean): Model {
  const chosen = new Set(ids);
  return changeSubsystems(model, (subsystems) =>
    subsystems.map((subsystem) => {
      if (!chosen.has(subsystem.id)) return subsystem;
      const { collapsed: _, ...open } = subsystem;
      return isCollapsed ? { ...open, collapsed: true } : open;
    }),
  );
}

/** The subsystems all of whose actors are among these, for a copy of those actors. */
export function subsystemsWithin(model: Model, actors: ReadonlySet<string>): Subsystem[] {
  const whole = subsystemsOf(model).filter(({ allActors }) => allActors.every((id) => actors.has(id)));
  const ids = new Set<string | undefined>(whole.map(({ id }) => id));
  return whole.map(({ allActors: _all, depth: _depth, ...own }) =>
    withParent(own, ids.has(own.parent) ? own.parent : undefined),
  );
}

/** Adds copies of the subsystems of `part` under free names. `actorNames` says what its actors are called in `model`. */
export function withCopiedSubsystems(model: Model, part: Model, actorNames: ReadonlyMap<string, string>): Model {
  const copied = subsystemsOf(part);
  if (copied.length === 0) return model;
  return changeSubsystems(model, (subsystems) => {
    const names = new Names(subsystems.map(({ id }) => id));
    const renamed = new Map<string | undefined, string>(copied.map(({ id }) => [id, names.claim(id, " ")]));
    const copies = copied.map((own) => {
      const actors = own.actors.flatMap((id) => actorNames.get(id) ?? []);
      return withParent({ ...own, id: renamed.get(own.id) ?? own.id, actors }, renamed.get(own.parent));
    });
    return [...subsystems, ...copies];
  });
}

export interface CollapsedView {
  /**
   * For drawing only. Each collapsed subsystem is one actor, after all the others, with the channels that leave or enter
   * it. The section keeps the open subsystems, which list such a box as one of their actors.
   */
  readonly model: Model;
  /** The subsystem that each box stands for, by the box's id. That is the subsystem's name unless an actor has it. */
  readonly boxes: ReadonlyMap<string, NestedSubsystem>;
  /** The box that each hidden actor is in. */
  readonly boxOf: ReadonlyMap<string, string>;
}

interface BoxActor extends Actor {
  readonly heldActors?: unknown;
}

/** What stands for a collapsed subsystem of this many actors. */
export const boxActor = (id: string, heldActors: number): BoxActor => ({
  id,
  time: 0,
  autoConcurrency: true,
  heldActors,
});

/** Nothing for a real actor. */
export const actorsHeldBy = ({ heldActors }: BoxActor): number | undefined =>
  typeof heldActors === "number" ? heldActors : undefined;

/** The middle of the rectangle that the actors' positions span. */
export function middleOf(actors: readonly Actor[]): Point | undefined {
  const points = actors.flatMap(({ position }) => position ?? []);
  const middle = (axis: "x" | "y"): number => {
    const values = points.map((point) => point[axis]);
    return (
      (values.reduce((one, other) => Math.min(one, other)) + values.reduce((one, other) => Math.max(one, other))) / 2
    );
  };
  return points.length > 0 ? { x: middle("x"), y: middle("y") } : undefined;
}

/** The model as it is drawn. Where nothing is collapsed it is the model itself. */
export function collapsedView(model: Model): CollapsedView {
  const subsystems = subsystemsOf(model);
  const [boxes, boxOf] = [new Map<string, NestedSubsystem>(), new Map<string, string>()];
  if (!subsystems.some(({ collapsed }) => collapsed)) return { model, boxes, boxOf };

  const names = new Names(model.actors.map(({ id }) => id));
  const actorById = new Map(model.actors.map((actor) => [actor.id, actor]));
  const open = new Map<string | undefined, Subsystem & { actors: string[] }>();
  const boxActors: Actor[] = [];
  for (const subsystem of subsystems) {
    const { id, parent, allActors } = subsystem;
    if (parent !== undefined && !open.has(parent)) continue;
    if (!subsystem.collapsed) {
      open.set(id, { ...withParent({ id, actors: [] }, parent), actors: [...subsystem.actors] });
      continue;
    }
    const box = names.claim(id, " ");
    boxes.set(box, subsystem);
    open.get(parent)?.actors.push(box);
    for (const actor of allActors) boxOf.set(actor, box);
    const position = middleOf(allActors.flatMap((actor) => actorById.get(actor) ?? []));
    boxActors.push({ ...boxActor(box, allActors.length), ...(position && { position }) });
  }

  const channels = model.channels.flatMap((channel): Channel | [] => {
    const [from, to] = [boxOf.get(channel.from), boxOf.get(channel.to)];
    if (from === undefined && to === undefined) return channel;
    if (from === to) return [];
    const outer = { ...channel, from: from ?? channel.from, to: to ?? channel.to };
    // Its bends led to an actor that is now hidden.
    Reflect.deleteProperty(outer, "bends");
    return outer;
  });
  const actors = [...model.actors.filter(({ id }) => !boxOf.has(id)), ...boxActors];
  const shown = withSection({ ...model, actors, channels }, SUBSYSTEMS, open.size > 0 ? [...open.values()] : undefined);
  return { model: shown, boxes, boxOf };
}
