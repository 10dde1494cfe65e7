// Everything that Find can lead to, as the open document and exercise allow it.
import { WRITERS } from "../../core/formats/writers";
import { textNotesOf } from "../../core/model/canvas-edits";
import { NOTHING } from "../../core/model/model";
import { clipped, displayName } from "../../core/model/names";
import { subsystemsOf } from "../../core/model/subsystems";
import { currentModel, history } from "../../store/document";
import { useLink } from "../../store/links";
import { openBlank, openExample } from "../../store/opening";
import { useRules } from "../../store/rules";
import { aChannel, anActor, reveal, select, selectNote } from "../../store/selection";
import { closeDock, present, showDialog, showView, toggleTheme, useWorkspace } from "../../store/workspace";
import { type Action, canvasActions } from "../canvas/actions";
import { chooseFile, download } from "../shell/files";
import { tabsWithout } from "../shell/tabs";
import type { Findable } from "./ranking";

export interface Entry extends Findable {
  readonly kind: "Actor" | "Subsystem" | "View" | "Command" | "Channel" | "Note" | "Example";
  readonly detail?: string;
  readonly keys?: string;
  readonly run: () => void;
}

function pageActions(): Action[] {
  const { theme, isDockClosed } = useWorkspace.getState();
  const { pastStates, futureStates, undo, redo } = history.getState();
  const isWholePage = !useLink.getState().embed;
  // Making an exercise shows its answer.
  const mayTeach = isWholePage && useRules.getState().hidden.length === 0;
  const actions: (Action | false)[] = [
    { title: isDockClosed ? "Raise the tabs" : "Lower the tabs", keys: "Ctrl J", run: () => closeDock(!isDockClosed) },
    pastStates.length > 0 && { title: "Undo", keys: "Ctrl Z", run: () => undo() },
    futureStates.length > 0 && { title: "Redo", keys: "Ctrl Shift Z", run: () => redo() },
    isWholePage && { title: "New graph", run: openBlank },
    isWholePage && { title: "Open a file", keys: "Ctrl O", run: chooseFile },
    { title: "Export as JSON", keys: "Ctrl S", run: () => download(WRITERS.json) },
    isWholePage && { title: "Learn: the lessons", run: () => showDialog("lessons") },
    mayTeach && { title: "Make an exercise", run: () => showDialog("exercise") },
    isWholePage && { title: "Random graph", run: () => showDialog("random") },
    isWholePage && { title: "Present", keys: "P", run: () => present(true) },
    { title: theme === "dark" ? "Light theme" : "Dark theme", run: toggleTheme },
    { title: "Help: the manual, the tutorial and shortcuts", keys: "?", run: () => showDialog("help") },
  ];
  return actions.filter((action) => action !== false);
}

/** In the order in which equally good matches are offered. */
export function findableEntries(): Entry[] {
  const model = currentModel();
  const subsystems = subsystemsOf(model);
  const homes = new Map(subsystems.flatMap(({ id, actors }) => actors.map((actor) => [actor, `in ${id}`])));
  const commands = [...canvasActions().flat(), ...pageActions()].flatMap((action) => action.choices ?? action);
  return [
    ...model.actors.map(
      ({ id, type }): Entry => ({
        kind: "Actor",
        title: id,
        keywords: type,
        detail: homes.get(id),
        run: () => select(anActor(id)),
      }),
    ),
    ...subsystems.map(
      ({ id, allActors: actors }): Entry => ({
        kind: "Subsystem",
        title: id,
        run: () => {
          select({ ...NOTHING, actors });
          reveal({ ...NOTHING, actors });
        },
      }),
    ),
    ...tabsWithout(useRules.getState().hidden).flatMap(({ title: tab, views }) =>
      views.map(
        ({ name, title, question }): Entry => ({
          kind: "View",
          title: title === tab ? title : `${tab}: ${title}`,
          keywords: `${name} ${question ?? ""}`,
          detail: question,
          run: () => showView(name),
        }),
      ),
    ),
    ...commands.flatMap(({ title, keys, run }): Entry | [] => (run ? { kind: "Command", title, keys, run } : [])),
    ...model.channels.map(({ id, from, to }): Entry => {
      const ends = `${from}->${to}`;
      return {
        kind: "Channel",
        title: displayName(id),
        keywords: ends,
        detail: id.startsWith(ends) ? undefined : `from ${from} to ${to}`,
        run: () => select(aChannel(id)),
      };
    }),
    ...textNotesOf(model).map(
      ({ text }, index): Entry => ({
        kind: "Note",
        title: clipped(text),
        keywords: `note ${text}`,
        run: () => {
          selectNote(index);
          useWorkspace.setState({ fitRequest: { note: index } });
        },
      }),
    ),
  ];
}

export async function exampleEntries(): Promise<Entry[]> {
  if (useLink.getState().embed) return [];
  const { EXAMPLES } = await import("../../examples/examples");
  return EXAMPLES.map((example) => ({
    kind: "Example",
    title: example.model.name,
    keywords: `example ${example.summary}`,
    detail: example.summary,
    run: () => openExample(example),
  }));
}
