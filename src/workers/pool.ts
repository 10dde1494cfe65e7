import { messageOf } from "../core/model/errors";
import { hasSolverFailed, type Job, type Outcome, type Reply } from "./outcome";

/** One worker, as a pool needs it. */
export interface PooledWorker<Remote> {
  readonly remote: Remote;
  /** Told when the worker dies, even if that was before this call. */
  onCrash(listener: (message: string) => void): void;
  end(): void;
}

/** A cancelled job may take this long to finish by itself, since a new worker must first load and compile its code. */
const GRACE_MS = 120;

/** Runs jobs on up to `size` workers. A worker cannot be interrupted, so a job is cancelled by ending its worker. */
export class Pool<Remote> {
  private readonly size: number;
  private readonly takeWorker: () => PooledWorker<Remote>;
  private readonly idle: PooledWorker<Remote>[] = [];
  private readonly waiting = new Set<(worker: PooledWorker<Remote>) => void>();
  private busy = 0;

  constructor(size: number, takeWorker: () => PooledWorker<Remote>) {
    this.size = size;
    this.takeWorker = takeWorker;
  }

  start<T>(task: (remote: Remote) => Promise<Reply<T>>): Job<T> {
    let isCancelled = false;
    let abandon = (): void => void this.waiting.delete(run);
    let settle: (outcome: Outcome<T>) => void;
    const outcome = new Promise<Outcome<T>>((resolve) => (settle = resolve));

    const run = (worker: PooledWorker<Remote>): void => {
      const started = performance.now();
      let isOver = false;
      const finish = (result: Outcome<T> | undefined): void => {
        if (isOver) return;
        isOver = true;
        this.busy--;
        // A worker remembers a failed import, so only a new one can load the solver again.
        if (result && result.kind !== "crashed" && !hasSolverFailed(result)) this.idle.push(worker);
        else worker.end();
        if (result && !isCancelled) settle(result);
        this.dispatch();
      };
      abandon = () => void setTimeout(() => finish(undefined), Math.max(0, started + GRACE_MS - performance.now()));
      worker.onCrash((message) => finish({ kind: "crashed", message }));
      task(worker.remote).then(finish, (error: unknown) => finish({ kind: "crashed", message: messageOf(error) }));
    };

    this.waiting.add(run);
    this.dispatch();
    return {
      outcome,
      cancel: () => {
        isCancelled = true;
        abandon();
      },
    };
  }

  private dispatch(): void {
    for (const run of this.waiting) {
      if (this.busy === this.size) return;
      this.waiting.delete(run);
      this.busy++;
      run(this.idle.pop() ?? this.takeWorker());
    }
  }
}
