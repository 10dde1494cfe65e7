import { X } from "lucide-react";
import { Dialog } from "radix-ui";
import { lazy, type ReactNode, useRef } from "react";
import { showDialog, useWorkspace } from "../../store/workspace";
import { Button } from "../controls/Button";
import { Guard } from "../controls/Guard";
import { Find } from "../find/Find";

const DIALOGS = {
  // Loaded with the page, so that nothing typed straight after Ctrl K is lost.
  find: { title: "Find", Body: Find },
  examples: { title: "Examples", Body: lazy(() => import("./Galleries")) },
  help: { title: "Help", Body: lazy(() => import("./Help")) },
  lessons: { title: "Lessons", Body: lazy(() => import("../learn/LessonList")) },
  exercise: { title: "Make an exercise", Body: lazy(() => import("../learn/ExerciseMaker")) },
  assignments: { title: "Assignments", Body: lazy(() => import("../classroom/AssignmentEditor")) },
  marking: { title: "Mark hand-ins", Body: lazy(() => import("../classroom/MarkingDialog")) },
  figure: { title: "Save a figure", Body: lazy(() => import("../export/FigurePreview")) },
  random: { title: "Random graph", Body: lazy(() => import("../learn/RandomGraphForm")) },
};

export function Dialogs(): ReactNode {
  const dialog = useWorkspace((workspace) => workspace.dialog);
  const opener = useRef<Element>(null);
  if (!dialog) return null;
  const { title, Body } = DIALOGS[dialog];
  return (
    <Dialog.Root open onOpenChange={() => showDialog(undefined)}>
      <Dialog.Portal>
        <Dialog.Overlay className="backdrop" />
        <Dialog.Content
          className={`floating dialog ${dialog}`}
          aria-describedby={undefined}
          onOpenAutoFocus={() => (opener.current = document.activeElement)}
          // Radix returns the focus only to a trigger of its own.
          onCloseAutoFocus={() =>
            document.activeElement === document.body && opener.current instanceof HTMLElement && opener.current.focus()
          }
        >
          <div className="row">
            <Dialog.Title className="grow">{title}</Dialog.Title>
            <Dialog.Close asChild>
              <Button icon={X} label="Close" />
            </Dialog.Close>
          </div>
          <div className="dialog-body">
            <Guard>
              <Body />
            </Guard>
          </div>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
