import { create } from "zustand";

export interface Notice {
  readonly tone: "error" | "info";
  /** A later notice with the same title replaces this one. */
  readonly title: string;
  readonly lines: readonly string[];
  /** A notice that offers one stays when another document opens. */
  readonly action?: { readonly label: string; readonly run: () => void };
}

export const useNotices = create<{ readonly notices: readonly Notice[] }>(() => ({ notices: [] }));

export function dismiss(isGone: (notice: Notice) => boolean): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => !isGone(notice)) }));
}

export function notify(tone: Notice["tone"], title: string, lines: readonly string[], action?: Notice["action"]): void {
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((notice) => notice.title !== title).slice(-2), { tone, title, lines, action }],
  }));
}
