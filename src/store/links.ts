// Share links: making one, and what the open document keeps of the link that it came from.
import { create } from "zustand";
import { encodeLink, type LinkPayload } from "../core/formats/link";

export interface LinkState {
  /** The open document, if it came from a link. */
  readonly documentId?: string;
  readonly exercise?: unknown;
  readonly embed?: boolean;
}

export const useLink = create<LinkState>(() => ({}));

export function linkTo(payload: LinkPayload): string {
  return `${location.origin}${location.pathname}#${encodeLink(payload)}`;
}
