import { Highlight, type PrismTheme } from "prism-react-renderer";
import { type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { useSize } from "../controls/use-size";
import { Scroller } from "../controls/Scroller";

const LINE_HEIGHT = 18;
const SPARE_LINES = 30;
/** The colours come from the style sheet, so that they follow the theme. */
const NO_THEME: PrismTheme = { plain: {}, styles: [] };

/** Lines, counted from 0, with both ends. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
}

interface ListingProps {
  readonly label: string;
  readonly lines: readonly string[];
  readonly language?: "c" | "text";
  /** It is lit, and kept in view. */
  readonly marked?: Stretch;
  /** The line to show while none is marked. */
  readonly home?: number;
  /** Stands in the corner. */
  readonly children?: ReactNode;
}

/** Highlights only the lines near the view. No comment of a program spans lines, so any stretch parses alone. */
export function Listing({ label, lines, language = "c", marked, home = 0, children }: ListingProps): ReactNode {
  const [frame, { height }] = useSize();
  const scroller = useRef<HTMLElement>(null);
  const [topLine, setTopLine] = useState(0);
  const { start, end } = marked ?? { start: -1, end: -1 };

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const isInView =
      start * LINE_HEIGHT >= element.scrollTop && (end + 1) * LINE_HEIGHT <= element.scrollTop + element.clientHeight;
    if (start < 0) element.scrollTop = home * LINE_HEIGHT;
    else if (!isInView) element.scrollTop = start * LINE_HEIGHT - element.clientHeight / 4;
  }, [start, end, home]);

  const first = Math.max(0, Math.min(topLine, lines.length) - SPARE_LINES);
  const shown = lines.slice(first, topLine + Math.ceil(height / LINE_HEIGHT) + SPARE_LINES);
  return (
    <div className="view-main listing" ref={frame}>
      <Scroller
        label={label}
        ref={scroller}
        onScroll={({ currentTarget }) => setTopLine(Math.floor(currentTarget.scrollTop / LINE_HEIGHT))}
      >
        <pre
          style={{
            height: lines.length * LINE_HEIGHT,
            paddingTop: first * LINE_HEIGHT,
            lineHeight: `${LINE_HEIGHT}px`,
          }}
        >
          <Highlight code={shown.join("\n")} language={language} theme={NO_THEME}>
            {({ tokens }) => (
              <>
                {tokens.map((line, place) => (
                  <code
                    key={first + place}
                    data-line={first + place + 1}
                    aria-current={first + place >= start && first + place <= end ? "step" : undefined}
                  >
                    {line.map(({ types, content, empty }, index) => (
                      <span key={index} className={types.map((type) => `c-${type}`).join(" ")}>
                        {empty ? "" : content}
                      </span>
                    ))}
                  </code>
                ))}
              </>
            )}
          </Highlight>
        </pre>
      </Scroller>
      {children}
    </div>
  );
}
