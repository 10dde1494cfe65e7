import { Plus, Ruler } from "lucide-react";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { parameterValues } from "../../core/model/formulas/parameters";
import { ownParameters, setParameter } from "../../core/model/formulas/rewrite";
import { lookUp } from "../../core/model/model";
import { Names } from "../../core/model/names";
import { peekSection } from "../../core/model/section";
import { RANGES } from "../../core/model/sections/ranges";
import { tryEdit } from "../../store/commands";
import { useSubject } from "../../store/document";
import { Button } from "../controls/Button";
import { Flyout } from "../controls/Flyout";
import { usePage } from "../controls/Pager";
import { ParameterRow } from "./ParameterRow";
import { UnitFields } from "./UnitFields";

/** `onShown` is called once the list has loaded and takes its room. */
export default function ParameterList({ onShown }: { readonly onShown?: () => void }): ReactNode {
  useEffect(() => {
    onShown?.();
  }, [onShown]);
  const model = useSubject();
  const parameters = useMemo(() => ownParameters(model), [model]);
  const values = useMemo(() => parameterValues({ parameters }), [parameters]);
  const ranges = peekSection(model, RANGES);
  const entries = Object.entries(parameters);
  const [added, setAdded] = useState(-1);
  const { shown, first, pager } = usePage(entries, added);
  const add = (): void => {
    tryEdit("Add parameter", (now) => setParameter(now, new Names(Object.keys(parameters)).claim("N"), 1));
    setAdded(entries.length);
  };
  return (
    <>
      <div className="row parameter-actions">
        <Flyout icon={Ruler} title="Units">
          <UnitFields />
        </Flyout>
        <Button icon={Plus} label="Add parameter" onClick={add} />
      </div>
      {entries.length === 0 && (
        <p className="muted remark">Name a number once, such as a frame size N. Any field then takes 2 * N.</p>
      )}
      {shown.map(([name, written], place) => (
        // Keyed by place, so that a rename keeps the focus.
        <ParameterRow
          key={first + place}
          {...{ name, written }}
          value={values.get(name)}
          range={lookUp(ranges, name)}
          isNew={first + place === added}
        />
      ))}
      {pager}
    </>
  );
}
