// The token game: the player's moves, and what it shows on the canvas. Only an exercise saves the moves.
import { create } from "zustand";
import type { Flight } from "../core/graph/game/flights";
import type { Moves } from "../core/graph/game/position";
import { currentModel, useDocument, useSubject } from "./document";

interface Game {
  /** Those from `played` on were taken back, and can be played again. */
  readonly moves: Moves;
  readonly played: number;
}

const NEW_GAME: Game = { moves: [], played: 0 };

export const useGame = create<Game>(() => NEW_GAME);

export const movesPlayed = ({ moves, played }: Game = useGame.getState()): Moves => moves.slice(0, played);

export function playMove(actor: number): void {
  useGame.setState((game) => ({ moves: [...movesPlayed(game), actor], played: game.played + 1 }));
}

export function goToMove(played: number): void {
  useGame.setState(({ moves }) => ({ played: Math.max(0, Math.min(played, moves.length)) }));
}

export const resetGame = (): void => useGame.setState(NEW_GAME);

// Moves that were legal in another graph may not be in this one.
useSubject.subscribe(resetGame);
useDocument.subscribe(({ id }, earlier) => id !== earlier.id && resetGame());

/** Actors and channels are named by their index in the model. */
export interface Board {
  readonly enabled: readonly number[];
  readonly running: readonly { readonly actor: number; readonly progress: number }[];
  readonly flights: readonly Flight[];
  /** What an actor says while it is pointed at or selected. */
  readonly remarksOf: (actor: number) => readonly string[];
  /** Returns whether the click was used. Otherwise it selects the actor. */
  readonly press: (actor: number) => boolean;
}

export const useBoard = create<{ readonly board?: Board }>(() => ({}));

export function pressActor(id: string): boolean {
  return useBoard.getState().board?.press(currentModel().actors.findIndex((actor) => actor.id === id)) ?? false;
}
