// The controls that the three hardware analyses share.
import "./hardware.css";
import { Download } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { PRESETS, type Preset } from "../../examples/platform-presets";
import { librariesOf } from "../../core/analyses/hardware/platform";
import { resolveTime, type TimeKind } from "../../core/analyses/time-options";
import { PLATFORM } from "../../core/model/sections/hardware";
import { messageOf } from "../../core/model/errors";
import type { Model } from "../../core/model/model";
import { peekSection } from "../../core/model/section";
import { inWholeSteps } from "../../core/model/whole-steps";
import { tryEdit } from "../../store/commands";
import { currentModel, keyOf, useSubject } from "../../store/document";
import { notify } from "../../store/notices";
import { showView } from "../../store/workspace";
import type { ApplyButtonProps } from "../controls/ApplyButton";
import { Button } from "../controls/Button";
import { ExampleButton, ExpandButton } from "../controls/Obstacle";
import { WholeField, type WholeFieldProps } from "../controls/WholeField";
import { saveAs } from "../shell/files";
import { hardwareSettings, useLibrary } from "./settings";

/** A time in the steps that the view counts. It also takes a unit, and for a period an actor's rate. */
export function StepsField({ kind, ...rest }: WholeFieldProps & { readonly kind: TimeKind }): ReactNode {
  return <WholeField {...rest} evaluate={(model, text) => Number(resolveTime(inWholeSteps(model), text, kind))} />;
}

/** Shows only where the platform has libraries. */
export function LibraryChoice(): ReactNode {
  const subject = useSubject();
  const libraries = useMemo(() => librariesOf(subject), [subject]);
  const chosen = useLibrary();
  return (
    libraries.length > 0 && (
      <select
        aria-label="Library"
        value={chosen ?? ""}
        onChange={(event) => hardwareSettings.change({ library: event.target.value })}
      >
        <option value="">All libraries</option>
        {libraries.map((library) => (
          <option key={library} value={library}>
            {library}
          </option>
        ))}
      </select>
    )
  );
}

/** `write` is absent while there is no current answer. */
export function ExportProgramButton({ write }: { readonly write?: () => string }): ReactNode {
  const save = (): void => {
    try {
      if (write) saveAs("lp", new Blob([write()], { type: "text/plain" }));
    } catch (error) {
      notify("error", "Could not export the program", [messageOf(error)]);
    }
  };
  return (
    <Button icon={Download} look="outlined" disabled={!write} onClick={save}>
      Export the integer program (LP)
    </Button>
  );
}

/** For the Apply button. `action` names the undo step, and `change` is absent while there is no design. */
export function useApply(action: string, change?: (model: Model) => Model): Omit<ApplyButtonProps, "title"> {
  const subject = useSubject();
  const isApplied = useMemo(() => change !== undefined && keyOf(change(subject)) === keyOf(subject), [change, subject]);
  return { isApplied, onApply: change && (() => tryEdit(action, change)) };
}

export function loadPreset({ title, applyTo }: Preset): void {
  const hasTypes = (): boolean => currentModel().actors.some(({ type }) => type !== undefined);
  const hadTypes = hasTypes();
  tryEdit(`Use ${title.toLowerCase()}`, applyTo);
  if (hasTypes() && !hadTypes)
    notify("info", "The actors had no types, so they were guessed", [
      "Check them in the Actors table of the Platform view.",
    ]);
}

interface WithPresetOfferProps {
  readonly preset: keyof typeof PRESETS;
  readonly text: string;
  readonly children: ReactNode;
}

/** An answer, and under it the offer of a preset while the graph has no implementations. */
export function WithPresetOffer({ preset, text, children }: WithPresetOfferProps): ReactNode {
  const hasImplementations = useSubject(
    (subject) => PLATFORM.key in subject && peekSection(subject, PLATFORM)?.implementations?.length !== 0,
  );
  return (
    <div className="view-main hardware-column">
      <div className="view-body">{children}</div>
      {!hasImplementations && (
        <div className="row hardware-offer">
          <span className="muted clipped">{text}</span>
          <Button look="outlined" title={PRESETS[preset].summary} onClick={() => loadPreset(PRESETS[preset])}>
            Try: {PRESETS[preset].title}
          </Button>
        </div>
      )}
    </div>
  );
}

export function EditPlatformButton(): ReactNode {
  return (
    <Button look="outlined" onClick={() => showView("platform")}>
      Edit the platform
    </Button>
  );
}

/** What to offer after a refusal with this `code`. */
export function WaysOn({ code, example }: { readonly code?: string; readonly example: string }): ReactNode {
  return (
    <>
      <ExpandButton />
      {code === "invalid-model" && <EditPlatformButton />}
      <ExampleButton id={example} />
    </>
  );
}
