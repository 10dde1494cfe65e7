import { viewSettings } from "../../store/view-settings";

interface GameSettings {
  readonly mode: "untimed" | "timed";
  /** Of timed play, in events per second. */
  readonly speed: number;
}

export const gameSettings = viewSettings("game", (): GameSettings => ({ mode: "untimed", speed: 1 }));
