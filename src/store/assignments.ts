// The lecturer's own assignments, which the browser keeps apart from the graphs. Every change is saved at once.
import { createStore, del, entries, set } from "idb-keyval";
import { create } from "zustand";
import {
  type Assignment,
  assignmentFrom,
  type Question,
  readAssignmentFile,
  storedAssignment,
} from "../classroom/assignment";
import { jsonText, linkPayloadOf, MOST_FILE_BYTES } from "../classroom/stored";
import { attempt, messageOf, Refusal } from "../core/model/errors";
import { refuseAbove } from "../core/model/limits";
import { currentModel, useDocument } from "./document";
import { saveFile } from "./download";
import { problemOf } from "./drafts";
import { rememberWayBack } from "./lessons";
import { dismiss, notify } from "./notices";
import { withPositions } from "./opening";
import { askToKeepRecords } from "./persistence";
import { newId } from "./records";
import { openAsNew } from "./saving";
import { leaveGame, remembered, showDialog } from "./workspace";

interface Assignments {
  /** By the key of their record. An assignment's id will not do, since two versions of one may be kept. */
  readonly saved: ReadonlyMap<string, Assignment>;
  readonly isLoaded: boolean;
  readonly chosen?: string;
  /** The id of the question that the editor shows. */
  readonly question?: string;
  readonly problem?: string;
}

export const useAssignments = create<Assignments>(() => ({ saved: new Map(), isLoaded: false }));

const database = createStore("flowfront-assignments", "assignments");

const report = (error: unknown): void =>
  useAssignments.setState({
    problem: `This browser is not saving your assignments. ${problemOf(error)} Download them to keep them.`,
  });

export const chosenIn = ({ saved, chosen = "" }: Assignments): Assignment | undefined => saved.get(chosen);

export function choose(chosen: string | undefined): void {
  remembered("localStorage", "assignment", chosen);
  useAssignments.setState({ chosen, question: undefined });
}

/** Reads them anew, since another tab may have changed them. A record that cannot be read is left as it is. */
export async function loadAssignments(): Promise<void> {
  const records = await entries<string, unknown>(database).catch(report);
  const saved = new Map(useAssignments.getState().saved);
  for (const [key, stored] of records ?? []) {
    const assignment = attempt(() => assignmentFrom(stored));
    if (assignment instanceof Refusal)
      useAssignments.setState({ problem: `A saved assignment cannot be opened. ${assignment.message}` });
    // An unchanged one keeps its identity, and with that its marks.
    else if (!isSame(assignment, saved.get(key))) saved.set(key, assignment);
  }
  const wanted = useAssignments.getState().chosen ?? remembered("localStorage", "assignment") ?? "";
  useAssignments.setState({ saved, isLoaded: true, chosen: saved.has(wanted) ? wanted : [...saved.keys()].at(0) });
}

function isSame(one: Assignment, other: Assignment | undefined): boolean {
  const textOf = (assignment: Assignment): string =>
    JSON.stringify(storedAssignment(assignmentFrom(storedAssignment(assignment))));
  return other !== undefined && textOf(one) === textOf(other);
}

function keep(key: string, assignment: Assignment): void {
  useAssignments.setState(({ saved }) => ({ saved: new Map(saved).set(key, assignment), problem: undefined }));
  set(key, storedAssignment(assignment), database).catch(report);
}

function add(assignment: Assignment): void {
  const key = newId();
  keep(key, assignment);
  choose(key);
  void askToKeepRecords();
}

export const newAssignment = (): void =>
  add({ id: newId(), title: "Untitled assignment", text: "", identity: "name", feedback: true, questions: [] });

/** With an id of its own, the copy draws other numbers and takes none of the original's hand-ins. */
export const duplicateAssignment = (assignment: Assignment): void =>
  add({ ...assignment, id: newId(), title: `${assignment.title.slice(0, 150)} (copy)` });

export function changeAssignment(fields: Partial<Assignment>, key = useAssignments.getState().chosen ?? ""): void {
  const assignment = useAssignments.getState().saved.get(key);
  if (assignment) keep(key, { ...assignment, ...fields });
}

export function changeQuestion(
  id: string,
  fields: Partial<Question>,
  key = useAssignments.getState().chosen ?? "",
): void {
  const questions = useAssignments.getState().saved.get(key)?.questions;
  changeAssignment(
    { questions: questions?.map((question) => (question.id === id ? { ...question, ...fields } : question)) },
    key,
  );
}

export function addQuestion({ questions }: Assignment): void {
  const question: Question = {
    id: newId(),
    points: 1,
    text: "",
    goal: "period",
    limits: {},
    hidden: [],
    graph: currentModel(),
  };
  changeAssignment({ questions: [...questions, question] });
  useAssignments.setState({ question: question.id });
}

export function deleteAssignment(): void {
  const { saved, chosen = "" } = useAssignments.getState();
  const rest = new Map([...saved].filter(([key]) => key !== chosen));
  useAssignments.setState({ saved: rest });
  choose([...rest.keys()].at(0));
  del(chosen, database).catch(report);
}

/** It never replaces a saved one, so a file from a student cannot change what is marked against. */
export async function importAssignment(file: File): Promise<void> {
  await loadAssignments();
  try {
    refuseAbove(MOST_FILE_BYTES, file.size, "The assignment's size in bytes");
    const read = readAssignmentFile(new Uint8Array(await file.arrayBuffer()));
    const questions = await Promise.all(
      read.questions.map(async (question) => ({ ...question, graph: await withPositions(question.graph) })),
    );
    const assignment = { ...read, questions };
    const [twin] = [...useAssignments.getState().saved].find(([, saved]) => isSame(assignment, saved)) ?? [];
    if (twin === undefined) add(assignment);
    else choose(twin);
  } catch (error) {
    useAssignments.setState({ problem: `Could not open ${file.name}. ${messageOf(error)}` });
  }
}

export const saveJson = (name: string, stored: object): void =>
  saveFile(`${name}.json`, new Blob([jsonText(stored)], { type: "application/json" }));

export function tryAssignment(assignment: Assignment): void {
  const { model, exercise } = linkPayloadOf(assignment.title, storedAssignment(assignment));
  showDialog(undefined);
  rememberWayBack();
  openAsNew(model, true, { exercise });
}

const EDITING = "You are editing a question's graph";
let stopFollowing: (() => void) | undefined;

/** Once the dialog is back, its changes to the graph must not be overwritten from the canvas. */
export function stopEditingGraph(): void {
  stopFollowing?.();
  dismiss(({ title }) => title === EDITING);
}

/** Opens the question's graph on the canvas. The question follows every edit, until another document opens. */
export function editGraph({ id, graph }: Question): void {
  const key = useAssignments.getState().chosen;
  stopEditingGraph();
  showDialog(undefined);
  openAsNew(graph, true);
  leaveGame();
  const opened = useDocument.getState().id;
  stopFollowing = useDocument.subscribe((document) =>
    document.id === opened ? changeQuestion(id, { graph: document.model }, key) : stopEditingGraph(),
  );
  const action = { label: "Back to the assignment", run: () => showDialog("assignments") };
  notify("info", EDITING, ["The question follows every change."], action);
}
