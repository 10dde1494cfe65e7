import { ExternalLink, GraduationCap, Presentation, School, X } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import type { ReactNode } from "react";
import { currentAnswers, useAnswer } from "../../store/answers";
import { useGame } from "../../store/game";
import { useDocument } from "../../store/document";
import { linkTo, useLink } from "../../store/links";
import { useRules } from "../../store/rules";
import { present, showDialog, useWorkspace } from "../../store/workspace";
import { Button } from "../controls/Button";
import { Menu } from "../controls/Menu";

export function ClassroomButtons(): ReactNode {
  // Making an exercise shows its answer.
  const isSolving = useRules(({ hidden }) => hidden.length > 0);
  return (
    <>
      <Button icon={GraduationCap} data-keeps-word onClick={() => showDialog("lessons")}>
        Learn
      </Button>
      <span className="for-lecturers">
        <Menu icon={School} title="Teach">
          <DropdownMenu.Item disabled={isSolving} onSelect={() => showDialog("exercise")}>
            Make an exercise…
          </DropdownMenu.Item>
          <DropdownMenu.Item disabled={isSolving} onSelect={() => showDialog("assignments")}>
            Assignments…
          </DropdownMenu.Item>
          <DropdownMenu.Item onSelect={() => showDialog("marking")}>Mark hand-ins…</DropdownMenu.Item>
          <DropdownMenu.Item onSelect={() => showDialog("random")}>Random graph…</DropdownMenu.Item>
        </Menu>
        <Button icon={Presentation} label="Present (P)" onClick={() => present(true)} />
      </span>
    </>
  );
}

function SlimBar({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <header className="slim-bar row">
      <h1 className="grow clipped">{useDocument(({ model }) => model.name)}</h1>
      {children}
    </header>
  );
}

export function PresentingBar(): ReactNode {
  return (
    <SlimBar>
      <Button icon={X} onClick={() => present(false)}>
        Stop presenting
      </Button>
    </SlimBar>
  );
}

export function EmbedBar(): ReactNode {
  const model = useDocument((document) => document.model);
  const view = useWorkspace((workspace) => workspace.view);
  const exercise = useLink((link) => link.exercise);
  // The link follows the answers too.
  useAnswer();
  useGame();
  return (
    <SlimBar>
      <a
        className="button"
        href={linkTo({ model, view, exercise, answers: currentAnswers() })}
        target="_blank"
        rel="noreferrer"
      >
        <ExternalLink aria-hidden /> Open in Flowfront
      </a>
    </SlimBar>
  );
}
