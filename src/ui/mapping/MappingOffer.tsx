import { type ReactNode, useMemo } from "react";
import { whatMappingShows, whatProducedMapping } from "../../core/analyses/mapping/map/sentences";
import { MOST_RESYNCHRONIZED } from "../../core/analyses/mapping/resync/resync";
import { isFault } from "../../core/graph/faults";
import { grouped } from "../../core/model/ratio";
import { firingsOf } from "../controls/firings";
import { BindInsteadButton, ExampleButton, Obstacle, OtherViewButton } from "../controls/Obstacle";
import { Placeholder, View } from "../controls/View";
import { ApplyButton } from "../controls/ApplyButton";
import { useApplyMapping } from "./use-apply-mapping";
import { useMappingSettings } from "./settings";
import { useBestMapping, useUnmapped } from "./use-best-mapping";
import { ProcessorsField } from "./ProcessorsField";

interface OfferProps {
  readonly title: string;
  readonly reason: string;
}

function SearchedMapping({ title, reason }: OfferProps): ReactNode {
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
        {run.state === "running" && !best && <span className="spinner" />}
        <ProcessorsField />
        <ApplyButton {...apply} />
        <BindInsteadButton />
        <ExampleButton id="voices" />
      </div>
    </Placeholder>
  );
}

/** For a graph whose own mapping will not do: searches for one, to be applied, unless no mapping would be of use. */
export function MappingOffer(props: OfferProps): ReactNode {
  const model = useUnmapped();
  const firings = useMemo(() => firingsOf(model)?.model.actors.length ?? 0, [model]);
  if (firings <= MOST_RESYNCHRONIZED) return <SearchedMapping {...props} />;
  return (
    <Placeholder
      title="Too large for this analysis"
      text={`It takes at most ${grouped(MOST_RESYNCHRONIZED)} firings in an iteration, and this graph has ${grouped(firings)}. Bind whole actors instead.`}
    >
      <OtherViewButton view="bind" />
      <ExampleButton id="voices" />
    </Placeholder>
  );
}
