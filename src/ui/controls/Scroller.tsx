import type { ComponentProps, ReactNode } from "react";

/** A region that may scroll, and that the keyboard can therefore reach. */
export function Scroller({ label, ...rest }: ComponentProps<"section"> & { readonly label: string }): ReactNode {
  // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the arrow keys scroll it
  return <section aria-label={label} tabIndex={0} {...rest} />;
}
