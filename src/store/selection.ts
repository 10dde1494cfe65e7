// What is selected and what is pointed at, shared by the canvas, the charts and the tables.
import { create } from "zustand";
import type { Notes } from "../core/figures/graph-drawing";
import { type ById, type Elements, NOTHING } from "../core/model/model";
import { useDocument } from "./document";

/** What a view paints on the canvas for the moment, in place of the model's own state. */
export interface Overlay {
  readonly caption?: string;
  readonly capacities?: ById<number>;
  readonly tokens?: ById<number>;
  /** Lit in place of the model's critical cycles. */
  readonly lit?: Elements;
  /** What is lit is to blame for a fault, and is no bottleneck. */
  readonly isFault?: boolean;
  readonly dashed?: readonly string[];
  /** A colour's number for some channels. */
  readonly tints?: ById<number>;
  /** A colour's number for some actors, in place of their own. */
  readonly actorTints?: ById<number>;
  /** A few words under some actors, and beside some channels. */
  readonly notes?: Notes;
}

interface SelectionState {
  readonly selected: Elements;
  /** The place of the selected text note in its section. Nothing else is selected with it. */
  readonly note?: number;
  readonly hovered: Elements;
  readonly overlay?: Overlay;
  /** The latest request to bring some elements into view. */
  readonly sought?: Elements;
}

export const useSelection = create<SelectionState>(() => ({ selected: NOTHING, hovered: NOTHING }));

export const countOf = ({ actors, channels }: Elements): number => actors.length + channels.length;
export const anActor = (id: string): Elements => ({ actors: [id], channels: [] });
export const aChannel = (id: string): Elements => ({ actors: [], channels: [id] });

function areSame(one: Elements, other: Elements): boolean {
  const same = (ids: readonly string[], others: readonly string[]) =>
    ids.length === others.length && ids.every((id, index) => id === others[index]);
  return same(one.actors, other.actors) && same(one.channels, other.channels);
}

let keepsView = false;

/** What `work` selects is not brought into view: the user is already looking at it, or did not ask for it. */
export function keepingView(work: () => void): void {
  const before = keepsView;
  keepsView = true;
  try {
    work();
  } finally {
    keepsView = before;
  }
}

/** Brings elements into view on the canvas, large enough to read. */
export function reveal(elements: Elements): void {
  if (!keepsView) useSelection.setState({ sought: { ...elements } });
}

/** A single element also comes into view. */
export function select(selected: Elements): void {
  const state = useSelection.getState();
  if (!areSame(selected, state.selected) || state.note !== undefined)
    useSelection.setState({ selected, note: undefined });
  if (countOf(selected) === 1) reveal(selected);
}

export const selectNote = (note: number): void => useSelection.setState({ selected: NOTHING, note });

export function hover(hovered: Elements): void {
  if (!areSame(hovered, useSelection.getState().hovered)) useSelection.setState({ hovered });
}

export function showOverlay(overlay: Overlay | undefined): void {
  useSelection.setState({ overlay });
}

/** Ids that still exist. In a list that kept its length, one that vanished was renamed. */
function follow(ids: readonly string[], before: readonly { id: string }[], after: readonly { id: string }[]): string[] {
  if (ids.length === 0) return [];
  const present = new Set(after.map(({ id }) => id));
  return ids.flatMap((id) => {
    if (present.has(id)) return id;
    return before.length === after.length ? (after[before.findIndex((item) => item.id === id)]?.id ?? []) : [];
  });
}

useDocument.subscribe(({ id, model }, earlier) => {
  const { actors, channels } = id === earlier.id ? useSelection.getState().selected : NOTHING;
  keepingView(() =>
    select({
      actors: follow(actors, earlier.model.actors, model.actors),
      channels: follow(channels, earlier.model.channels, model.channels),
    }),
  );
  hover(NOTHING);
});
