import "./code.css";
import { Download, Timer, Type } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { type Program, storedDesignOf } from "../../core/analyses/code/program/program";
import { howCoresWait, whatProgramRuns } from "../../core/analyses/code/program/sentences";
import { writtenTypeOf } from "../../core/analyses/code/program/token-type";
import { withDeployment } from "../../core/analyses/mapping/bind/deployment";
import { MOST_CORES } from "../../core/analyses/mapping/bind/cores";
import { peekSection } from "../../core/model/section";
import { DEFAULT_CORES, MULTICORE } from "../../core/model/sections/multicore";
import { tryEdit } from "../../store/commands";
import { useDocument, useSubject } from "../../store/document";
import { AnalysisView } from "../controls/AnalysisView";
import { Button } from "../controls/Button";
import { Segments } from "../controls/Choices";
import { Flyout } from "../controls/Flyout";
import { ExampleButton } from "../controls/Obstacle";
import { useSearch } from "../controls/use-analysis";
import { Current } from "../controls/View";
import { WholeField } from "../controls/WholeField";
import { chooseFile } from "../shell/files";
import { programSettings } from "./code-settings";
import { downloadProgram } from "./download-program";
import { ProgramFiles } from "./ProgramFiles";
import { ProgramMemory } from "./ProgramMemory";
import { TokenTypes } from "./TokenTypes";

function applyDesign(design: Program): void {
  tryEdit("Apply deployment", (model) => withDeployment(model, design));
  programSettings.change({ rebind: false });
}

export default function ProgramView(): ReactNode {
  const subject = useSubject();
  // Analyses see the graph without its name, but the files' first lines have it.
  const name = useDocument((document) => document.model.name);
  const model = useMemo(() => ({ ...subject, name }), [subject, name]);
  const { cores, rebind } = programSettings.use();
  const stored = useMemo(() => storedDesignOf(subject), [subject]);
  const ownCores = useMemo(() => peekSection(subject, MULTICORE)?.cores.length, [subject]);
  const isNew = !stored || rebind;
  const processors = cores ?? (ownCores ? undefined : DEFAULT_CORES);
  const run = useSearch("program", model, isNew ? { processors, rebind } : {});
  const current = run.result?.status === "ok" ? run.result : undefined;

  const controls = (
    <>
      {stored && (
        <Segments
          label="Design"
          options={[
            ["applied", `Applied ${stored}`],
            ["new", "New design"],
          ]}
          value={isNew ? "new" : "applied"}
          onChange={(design) => programSettings.change({ rebind: design === "new" })}
        />
      )}
      {isNew && (
        <WholeField
          label="Cores"
          value={processors}
          placeholder={ownCores ? "own" : undefined}
          hint={ownCores ? "So many cores that are alike. Leave it empty for the model's own cores." : undefined}
          least={1}
          most={MOST_CORES}
          onChange={(count) => programSettings.change({ cores: count })}
          onClear={ownCores ? () => programSettings.change({ cores: undefined }) : undefined}
        />
      )}
      <Button
        icon={Download}
        look={isNew ? "outlined" : "primary"}
        disabled={!current}
        onClick={() => current && downloadProgram(current)}
      >
        Download zip
      </Button>
      <Button
        icon={Timer}
        title="Set the actors' times from the profile.csv that “make profile” writes"
        onClick={chooseFile}
      >
        Open profile
      </Button>
    </>
  );
  const usualWayOn = isNew ? (
    <ExampleButton id="resampler" />
  ) : (
    <Button look="primary" onClick={() => programSettings.change({ rebind: true })}>
      Make a new design
    </Button>
  );
  // A type that no longer fits its tokens must stay within reach.
  const wayOn =
    run.code === "invalid-model" && subject.channels.some(writtenTypeOf) ? (
      <Flyout icon={Type} title="C types of the channels">
        <TokenTypes />
      </Flyout>
    ) : (
      usualWayOn
    );
  return (
    <AnalysisView
      {...{ run, controls, wayOn }}
      staysInUse
      status={current && [whatProgramRuns(current, model), current.notes.join(" ") || howCoresWait(current)].join(" ")}
      apply={
        isNew
          ? {
              title: "Keep this design in the model, as its deployment",
              onApply: current && (() => applyDesign(current)),
            }
          : undefined
      }
    >
      {(result, analysed) => (
        <>
          <Current is={current !== undefined} className="program-source">
            <ProgramFiles program={result} />
          </Current>
          <ProgramMemory program={result} model={analysed} isCurrent={current !== undefined} />
        </>
      )}
    </AnalysisView>
  );
}
