// What a change to the selected element would do to the period.
import type { ReactNode } from "react";
import type { Sensitivity, SensitivityOptions } from "../../core/analyses/throughput/sensitivity/sensitivity";
import { lookUp, onlyBansOverlap } from "../../core/model/model";
import { INFINITY } from "../../core/model/ratio";
import { type Units, unitsOf } from "../../core/model/units";
import { counted } from "../../core/text/counts";
import { timeText } from "../../core/text/quantities";
import { useSubject } from "../../store/document";
import { useIsHidden } from "../../store/rules";
import { useAnalysis } from "../controls/use-analysis";

function useSensitivity(options: SensitivityOptions): Sensitivity | undefined {
  const { result } = useAnalysis("sensitivity", useSubject(), options);
  return result?.status === "ok" ? result : undefined;
}

function Remark({ exact, children }: { readonly exact?: string; readonly children: ReactNode }): ReactNode {
  return (
    !useIsHidden("advice") && (
      <p className="muted remark" title={exact}>
        {children}
      </p>
    )
  );
}

function slackSentence(slack: string, units: Units): string {
  if (slack === INFINITY) return "It is on no cycle, so its time does not affect the period.";
  return slack === "0"
    ? "It has no slack: any longer, and the period grows."
    : `It may take ${timeText(slack, units)} longer before the period grows.`;
}

export function ActorRemark({ id }: { readonly id: string }): ReactNode {
  const slack = lookUp(useSensitivity({ actors: [id] })?.slack, id);
  const units = unitsOf(useSubject());
  return (
    <Remark exact={slack?.includes("/") ? `Exactly ${slack}` : undefined}>
      {slack && slackSentence(slack, units)}
    </Remark>
  );
}

export function ChannelRemark({ id }: { readonly id: string }): ReactNode {
  const sensitivity = useSensitivity({ channels: [id] });
  const subject = useSubject();
  const units = unitsOf(subject);
  const isBan = subject.channels.some((channel) => channel.id === id && onlyBansOverlap(subject, channel));
  const own = lookUp(sensitivity?.channels, id);
  const effect = (noun: string, period: string | undefined): string =>
    own && period
      ? `${isBan && noun === "token" ? "2 firings at a time" : counted(own.step, `more ${noun}`)}: ${period === sensitivity?.period ? "same period" : `period ${timeText(period, units)}`}. `
      : "";
  const exact = [own?.moreRoom, own?.moreTokens].filter(
    (period) => period?.includes("/") && period !== sensitivity?.period,
  );
  return (
    <Remark exact={exact.length > 0 ? `Exactly ${exact.join(" and ")}` : undefined}>
      {effect("slot", own?.moreRoom) + effect("token", own?.moreTokens)}
    </Remark>
  );
}
