// Share links: making one, and what the open document keeps of the link that it came from.
import { create } from "zustand";
import { encodeLink, type LinkPayload } from "../core/formats/link/link";

export interface LinkState {
  /** The open document, if it came from a link. */
  readonly documentId?: string;
  readonly exercise?: unknown;
  readonly embed?: boolean;
}

export const useLink = create<LinkState>(() => ({}));

/** Past this, some mail and chat programs cut a link short. */
export const SAFE_LENGTH = 4000;

/** Tells the forms in `classroom/pages.ts` from a single exercise, without loading either reader. */
export const isOfAssignment = (exercise: unknown): exercise is object =>
  exercise instanceof Object && "content" in exercise;

export const isOnLoopback = (): boolean => /^(localhost|127\.0\.0\.1|\[::1\])$/.test(location.hostname);

export function linkTo(payload: LinkPayload): string {
  return `${location.origin}${location.pathname}#${encodeLink(payload)}`;
}

export function embedCode(payload: LinkPayload): string {
  const escaped = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
  const source = escaped(linkTo({ ...payload, embed: true }));
  return `<iframe src="${source}" title="${escaped(payload.model.name)}" width="100%" height="600" allow="fullscreen; clipboard-write"></iframe>`;
}
