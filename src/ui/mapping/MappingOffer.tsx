import type { ReactNode } from "react";
import { whatMappingShows, whatProducedMapping } from "../../core/analyses/mapping/map/sentences";
import { isFault } from "../../core/graph/faults";
import { BindInsteadButton, ExampleButton, Obstacle } from "../controls/Obstacle";
import { Placeholder, View } from "../controls/View";
import { ApplyButton } from "../controls/ApplyButton";
import { useApplyMapping } from "./use-apply-mapping";
import { useMappingSettings } from "./settings";
import { useBestMapping, useUnmapped } from "./use-best-mapping";
import { ProcessorsField } from "./ProcessorsField";

/** For a graph whose own mapping will not do: searches for one, to be applied. */
export function MappingOffer({ title, reason }: { readonly title: string; readonly reason: string }): ReactNode {
  const { method } = useMappingSettings();
  const run = useBestMapping(useUnmapped(), method);
  const { result } = run;
  const best = result?.status === "ok" ? result : undefined;
  const apply = useApplyMapping(best?.mapping);
  const fault = result && isFault(result) ? result : undefined;
  if (fault || run.state === "refused" || run.state === "crashed") {
    return (
      <View>
        <Obstacle run={run} fault={fault}>
          <ExampleButton id="voices" />
        </Obstacle>
      </View>
    );
  }
  return (
    <Placeholder
      title={title}
      text={`${reason} ${best ? `One is ready to apply. ${whatMappingShows(best)} ${whatProducedMapping(best)}` : "Looking for one…"}`}
    >
      <div className="row compact">
        <ProcessorsField />
        <ApplyButton {...apply} />
        <BindInsteadButton />
        <ExampleButton id="voices" />
      </div>
    </Placeholder>
  );
}
