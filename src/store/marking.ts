// The hand-ins that the lecturer has dropped, and their marks. They outlive the dialog, and are never stored.
import { create } from "zustand";
import { type Assignment, totalOf } from "../classroom/assignment";
import { checkCollectedSize, MOST_HAND_INS, type Received } from "../classroom/collecting";
import type { Marked } from "../classroom/marking";
import { variantOf } from "../classroom/variant";
import { messageOf } from "../core/model/errors";
import { untouched } from "../lessons/exercise";
import { collect, mark } from "../workers/jobs";
import type { Job } from "../workers/outcome";
import { choose, chosenIn, importAssignment, loadAssignments, useAssignments } from "./assignments";
import { showWork } from "./homework";
import { whileBusy } from "./opening";
import type { PickedFile } from "./picked-files";
import { showDialog } from "./workspace";

/** Small enough to share a class among the workers and to show progress. */
const BATCH = 10;

interface Marking {
  readonly received: readonly Received[];
  /** The copy that the marks are for. */
  readonly against?: Assignment;
  readonly marked: ReadonlyMap<Received, Marked>;
  readonly isReading: boolean;
  readonly problem?: string;
}

export const useMarking = create<Marking>(() => ({ received: [], marked: new Map(), isReading: false }));

const jobs = new Set<Job<Marked[]>>();
const started = new Set<Received>();

function forgetMarks(against?: Assignment): void {
  for (const job of jobs) job.cancel();
  jobs.clear();
  started.clear();
  useMarking.setState({ against, marked: new Map() });
}

async function markBatch(assignment: Assignment, batch: readonly Received[]): Promise<void> {
  const job = mark(assignment, batch);
  jobs.add(job);
  const outcome = await job.outcome;
  if (!jobs.delete(job)) return;
  // One hand-in that ends its worker must not take the others with it.
  if (outcome.kind !== "done" && batch.length > 1) return batch.forEach((one) => void markBatch(assignment, [one]));
  const failed = { file: batch[0].file, student: "", outOf: totalOf(assignment.questions), marks: [], flags: [] };
  const rows =
    outcome.kind === "done" ? outcome.value : [{ ...failed, problem: `It could not be marked. ${outcome.message}` }];
  useMarking.setState(({ marked }) => ({
    marked: new Map([...marked, ...batch.map((one, index) => [one, rows[index]] as const)]),
  }));
}

/** Marks what is new, or everything if the lecturer's copy has changed. */
export function markAgainst(assignment: Assignment): void {
  if (assignment !== useMarking.getState().against) forgetMarks(assignment);
  const waiting = useMarking.getState().received.filter((one) => !started.has(one));
  for (const one of waiting) started.add(one);
  for (let at = 0; at < waiting.length; at += BATCH) void markBatch(assignment, waiting.slice(at, at + BATCH));
}

export function clearHandIns(): void {
  forgetMarks();
  useMarking.setState({ received: [], problem: undefined });
}

export async function receive(added: readonly Received[]): Promise<void> {
  await loadAssignments();
  const received = [...useMarking.getState().received, ...added];
  if (received.length > MOST_HAND_INS)
    return useMarking.setState({
      problem: `These were not added. At most ${MOST_HAND_INS} hand-ins are marked at a time.`,
    });
  const isAnswered = (assignment?: Assignment): boolean =>
    received.some((one) => "handIn" in one && one.handIn.assignment === assignment?.id);
  const [match] = [...useAssignments.getState().saved].find(([, assignment]) => isAnswered(assignment)) ?? [];
  if (match !== undefined && !isAnswered(chosenIn(useAssignments.getState()))) choose(match);
  useMarking.setState({ received, problem: undefined });
}

async function receivedIn({ path, file }: PickedFile): Promise<Received[]> {
  try {
    checkCollectedSize(file.size);
    const outcome = await collect(path, new Uint8Array(await file.arrayBuffer())).outcome;
    return outcome.kind === "done" ? outcome.value : [{ file: path, problem: outcome.message }];
  } catch (error) {
    return [{ file: path, problem: messageOf(error) }];
  }
}

export async function addHandIns(picking: readonly PickedFile[] | Promise<readonly PickedFile[]>): Promise<void> {
  useMarking.setState({ isReading: true });
  try {
    const added: Received[] = [];
    const files = await picking;
    // A few at a time, so that a pile of large files is never in memory at once.
    for (let at = 0; at < files.length && added.length <= MOST_HAND_INS; at += BATCH)
      added.push(...(await Promise.all(files.slice(at, at + BATCH).map(receivedIn))).flat());
    await receive(added);
  } catch (error) {
    useMarking.setState({ problem: messageOf(error) });
  } finally {
    useMarking.setState({ isReading: false });
  }
}

/** For files that were opened as if they were graphs. */
export async function openClassroomFiles(files: readonly PickedFile[], isAssignment: boolean): Promise<void> {
  if (isAssignment && files.length === 1) {
    await importAssignment(files[0].file);
    return showDialog("assignments");
  }
  showDialog("marking");
  await addHandIns(files);
}

export function showMarkedWork(assignment: Assignment, { student, marks }: Marked, index: number): Promise<void> {
  showDialog(undefined);
  return whileBusy("Opening the answer", "Could not open the answer", () => {
    const [question, given] = [assignment.questions[index], marks[index]];
    const variant = variantOf(question, given.numbers);
    return showWork({ assignment, student, question, variant, mark: given }, given.work ?? untouched(variant.exercise));
  });
}
