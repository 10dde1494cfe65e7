// How the page is set up around the document.
import { create } from "zustand";

/** The name of an entry in one of the tabs' lists of views. */
export type ViewName = string;
export type Tool = "select" | "pan" | "actor" | "channel";
export type Theme = "light" | "dark";

/** A request to fit these actors, or else all, into the canvas. */
export interface FitRequest {
  readonly actors?: readonly string[];
  /** A text note to show instead, by its place in the section. */
  readonly note?: number;
  /** A graph too large to read whole is shown where it starts. */
  readonly isOpening?: boolean;
  /** The view moves only if they are out of sight or too small to read. */
  readonly isIfNeeded?: boolean;
}

interface Workspace {
  readonly view: ViewName;
  readonly tool: Tool;
  readonly theme: Theme;
  readonly dialog?:
    | "find"
    | "examples"
    | "help"
    | "lessons"
    | "exercise"
    | "assignments"
    | "marking"
    | "random"
    | "figure";
  /** Large type and no header, for a projector. */
  readonly isPresenting: boolean;
  /** Only the tabs' bar shows, which leaves the height to the canvas. */
  readonly isDockClosed: boolean;
  /** What the page is waiting for, such as a file or a layout. */
  readonly busyWith?: string;
  readonly fitRequest: FitRequest;
}

/** Web storage throws where the user has blocked it. Preferences are not worth a message. */
export function remembered(
  storage: "localStorage" | "sessionStorage",
  key: string,
  value?: string,
): string | undefined {
  try {
    if (value !== undefined) globalThis[storage].setItem(`flowfront.${key}`, value);
    return globalThis[storage].getItem(`flowfront.${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

function firstTheme(): Theme {
  const chosen = remembered("localStorage", "theme");
  return chosen === "dark" || (chosen !== "light" && matchMedia("(prefers-color-scheme: dark)").matches)
    ? "dark"
    : "light";
}

export const useWorkspace = create<Workspace>(() => ({
  view: "gantt",
  tool: "select",
  theme: firstTheme(),
  isPresenting: false,
  isDockClosed: false,
  fitRequest: {},
}));

export const showView = (view: ViewName): void => useWorkspace.setState({ view, isDockClosed: false });
export const closeDock = (isDockClosed: boolean): void => useWorkspace.setState({ isDockClosed });
/** In the token game a click fires an actor, so whoever comes to draw is taken out of it. */
export function leaveGame(): void {
  if (useWorkspace.getState().view === "game") showView("gantt");
}

export const chooseTool = (tool: Tool): void => useWorkspace.setState({ tool });
export const showDialog = (dialog: Workspace["dialog"]): void => useWorkspace.setState({ dialog });
export const present = (isPresenting: boolean): void => useWorkspace.setState({ isPresenting });
export const requestFit = (actors?: readonly string[]): void => useWorkspace.setState({ fitRequest: { actors } });

export function toggleTheme(): void {
  const theme = useWorkspace.getState().theme === "dark" ? "light" : "dark";
  remembered("localStorage", "theme", theme);
  useWorkspace.setState({ theme });
}
