// Reads a chart back from the page as a figure, so that what is exported is what was drawn.
import { segmentsOf } from "../../core/figures/path-data";
import { type Figure, path, type Shape, text } from "../../core/figures/shapes";
import type { Point } from "../../core/model/model";
import { useWorkspace } from "../../store/workspace";

/** Controls and pointers, which mean nothing on paper. */
const SCREEN_ONLY = "defs, clipPath, marker, .row-light, [data-screen-only]";

const nextFrame = (): Promise<unknown> =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 30)));
const rounded = (value: number): number => Math.round(100 * value) / 100;

function paintOf(css: string): { colour: string; alpha: number } {
  const [red, green, blue, alpha = 1] = css.match(/[\d.]+/g)?.map(Number) ?? [];
  if (blue === undefined || alpha === 0) return { colour: "none", alpha: 0 };
  const scale = css.startsWith("color(") ? 255 : 1;
  return {
    colour: `#${[red, green, blue]
      .map((part) =>
        Math.round(part * scale)
          .toString(16)
          .padStart(2, "0"),
      )
      .join("")}`,
    alpha,
  };
}

function opacityOf(element: Element): number {
  const own = Number(getComputedStyle(element).opacity);
  return element instanceof SVGSVGElement || !element.parentElement ? 1 : own * opacityOf(element.parentElement);
}

function outlineOf(element: SVGGraphicsElement): string {
  if (element instanceof SVGPathElement) return element.getAttribute("d") ?? "";
  if (element instanceof SVGLineElement)
    return `M${[element.x1, element.y1, element.x2, element.y2].map(({ baseVal }) => baseVal.value).join(" ")}`;
  if (element instanceof SVGPolylineElement) return `M${element.getAttribute("points")}`;
  if (element instanceof SVGPolygonElement) return `M${element.getAttribute("points")}z`;
  const { x, y, width, height } = element.getBBox();
  const radius = Math.min(
    element instanceof SVGRectElement ? element.rx.baseVal.value : Infinity,
    width / 2,
    height / 2,
  );
  const corner = (right: number, down: number): string =>
    radius > 0 ? `a${radius} ${radius} 0 0 1 ${right * radius} ${down * radius}` : "";
  const [across, along] = [width - 2 * radius, height - 2 * radius];
  return `M${x + radius} ${y}h${across}${corner(1, 1)}v${along}${corner(-1, 1)}h${-across}${corner(-1, -1)}v${-along}${corner(1, -1)}z`;
}

function shapeOf(element: SVGGraphicsElement, origin: DOMRect): Shape[] {
  const style = getComputedStyle(element);
  const matrix = element.getScreenCTM();
  const [fill, stroke, opacity] = [paintOf(style.fill), paintOf(style.stroke), opacityOf(element)];
  if (!matrix || style.visibility === "hidden" || style.display === "none" || fill.alpha + stroke.alpha === 0)
    return [];
  const scale = Math.hypot(matrix.a, matrix.b);
  const place = (point: Point): Point => {
    const { x, y } = new DOMPoint(point.x, point.y).matrixTransform(matrix);
    return { x: rounded(x - origin.x), y: rounded(y - origin.y) };
  };
  const filling = { fill: fill.colour, fillOpacity: rounded(fill.alpha * opacity * Number(style.fillOpacity)) };

  if (element instanceof SVGTextElement) {
    const box = element.getBBox();
    const { x, y } = place({
      x: box.x + box.width * ({ middle: 0.5, end: 1 }[style.textAnchor] ?? 0),
      y: box.y + box.height / 2,
    });
    const degrees = Math.round((Math.atan2(matrix.b, matrix.a) * 180) / Math.PI);
    const font = {
      fontSize: rounded(Number.parseFloat(style.fontSize) * scale),
      fontWeight: style.fontWeight,
      textAnchor: style.textAnchor,
    };
    const content = [...element.childNodes]
      .map((node) => (node instanceof SVGTitleElement ? "" : node.textContent))
      .join("");
    return [
      text(x, y, content, { ...filling, ...font, ...(degrees !== 0 && { transform: `rotate(${degrees} ${x} ${y})` }) }),
    ];
  }

  const pair = (point: Point): string => `${place(point).x} ${place(point).y}`;
  const pieces = segmentsOf(outlineOf(element)).map((segment) => {
    if (segment.kind === "close") return "z";
    return segment.kind === "curve"
      ? `C${pair(segment.first)} ${pair(segment.second)} ${pair(segment.to)}`
      : `${segment.kind === "move" ? "M" : "L"}${pair(segment.to)}`;
  });
  const pen = stroke.alpha > 0 && {
    stroke: stroke.colour,
    strokeOpacity: rounded(stroke.alpha * opacity * Number(style.strokeOpacity)),
    strokeWidth: rounded(Number.parseFloat(style.strokeWidth) * scale),
    ...(style.strokeDasharray !== "none" && { strokeDasharray: style.strokeDasharray.replaceAll("px", "") }),
  };
  return pieces.length > 0 ? [path(pieces.join(""), { ...filling, ...pen })] : [];
}

const drawingIn = (chart: HTMLElement): SVGSVGElement | null => chart.querySelector("svg:not(.lucide)");

export function chartsInView(): { readonly chart: HTMLElement; readonly label: string }[] {
  return [...document.querySelectorAll<HTMLElement>(".dock-view .chart")]
    .filter((chart) => drawingIn(chart) && !chart.closest("[inert]"))
    .map((chart) => ({
      chart,
      label: (drawingIn(chart)?.closest("[aria-label]")?.getAttribute("aria-label") ?? "Chart").split(". ")[0],
    }));
}

/** The chart is given room for all of its rows, out of sight, and read in the light theme. */
export async function capture(chart: HTMLElement): Promise<Figure> {
  const { cssText } = chart.style;
  const { dataset } = document.documentElement;
  const overflow = (direction: "Width" | "Height"): number =>
    Math.max(
      ...[chart, ...chart.querySelectorAll("div")].map(
        (part) => part[`scroll${direction}`] - part[`client${direction}`],
      ),
    );
  const size = (width: number, height: number): void => {
    chart.style.cssText = `position: fixed; inset: 0 auto auto 200vw; width: ${width}px; height: ${height}px`;
  };
  useWorkspace.setState({ isCapturing: true });
  try {
    const height = Math.max(chart.clientHeight, chart.querySelector(".recharts-wrapper") ? 420 : 0);
    size(900, height);
    await nextFrame();
    await nextFrame();
    size(900 + overflow("Width"), height + overflow("Height") + (overflow("Height") > 0 ? 4 : 0));
    await nextFrame();
    await nextFrame();

    const drawing = drawingIn(chart);
    if (!drawing) throw new Error("The chart changed while it was being exported.");
    const { theme } = dataset;
    dataset.theme = "light";
    try {
      const origin = drawing.getBoundingClientRect();
      const elements = [
        ...drawing.querySelectorAll<SVGGraphicsElement>("path, rect, line, circle, polyline, polygon, text"),
      ];
      const shapes = elements
        .filter((element) => !element.closest(SCREEN_ONLY))
        .flatMap((element) => shapeOf(element, origin));
      return { width: origin.width, height: origin.height, shapes };
    } finally {
      dataset.theme = theme;
    }
  } finally {
    chart.style.cssText = cssText;
    useWorkspace.setState({ isCapturing: false });
  }
}
