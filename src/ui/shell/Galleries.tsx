import type { ReactNode } from "react";
import { drawGraph } from "../../core/figures/graph-drawing";
import { seriesColour } from "../../core/figures/shapes";
import type { Model } from "../../core/model/model";
import type { Example } from "../../examples/example";
import { EXAMPLE_GROUPS } from "../../examples/examples";
import { openExample } from "../../store/opening";
import { showDialog } from "../../store/workspace";

function Thumbnail({ model }: { readonly model: Model }): ReactNode {
  const { actors, routes, bounds } = drawGraph(model);
  const [width, height] = [Math.max(620, bounds.width + 40), bounds.height + 40];
  return (
    <svg viewBox={`${bounds.x - width / 2} ${bounds.y - height / 2} ${width} ${height}`} aria-hidden>
      {routes.map(({ id, path }) => (
        <polyline
          key={id}
          points={path.map(({ x, y }) => `${x},${y}`).join(" ")}
          fill="none"
          stroke="var(--wire)"
          vectorEffect="non-scaling-stroke"
        />
      ))}
      {actors.map((actor, index) => (
        <rect
          key={actor.id}
          x={actor.x - actor.width / 2}
          y={actor.y - actor.height / 2}
          width={actor.width}
          height={actor.height}
          rx={12}
          fill={seriesColour(index)}
        />
      ))}
    </svg>
  );
}

function Gallery({ examples }: { readonly examples: readonly Example[] }): ReactNode {
  return (
    <div className="gallery">
      {examples.map((example) => (
        <button
          key={example.id}
          type="button"
          title={example.source}
          onClick={() => {
            openExample(example);
            showDialog(undefined);
          }}
        >
          <Thumbnail model={example.model} />
          <strong>{example.model.name}</strong>
          <span className="muted">{example.summary}</span>
        </button>
      ))}
    </div>
  );
}

export default function Galleries(): ReactNode {
  return Object.entries(EXAMPLE_GROUPS).map(([title, examples]) => (
    <section key={title} className="gallery-group">
      <h3>{title}</h3>
      <Gallery examples={examples} />
    </section>
  ));
}
