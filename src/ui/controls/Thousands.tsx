import type { ReactNode } from "react";
import { cutAtThousands } from "../../core/text/numbers";

/** Text with commas in its long numbers. The style sheet draws them, so a number that is copied pastes into any field. */
export function Thousands({ children }: { readonly children: string }): ReactNode {
  const [first, ...rest] = cutAtThousands(children);
  return (
    <>
      {first}
      {rest.map((part, index) => (
        <span key={index} className="after-comma">
          {part}
        </span>
      ))}
    </>
  );
}
