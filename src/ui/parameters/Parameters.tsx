// The side panel's section on parameters and units. A graph without parameters sees one folded line.
import "./parameters.css";
import { ChevronDown, ChevronRight } from "lucide-react";
import { lazy, type ReactNode, Suspense, useCallback, useRef, useState } from "react";
import { ownParameters } from "../../core/model/formulas/rewrite";
import { useSubject } from "../../store/document";
import { useLink } from "../../store/links";

const ParameterList = lazy(() => import("./ParameterList"));

export function Parameters(): ReactNode {
  const hasParameters = useSubject((model) => "parameters" in model && Object.keys(ownParameters(model)).length > 0);
  const isForReading = useLink(({ exercise, embed }) => exercise !== undefined || embed === true);
  const [choice, setChoice] = useState<boolean>();
  const isOpen = choice ?? hasParameters;
  const section = useRef<HTMLElement>(null);
  const scrollIntoView = useCallback(() => section.current?.scrollIntoView({ block: "nearest" }), []);
  if (isForReading && !hasParameters) return null;
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  return (
    <section
      ref={section}
      className={`panel-section stack parameters ${hasParameters ? "" : "unused"}`}
      aria-label="Parameters"
    >
      <h2>
        <button type="button" className="row" aria-expanded={isOpen} onClick={() => setChoice(!isOpen)}>
          Parameters and units
          <Chevron size={14} aria-hidden />
        </button>
      </h2>
      <Suspense>{isOpen && <ParameterList onShown={choice ? scrollIntoView : undefined} />}</Suspense>
    </section>
  );
}
