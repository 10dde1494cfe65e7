import { Eye } from "lucide-react";
import type { ReactNode } from "react";
import { FIGURE_NAMES, FIGURE_TITLES, type FigureName } from "../../core/analyses/comparing/key-figures/figures";
import { Check } from "../controls/Choices";
import { Flyout } from "../controls/Flyout";
import { WholeField } from "../controls/WholeField";
import { sweepSettings } from "./sweep-settings";

export function WatchChoice({ watch }: { readonly watch: readonly FigureName[] }): ReactNode {
  const toggle = (figure: FigureName, isOn: boolean): void => {
    const next = FIGURE_NAMES.filter((name) => (name === figure ? isOn : watch.includes(name)));
    if (next.length > 0) sweepSettings.change({ watch: next });
  };
  return (
    <Flyout icon={Eye} title="Watch">
      {FIGURE_NAMES.map((figure) => (
        <Check key={figure} checked={watch.includes(figure)} onChange={(isOn) => toggle(figure, isOn)}>
          {FIGURE_TITLES[figure]}
        </Check>
      ))}
      <WholeField
        label="Seconds for each value"
        least={1}
        most={3600}
        value={sweepSettings.use().seconds}
        onChange={(seconds) => sweepSettings.change({ seconds })}
      />
    </Flyout>
  );
}
