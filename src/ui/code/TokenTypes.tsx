import { type ReactNode, useState } from "react";
import { withTokenType, writtenTypeOf } from "../../core/analyses/code/program/token-type";
import type { Channel } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { counted } from "../../core/text/counts";
import { useSubject } from "../../store/document";
import { attemptEdit } from "../../store/problems";
import { aChannel } from "../../store/selection";
import { Button } from "../controls/Button";
import { pointingAt } from "../controls/pointing";
import { TextField } from "../controls/TextField";

const CHANNELS_AT_A_TIME = 40;

function TypeField({ channel }: { readonly channel: Channel }): ReactNode {
  const name = displayName(channel.id);
  return (
    <div className="token-type" {...pointingAt(aChannel(channel.id))}>
      <span className="clipped" title={name}>
        {name}
      </span>
      <TextField
        layout="hidden"
        label={`C type of ${name}`}
        placeholder="void"
        value={writtenTypeOf(channel)}
        onCommit={(text) => attemptEdit("Change C type", (model) => withTokenType(model, channel.id, text))}
      />
    </div>
  );
}

/** Each channel's `cType`. */
export function TokenTypes(): ReactNode {
  const { channels } = useSubject();
  const [most, setMost] = useState(CHANNELS_AT_A_TIME);
  return (
    <div className="stack">
      <p className="muted">What each channel's pointers point to, such as float or struct pixel.</p>
      {channels.slice(0, most).map((channel) => (
        <TypeField key={channel.id} channel={channel} />
      ))}
      {channels.length > most && (
        <Button onClick={() => setMost(most + CHANNELS_AT_A_TIME)}>
          Show more of {counted(channels.length, "channel")}
        </Button>
      )}
    </div>
  );
}
