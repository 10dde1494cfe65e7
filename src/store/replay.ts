// The first rounds of a design of whole actors, worked out on a worker for its Gantt chart.
import type { DeploymentRun } from "../core/analyses/mapping/bind/gantt";
import type { Model } from "../core/model/model";
import type { Deployment } from "../core/model/sections/multicore";
import { runDeployment } from "../workers/jobs";

export interface DesignToReplay {
  readonly model: Model;
  readonly deployment: Deployment;
}

export interface Replayed extends DesignToReplay {
  readonly run?: DeploymentRun;
  readonly failure?: string;
}

/** Returns the function that cancels it. */
export function replay(design: DesignToReplay, onDone: (replayed: Replayed) => void): () => void {
  const job = runDeployment(design.model, design.deployment);
  void job.outcome.then((outcome) =>
    onDone({ ...design, ...(outcome.kind === "done" ? { run: outcome.value } : { failure: outcome.message }) }),
  );
  return () => job.cancel();
}
