import type { ReactNode } from "react";
import type { Storage } from "../../core/analyses/storage/counting";
import { FPGA_METHODS, type FpgaMethod } from "../../core/analyses/storage/fpga-buffers/two-actor-model";
import type { MinBuffers } from "../../core/analyses/storage/min-buffers/min-buffers";
import { grouped, type Ratio } from "../../core/model/ratio";
import type { Units } from "../../core/model/units";
import { timeText } from "../../core/text/quantities";
import { answerIn } from "../controls/AnalysisView";
import type { AnalysisState } from "../controls/use-analysis";
import { METHOD_TITLES } from "./distributions";

export type FifoMethod = FpgaMethod | "exact";

export const FIFO_METHODS: readonly (readonly [FifoMethod, string])[] = [
  ...FPGA_METHODS.map((name) => [name, METHOD_TITLES[name]] as const),
  ["exact", "Exact"],
];

interface FifoMethodTableProps {
  readonly runs: Readonly<Record<FifoMethod, AnalysisState<"fpga-buffers">>>;
  readonly method: FifoMethod;
  readonly minimum?: MinBuffers;
  readonly weighted: boolean;
  readonly units: Units;
}

export function FifoMethodTable({ runs, method, minimum, weighted, units }: FifoMethodTableProps): ReactNode {
  const size = (storage?: Storage): string | undefined => storage && grouped(weighted ? storage.bytes : storage.tokens);
  const time = (period?: Ratio): string | undefined => period && timeText(period, units);
  return (
    <table>
      <thead>
        <tr>
          <th>Method</th>
          <th className="number">{weighted ? "Bytes" : "Tokens"}</th>
          <th className="number">Period</th>
          <th
            className="number"
            title="The period if a producer also waits while an output holds the larger of its two rates in tokens"
          >
            Throttled
          </th>
        </tr>
      </thead>
      <tbody>
        {FIFO_METHODS.map(([name, title]) => {
          const row = answerIn<"fpga-buffers">(runs[name].result);
          return (
            <tr key={name} className={name === method ? "chosen" : undefined}>
              <td>{row?.optimal === false ? "Best found" : title}</td>
              <td className="number">{size(row?.storage)}</td>
              <td className="number" title={row?.period}>
                {row?.throughputOptimal === false ? (
                  <strong className="wrong">{time(row.period)}</strong>
                ) : (
                  time(row?.period)
                )}
              </td>
              <td className="number muted" title={row?.mstePeriod}>
                {time(row?.mstePeriod)}
              </td>
            </tr>
          );
        })}
        <tr>
          <td>{METHOD_TITLES.exact}</td>
          <td className="number">{size(minimum?.storage)}</td>
          <td className="number muted" colSpan={2}>
            avoids deadlock
          </td>
        </tr>
      </tbody>
    </table>
  );
}
