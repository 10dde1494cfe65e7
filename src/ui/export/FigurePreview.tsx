import "./export.css";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { create } from "zustand";
import {
  type FigureStyle,
  LEAST_WIDTH,
  MOST_WIDTH,
  NAMED_WIDTHS,
  POINTS_PER_MILLIMETRE,
  type StyledFigure,
  smallestText,
  styled,
} from "../../core/figures/figure-file";
import type { Figure, FigureDetail } from "../../core/figures/shapes";
import { toSvg } from "../../core/figures/svg";
import { messageOf } from "../../core/model/errors";
import { Button } from "../controls/Button";
import { Check, Segments } from "../controls/Choices";
import { WholeField } from "../controls/WholeField";
import { usePreviewed } from "./offers";
import { FIGURE_FORMATS, type FigureFormat, saveFigure } from "./save-figure";

/** The figures of one paper want one style, so it outlasts the dialog. */
const useStyle = create<FigureStyle>(() => ({}));

const WIDTHS = [
  ["natural", "As drawn"],
  ["column", "Column"],
  ["page", "Page"],
] as const;

const DETAILS = [
  ["all", "All labels"],
  ["names", "Names only"],
  ["overview", "Overview"],
] as const;

/** The chosen detail, if this figure has it. */
const detailOf = (figure: Figure, { detail = "all" }: FigureStyle): FigureDetail =>
  figure.simpler?.[detail] ? detail : "all";

function StyleFields({ figure }: { readonly figure: Figure }): ReactNode {
  const style = useStyle();
  const { monochrome = false, width, scaleOnly = false } = style;
  const named =
    width === undefined ? "natural" : WIDTHS.find(([name]) => name !== "natural" && NAMED_WIDTHS[name] === width)?.[0];
  return (
    <div className="figure-options">
      <Segments<(typeof WIDTHS)[number][0] | "other">
        label="Width"
        options={WIDTHS}
        value={named ?? "other"}
        onChange={(name) =>
          useStyle.setState({ width: name === "column" || name === "page" ? NAMED_WIDTHS[name] : undefined })
        }
      />
      <WholeField
        label="Width in mm"
        value={width}
        least={LEAST_WIDTH}
        most={MOST_WIDTH}
        onChange={(value) => useStyle.setState({ width: value })}
        onClear={() => useStyle.setState({ width: undefined })}
      />
      {figure.simpler && (
        <Segments<FigureDetail>
          label="Detail"
          options={DETAILS.filter(([name]) => name === "all" || figure.simpler?.[name])}
          value={detailOf(figure, style)}
          onChange={(detail) => useStyle.setState({ detail })}
        />
      )}
      <Check checked={monochrome} onChange={(checked) => useStyle.setState({ monochrome: checked })}>
        Monochrome
      </Check>
      {figure.atWidth && width !== undefined && (
        <Check checked={!scaleOnly} onChange={(checked) => useStyle.setState({ scaleOnly: !checked })}>
          Rearrange to fit
        </Check>
      )}
    </div>
  );
}

/** The changes that would make the text larger. */
function Remedies({ figure }: { readonly figure: Figure }): ReactNode {
  const style = useStyle();
  const detail = detailOf(figure, style);
  const remedies: readonly (readonly [isOffered: unknown, title: string, change: FigureStyle])[] = [
    [figure.atWidth && style.scaleOnly, "Rearrange it", { scaleOnly: false }],
    [(style.width ?? 0) < NAMED_WIDTHS.page, "Use the page's width", { width: NAMED_WIDTHS.page }],
    [figure.simpler?.names && detail === "all", "Leave out times and rates", { detail: "names" }],
    [figure.simpler?.overview && detail !== "overview", "Group the actors", { detail: "overview" }],
  ];
  return (
    <div className="figure-options">
      {remedies
        .filter(([isOffered]) => isOffered)
        .map(([, title, change]) => (
          <Button key={title} look="outlined" onClick={() => useStyle.setState(change)}>
            {title}
          </Button>
        ))}
    </div>
  );
}

function sizeText(ready: StyledFigure): string {
  const { figure, scale } = ready;
  const [width, height] = [figure.width, figure.height].map((pixels) =>
    Math.round((pixels * scale) / POINTS_PER_MILLIMETRE),
  );
  const smallest = smallestText(ready);
  return `${width} × ${height} mm${Number.isFinite(smallest) ? `, smallest text ${smallest.toFixed(1)} pt` : ""}`;
}

/** The figure as its file will hold it, with the choices that a paper needs. */
export default function FigurePreview(): ReactNode {
  const { title, figure } = usePreviewed();
  const style = useStyle();
  const [ready, setReady] = useState<StyledFigure>();
  const [message, setMessage] = useState<readonly string[]>();
  useEffect(() => {
    let isWanted = true;
    const show = (next: StyledFigure): void => {
      if (!isWanted) return;
      setReady(next);
      setMessage(undefined);
    };
    if (figure) styled(figure, style).then(show, (error: unknown) => setMessage([messageOf(error)]));
    return () => void (isWanted = false);
  }, [figure, style]);
  const image = useMemo(() => ready && `data:image/svg+xml,${encodeURIComponent(toSvg(ready.figure))}`, [ready]);
  const save = (format: FigureFormat): void =>
    void (
      ready && saveFigure(ready, format, title).then(setMessage, (error: unknown) => setMessage([messageOf(error)]))
    );

  return (
    <div className="figure-preview">
      {figure && <StyleFields figure={figure} />}
      <div className="figure-paper">{image && <img src={image} alt={title} />}</div>
      <output className="figure-notes">
        {(message ?? ready?.notes)?.map((note) => (
          <span key={note}>{note}</span>
        ))}
      </output>
      {figure && ready?.isTiny && <Remedies figure={figure} />}
      <div className="figure-options">
        <span className="grow muted">{ready && `${title}: ${sizeText(ready)}`}</span>
        {FIGURE_FORMATS.map(([format, name]) => (
          <Button
            key={format}
            look={format === "pdf" ? "primary" : "outlined"}
            disabled={!ready}
            onClick={() => save(format)}
          >
            {`Save ${name}`}
          </Button>
        ))}
      </div>
    </div>
  );
}
