import "katex/dist/katex.min.css";
import katex from "katex";
import { type ReactNode, useLayoutEffect, useRef } from "react";

export function Formula({ tex }: { readonly tex: string }): ReactNode {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    // Names may be in scripts that KaTeX has no metrics for, which is no reason to warn.
    if (element.current) katex.render(tex, element.current, { throwOnError: false, strict: false });
  }, [tex]);
  return <span className="formula" ref={element} />;
}
