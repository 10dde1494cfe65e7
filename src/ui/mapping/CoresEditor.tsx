import { Cpu, Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import {
  addCore,
  removeCore,
  renameCore,
  setCoreType,
  withOwnCores,
} from "../../core/analyses/mapping/bind/core-edits";
import { MOST_CORES } from "../../core/analyses/mapping/bind/cores";
import { withSection } from "../../core/model/section";
import { MULTICORE, type Multicore } from "../../core/model/sections/multicore";
import { Button } from "../controls/Button";
import { Flyout } from "../controls/Flyout";
import { TextField } from "../controls/TextField";
import { WholeField } from "../controls/WholeField";
import { editCores, tryEditCores, useOwnCores } from "./own-cores";
import { changeSettings, MOST_PROCESSORS, useMappingSettings } from "./settings";
import { TimesByType } from "./TimesByType";

function CoreList({ multicore: { cores } }: { readonly multicore: Multicore }): ReactNode {
  return (
    <div className="stack">
      <div className="core-fields">
        <h3>Core</h3>
        <h3>Type</h3>
      </div>
      {cores.map(({ id, type = "" }, place) => (
        // oxlint-disable-next-line react/no-array-index-key -- a renamed core keeps its fields, and the focus in them
        <div key={place} className="core-fields">
          <div>
            <TextField
              layout="hidden"
              label={`Name of core ${place + 1}`}
              value={id}
              onCommit={(text) => editCores("Rename core", (model) => renameCore(model, id, text.trim()))}
            />
          </div>
          <div>
            <TextField
              layout="hidden"
              label={`Type of ${id}`}
              value={type}
              onCommit={(text) => editCores("Change core type", (model) => setCoreType(model, id, text.trim()))}
            />
          </div>
          <Button
            icon={X}
            label={`Remove ${id}`}
            disabled={cores.length === 1}
            onClick={() => tryEditCores("Remove core", (model) => removeCore(model, id))}
          />
        </div>
      ))}
      <Button
        icon={Plus}
        look="outlined"
        disabled={cores.length >= MOST_CORES}
        onClick={() => tryEditCores("Add core", addCore)}
      >
        Add a core
      </Button>
      <Button
        title="Removes the cores, and the times by type, from the model"
        onClick={() => tryEditCores("Remove cores", (model) => withSection(model, MULTICORE, undefined))}
      >
        Make all cores alike
      </Button>
    </div>
  );
}

export function CoreCountField(): ReactNode {
  const hasOwn = useOwnCores() !== undefined;
  const { processors, areAlike } = useMappingSettings();
  const anew = { source: "best", moved: undefined } as const;
  return (
    <WholeField
      label="Cores"
      value={hasOwn && !areAlike ? undefined : processors}
      placeholder={hasOwn ? "own" : undefined}
      hint={hasOwn ? "So many cores that are alike. Leave it empty for the model's own cores." : undefined}
      least={1}
      most={MOST_PROCESSORS}
      onChange={(count) => changeSettings({ ...anew, processors: count, areAlike: true })}
      onClear={hasOwn ? () => changeSettings({ ...anew, areAlike: false }) : undefined}
    />
  );
}

export function CoresEditor(): ReactNode {
  const multicore = useOwnCores();
  const { processors } = useMappingSettings();
  return (
    <Flyout icon={Cpu} title="Core types">
      {multicore ? (
        <div className="cores-editor">
          <CoreList multicore={multicore} />
          <TimesByType multicore={multicore} />
        </div>
      ) : (
        <>
          <p>The cores are alike. List them in the model to give each a type, and each actor a time on each type.</p>
          <Button look="primary" onClick={() => tryEditCores("List cores", (model) => withOwnCores(model, processors))}>
            List the cores
          </Button>
        </>
      )}
    </Flyout>
  );
}
