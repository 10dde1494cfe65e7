// What can be done with the present selection, for the context menu and for Find.
import { withBends } from "../../core/model/canvas-edits";
import { bendsOf, type Model, type Point } from "../../core/model/model";
import { clipped } from "../../core/model/names";
import { SUBSYSTEMS } from "../../core/model/sections/subsystems";
import { subsystemsByCycles, subsystemsByPrefix } from "../../core/model/subsystem-suggestions";
import { subsystemsAround, subsystemsOf } from "../../core/model/subsystems";
import type { Alignment } from "../../store/arranging";
import {
  addNote,
  alignSelection,
  arrangeShown,
  collapseSubsystems,
  deleteSelected,
  expandSubsystems,
  groupAs,
  groupSelection,
  insertActor,
  mayRearrange,
  moveSelectionInto,
  selectedUnitCount,
  ungroupSelection,
  wholeSubsystems,
  write,
} from "../../store/canvas-commands";
import { createActor, duplicateSelection, selectAll, tryEdit } from "../../store/commands";
import { currentModel } from "../../store/document";
import {
  criticalPart,
  showAll,
  showCriticalCycle,
  showNeighbours,
  showOverview,
  useIsolation,
} from "../../store/isolation";
import { isDrawable, whileBusy } from "../../store/opening";
import { countOf, useSelection } from "../../store/selection";
import { requestFit } from "../../store/workspace";

/** It runs, or else it offers `choices`. */
export interface Action {
  readonly title: string;
  readonly keys?: string;
  readonly run?: () => void;
  readonly choices?: readonly Action[];
}

const offered = (...actions: (Action | false | undefined)[]): Action[] => actions.flatMap((action) => action || []);

const ALIGNMENTS: readonly (readonly [string, Alignment])[] = [
  ["Align in a row", { axis: "y", to: "middle" }],
  ["Align in a column", { axis: "x", to: "middle" }],
  ["Align left edges", { axis: "x", to: "start" }],
  ["Align right edges", { axis: "x", to: "end" }],
  ["Align top edges", { axis: "y", to: "start" }],
  ["Align bottom edges", { axis: "y", to: "end" }],
  ["Distribute horizontally", { axis: "x", to: "gaps" }],
  ["Distribute vertically", { axis: "y", to: "gaps" }],
];

function alignment(): Action | false {
  const count = selectedUnitCount();
  const choices = ALIGNMENTS.filter(([, { to }]) => to !== "gaps" || count > 2).map(([title, how]) => ({
    title,
    run: () => alignSelection(how),
  }));
  return count > 1 && { title: "Align and distribute", choices };
}

/** From this size a graph is offered an overview, and subsystems. */
export const MANY_ACTORS = 30;

const BY_CONNECTIONS: Action = {
  title: "Group by connections",
  run: () =>
    void whileBusy("Arranging", "Could not group the graph", async () =>
      (await import("../../store/overview")).groupByConnections(),
    ),
};

/** Ways to divide a graph that has no subsystems yet. */
export function groupings(model: Model): Action[] {
  if (SUBSYSTEMS.key in model) return [];
  const ways = { "name prefixes": subsystemsByPrefix(model), "feedback loops": subsystemsByCycles(model) };
  const found = Object.entries(ways)
    .filter(([, { length }]) => length > 0)
    .map(([way, subsystems]) => ({
      title: `Group by ${way} (${subsystems.length})`,
      run: () => void groupAs(subsystems),
    }));
  return offered(...found, model.actors.length >= MANY_ACTORS && BY_CONNECTIONS);
}

function subsystemActions(model: Model, actors: readonly string[], mayDraw: boolean): Action[] {
  if (useIsolation.getState().part) return [];
  const all = subsystemsOf(model);
  const whole = wholeSubsystems(model, actors);
  const idsOf = (collapsed: boolean): string[] =>
    (actors.length > 0 ? whole : all).filter((one) => (one.collapsed ?? false) === collapsed).map(({ id }) => id);
  const [open, closed] = [idsOf(false), idsOf(true)];
  const scope = actors.length > 0 ? "" : " all subsystems";
  const [home, outer] = (actors.length > 0 ? subsystemsAround(model, actors[0]) : []).filter(
    (_, index, around) => index > around.findIndex((other) => whole.some((one) => one.id === other)),
  );
  const others = all.filter(({ id, allActors }) => id !== home && !allActors.every((actor) => actors.includes(actor)));
  const isChosen = mayDraw && actors.length > 0;
  return offered(
    isChosen && { title: "Group", keys: "Ctrl G", run: groupSelection },
    open.length > 0 && { title: `Collapse${scope}`, run: () => collapseSubsystems(open) },
    closed.length > 0 && { title: `Expand${scope}`, run: () => expandSubsystems(closed) },
    mayDraw &&
      whole.length === 1 && { title: "Rename subsystem", run: () => write({ kind: "subsystem", id: whole[0].id }) },
    mayDraw && whole.length > 0 && { title: "Ungroup", keys: "Ctrl Shift G", run: ungroupSelection },
    isChosen &&
      home !== undefined && { title: `Take out of ${clipped(home, 30)}`, run: () => moveSelectionInto(outer) },
    isChosen &&
      others.length > 0 && {
        title: "Move into",
        choices: others.map(({ id }) => ({ title: `Move into ${clipped(id, 30)}`, run: () => moveSelectionInto(id) })),
      },
    ...(mayDraw && actors.length === 0 ? groupings(model) : []),
  );
}

function drawingActions(model: Model, place: Point | undefined): Action[] {
  const { selected, note } = useSelection.getState();
  const { actors, channels } = selected;
  const bent = model.channels.filter((channel) => bendsOf(channel).length > 0 && channels.includes(channel.id));
  if (countOf(selected) === 0 && note === undefined)
    return [
      { title: "Add an actor", run: () => createActor(place) },
      { title: "Add a note", keys: "T", run: () => addNote(place) },
      { title: "Select all", keys: "Ctrl A", run: selectAll },
      { title: "Arrange automatically", keys: "L", run: () => void arrangeShown() },
    ];
  return offered(
    countOf(selected) === 1 &&
      channels.length === 1 && { title: "Insert an actor", run: () => insertActor(channels[0], place) },
    bent.length > 0 && {
      title: "Remove the bends",
      run: () => tryEdit("Remove bends", (before) => bent.reduce((next, { id }) => withBends(next, id, []), before)),
    },
    alignment(),
    actors.length > 0 && { title: "Duplicate", keys: "Ctrl D", run: duplicateSelection },
    { title: "Delete", keys: "Del", run: deleteSelected },
  );
}

export function isolationActions(): Action[] {
  const { selected } = useSelection.getState();
  const { part } = useIsolation.getState();
  const critical = part?.kind === "critical" ? undefined : criticalPart();
  const model = currentModel();
  const isInOverview = part?.kind === "overview" && !part.outer;
  const box = part?.subsystems?.find(
    ({ actors }) => selected.actors.length === actors.length && actors.includes(selected.actors[0]),
  );
  return offered(
    box && { title: `Look inside ${clipped(box.id, 30)}`, run: () => void showOverview(box) },
    !isInOverview &&
      model.actors.length >= MANY_ACTORS &&
      isDrawable(model) && { title: "Show an overview", run: () => void showOverview() },
    critical && { title: `Show ${critical.caption.toLowerCase()}`, run: showCriticalCycle },
    countOf(selected) > 0 && { title: "Show only the neighbours", run: () => void showNeighbours(selected) },
    part && { title: "Show the whole graph", run: showAll },
  );
}

/** In groups that belong together. `place` is where the user pointed, in the graph. */
export function canvasActions(place?: Point, mayDraw = mayRearrange()): Action[][] {
  const model = currentModel();
  return [
    mayDraw ? drawingActions(model, place) : [],
    subsystemActions(model, useSelection.getState().selected.actors, mayDraw),
    [...isolationActions(), { title: "Fit to view", keys: "F", run: () => requestFit() }],
  ].filter(({ length }) => length > 0);
}
