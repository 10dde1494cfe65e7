import type { ReactNode } from "react";
import { Button } from "../controls/Button";
import { Placeholder } from "../controls/View";
import { EditPlatformButton } from "./controls";

interface NoAnswerProps {
  readonly status: "infeasible" | "unknown";
  readonly text: string;
  readonly onLoosen: () => void;
}

export function NoAnswer({ status, text, onLoosen }: NoAnswerProps): ReactNode {
  return (
    <div className="view-main">
      <Placeholder title={status === "infeasible" ? "These limits cannot be met" : "No answer yet"} text={text}>
        <Button look="primary" onClick={onLoosen}>
          Loosen the limits
        </Button>
        <EditPlatformButton />
      </Placeholder>
    </div>
  );
}
