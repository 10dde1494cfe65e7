import type { ReactNode } from "react";
import type { Throughput } from "../../core/analyses/throughput/throughput/throughput";
import { lookUp, type Model } from "../../core/model/model";
import { decimalSuffix, INFINITY, type Ratio } from "../../core/model/ratio";
import { endsOf } from "../../core/model/ends";
import { unitsOf } from "../../core/model/units";
import { rateText, timeText } from "../../core/text/quantities";
import { Thousands } from "../controls/Thousands";

interface FigureProps {
  readonly label: string;
  /** Stands after the label. */
  readonly note?: string;
  readonly hint: string;
  readonly text: string;
  readonly testId: string;
}

function Figure({ label, note, hint, text, testId }: FigureProps): ReactNode {
  return (
    <div className={`figure ${text.length > 9 ? "long" : ""}`} title={hint}>
      <dt className="clipped">
        {label} <span>{note}</span>
      </dt>
      <dd data-testid={testId}>
        <Thousands>{text}</Thousands>
      </dd>
    </div>
  );
}

const PERIOD = {
  label: "Period",
  hint: "The long-run time for one iteration, if no firing has to wait for a processor",
  testId: "period",
};
const THROUGHPUT = { label: "Throughput", hint: "Iterations in one unit of time", testId: "throughput" };

const exactly = (ratio: Ratio) => ({ text: ratio === INFINITY ? "∞" : ratio, note: decimalSuffix(ratio) });

/** In real units where the model has them: a time, and the rate of the output. The exact ratio is then on hover. */
export function Figures({ model, result }: { readonly model: Model; readonly result: Throughput }): ReactNode {
  const units = unitsOf(model);
  const output = result.perSecond && endsOf(model)?.output;
  const rate = output === undefined ? undefined : lookUp(result.perSecond, output);
  return (
    <dl>
      {units.time ? (
        <Figure
          {...PERIOD}
          text={timeText(result.period, units)}
          hint={`${PERIOD.hint}: ${result.period} ${units.time}`}
        />
      ) : (
        <Figure {...PERIOD} {...exactly(result.period)} />
      )}
      {rate ? (
        <Figure
          {...THROUGHPUT}
          label="Rate"
          note={`at ${output}`}
          text={rateText(rate)}
          hint={`${rate} firings a second`}
        />
      ) : (
        <Figure {...THROUGHPUT} {...exactly(result.throughput)} />
      )}
    </dl>
  );
}

/** What stands there while there are no figures to show. */
export function NoFigures({ text }: { readonly text: string }): ReactNode {
  return (
    <dl>
      <Figure {...PERIOD} text={text} />
      <Figure {...THROUGHPUT} text={text} />
    </dl>
  );
}
