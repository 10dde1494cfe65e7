import { type ReactNode, useMemo } from "react";
import { byId, lookUp, type Model } from "../../core/model/model";
import { peekSection, withSection } from "../../core/model/section";
import { transformedModel } from "../../core/analyses/scheduling/lineage";
import { ORIGINAL, SCHEDULE } from "../../core/model/sections/scheduling";
import { propertyOutcomes, whatDecided, whatWasSearched } from "../../core/analyses/scheduling/verify/sentences";
import { retime, retimingSteps } from "../../core/analyses/scheduling/transformations/transformations";
import type { Verified } from "../../core/analyses/scheduling/verify/verify";
import { counted, listed } from "../../core/text/counts";
import { tryEdit } from "../../store/commands";
import { transform } from "../../store/opening";
import type { Overlay } from "../../store/selection";
import { showView } from "../../store/workspace";
import { ApplyButton } from "../controls/ApplyButton";
import { Button } from "../controls/Button";
import { useOverlay } from "../controls/pointing";
import { Stepper } from "../controls/Stepper";
import { guiltyElements, type Pair } from "./Comparison";
import { changeSettings, useStep } from "./settings";
import { culpritsOf, Violations } from "./Violations";

const MOST_STEPS = 300;

export function editSchedule(): void {
  changeSettings({ mode: "chart", showsSaved: true });
  showView("schedule");
}

interface VerdictProps {
  readonly model: Model;
  readonly result: Verified;
  readonly pair?: Pair;
  readonly ownerOf: (firing: string) => string;
  /** The canvas shows the very graph that was verified, not one that it was expanded from. */
  readonly isDrawn: boolean;
}

function overlayFor({ model, result, pair, ownerOf }: VerdictProps): Overlay | undefined {
  const { violations, offsets } = result;
  if (violations.length > 0) {
    const culprits = violations.map((violation) =>
      violation.kind === "drift" && pair ? guiltyElements(pair, result) : culpritsOf(violation, ownerOf),
    );
    const lit = {
      actors: culprits.flatMap(({ actors }) => actors),
      channels: culprits.flatMap(({ channels }) => channels),
    };
    return {
      caption: violations.some((violation) => "walk" in violation) ? "The guilty walk" : "Where it goes wrong",
      lit,
      isFault: true,
    };
  }
  if (!offsets || pair?.drawn !== "transformed") return undefined;
  const notes = byId(model.actors, (actor) => `from ${lookUp(offsets, model.actors[actor].id) ?? 0}`);
  return { caption: "The first iteration of the original that each actor computes", notes: { actors: notes } };
}

export function Verdict({
  model,
  result,
  pair,
  ownerOf,
  isDrawn,
  answerKey,
}: VerdictProps & { readonly answerKey: string }): ReactNode {
  const { valid, violations, retiming, factor, offsets, iterationPeriod, search } = result;
  const decided = whatDecided(result);
  const fired = Object.entries(retiming ?? {}).filter(([, count]) => count > 0);
  const steps = useMemo(
    () => (retiming && isDrawn ? retimingSteps(model, retiming, MOST_STEPS) : []),
    [model, retiming, isDrawn],
  );
  const [step, setStep] = useStep("retiming", answerKey, steps.length - 1);
  useOverlay(
    useMemo(() => {
      if (steps.length < 2) return overlayFor({ model, result, pair, ownerOf, isDrawn });
      const { actor, tokens } = steps[step];
      const caption =
        actor === undefined ? "The tokens before the retiming" : `Firing ${step} of the retiming: ${actor}`;
      return { caption, tokens, lit: { actors: actor === undefined ? [] : [actor], channels: [] } };
    }, [model, result, pair, ownerOf, isDrawn, steps, step]),
  );
  return (
    <section className="view-side stack schedule-card" aria-label="Verdict">
      <output>
        <strong className={valid ? undefined : "wrong"} data-testid="verdict">
          {valid ? (fired.length > 0 ? "Valid after a retiming" : "Valid") : counted(violations.length, "violation")}
        </strong>
      </output>
      <Violations violations={violations} unfolding={peekSection(model, SCHEDULE)?.unfolding} ownerOf={ownerOf} />
      {valid && iterationPeriod && fired.length === 0 && (
        <p>The schedule respects every channel, at period {iterationPeriod}.</p>
      )}
      {offsets && (
        <p>The graph computes what its original does{factor === 1 ? "" : `, ${factor} iterations at a time`}.</p>
      )}
      {fired.length > 0 && (
        <p>
          Fire{" "}
          {listed(
            fired.map(([id, count]) => (count > 1 ? `${id} ×${count}` : id)),
            8,
          )}{" "}
          beforehand.
        </p>
      )}
      {steps.length > 1 && <Stepper noun="firing" value={step} last={steps.length - 1} onChange={setStep} />}
      <div className="row wrapping">
        {fired.length > 0 && isDrawn && (
          <ApplyButton
            title="Retime the graph"
            onApply={() => tryEdit("Retime", (current) => retime(current, fired))}
          />
        )}
        {iterationPeriod && (
          <Button look="outlined" onClick={editSchedule}>
            Edit the schedule
          </Button>
        )}
        {pair?.drawn === "original" && (
          <Button look="outlined" onClick={() => void transform("Open the transformed graph", transformedModel)}>
            Open the transformed graph
          </Button>
        )}
        {ORIGINAL.key in model && (
          <Button
            look="outlined"
            onClick={() => tryEdit("Forget the original", (current) => withSection(current, ORIGINAL, undefined))}
          >
            Forget the original
          </Button>
        )}
      </div>
      {search && (
        <dl aria-label="Properties">
          {propertyOutcomes(search.properties).map(([property, outcome]) => (
            <div key={property}>
              <dt className="muted">{property}</dt>
              <dd className={outcome === "fails" ? "wrong" : undefined}>{outcome}</dd>
            </div>
          ))}
        </dl>
      )}
      {decided && (
        <p className="muted">
          {decided} {search && whatWasSearched(search)}
        </p>
      )}
    </section>
  );
}
