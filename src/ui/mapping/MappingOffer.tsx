import type { ReactNode } from "react";
import { whatMappingShows, whatProducedMapping } from "../../core/analyses/mapping/map/sentences";
import { isFault } from "../../core/graph/faults";
import { ExampleButton, Obstacle } from "../controls/Obstacle";
import { Placeholder, View } from "../controls/View";
import { ApplyMapping } from "./ApplyMapping";
import { useMappingSettings } from "./settings";
import { useBestMapping, useUnmapped } from "./use-best-mapping";
import { ProcessorsField } from "./SettingFields";

/** For a graph whose own mapping will not do: searches for one, to be applied. */
export function MappingOffer({ title, reason }: { readonly title: string; readonly reason: string }): ReactNode {
  const method = useMappingSettings((settings) => settings.method);
  const run = useBestMapping(useUnmapped(), method);
  const { result } = run;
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
  const best = result?.status === "ok" ? result : undefined;
  return (
    <Placeholder
      title={title}
      text={`${reason} ${best ? `One is ready to apply. ${whatMappingShows(best)} ${whatProducedMapping(best)}` : "Looking for one…"}`}
    >
      <div className="row compact">
        <ProcessorsField />
        <ApplyMapping mapping={best?.mapping} />
        <ExampleButton id="voices" />
      </div>
    </Placeholder>
  );
}
