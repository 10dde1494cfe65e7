import { Search } from "lucide-react";
import type { ReactNode } from "react";
import { useSelection } from "../../store/selection";
import { showDialog } from "../../store/workspace";
import { Button } from "../controls/Button";
import { useThroughput } from "../controls/use-analysis";
import { isolationActions } from "./actions";

/** The ways to see a part of a graph that is too large to draw whole. */
export function IsolationButtons(): ReactNode {
  // The actions depend on both.
  useThroughput();
  useSelection(({ selected }) => selected);
  return (
    <>
      {isolationActions().map(({ title, run }) => (
        <Button key={title} look="outlined" onClick={run}>
          {title}
        </Button>
      ))}
      <Button look="outlined" icon={Search} onClick={() => showDialog("find")}>
        Find an actor
      </Button>
    </>
  );
}
