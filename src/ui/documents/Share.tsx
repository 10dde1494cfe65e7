import { Link2 } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { messageOf } from "../../core/model/errors";
import { currentAnswers } from "../../store/answers";
import { useDocument } from "../../store/document";
import { embedCode, isOnLoopback, linkTo, SAFE_LENGTH, useLink } from "../../store/links";
import { useWorkspace } from "../../store/workspace";
import { CopyField } from "../controls/CopyField";
import { Flyout } from "../controls/Flyout";

/** Firefox takes no longer address than this, and Chrome only twice as long. */
const LONGEST = 1_000_000;

function Links(): ReactNode {
  const model = useDocument((document) => document.model);
  const view = useWorkspace((workspace) => workspace.view);
  const exercise = useLink((link) => link.exercise);
  const { link, code, problem } = useMemo(() => {
    try {
      const made = linkTo({ model, view, exercise, answers: currentAnswers() });
      if (made.length > LONGEST) return { problem: "This graph is too large for a link." };
      return { link: made, code: embedCode({ model, view, exercise }) };
    } catch (error) {
      return { problem: messageOf(error) };
    }
  }, [model, view, exercise]);
  if (!link) return <p>{problem} Export it, and send the file.</p>;

  return (
    <>
      <CopyField
        label="Link"
        hint={`It holds the ${exercise === undefined ? "graph" : "exercise, your answers, the graph"} and this view, and opens as a copy. Nothing is uploaded.`}
        text={link}
        look="primary"
      />
      {link.length > SAFE_LENGTH && (
        <p className="failing">
          It has {link.length.toLocaleString("en")} characters, and some mail and chat programs cut such links short.
        </p>
      )}
      {isOnLoopback() && <p className="muted">This page runs on your own computer, so the link opens only there.</p>}
      <CopyField
        label="Embed code"
        hint="Puts the live graph in a slide or a course page."
        text={code}
        look="outlined"
      />
    </>
  );
}

export function Share(): ReactNode {
  return (
    <Flyout icon={Link2} title="Share">
      <Links />
    </Flyout>
  );
}
