import "./classroom.css";
import { Download, Inbox } from "lucide-react";
import { type DragEvent, type ReactNode, useEffect, useMemo, useState } from "react";
import { type Assignment, totalOf } from "../../classroom/assignment";
import { gradeBook, notesOn, withDuplicatesFlagged } from "../../classroom/grade-book";
import { variantOf } from "../../classroom/variant";
import { isHidden } from "../../core/formats/project/project";
import { toCsv } from "../../core/formats/table/csv";
import { attempt, Refusal } from "../../core/model/errors";
import { counted } from "../../core/text/counts";
import { chosenIn, useAssignments } from "../../store/assignments";
import { saveFile } from "../../store/download";
import { addHandIns, clearHandIns, markAgainst, useMarking } from "../../store/marking";
import { picked, projectFilesIn } from "../../store/picked-files";
import { Button } from "../controls/Button";
import { AssignmentChoice } from "./AssignmentChoice";
import { FileButton } from "./FileButton";
import { MarkTable, Mistakes } from "./MarkTable";

const { compare } = new Intl.Collator(undefined, { numeric: true });

function Results({ assignment }: { readonly assignment: Assignment }): ReactNode {
  const { received, marked, against } = useMarking();
  useEffect(() => markAgainst(assignment), [assignment, received]);
  const rows = useMemo(() => {
    const done = against === assignment ? received.flatMap((one) => marked.get(one) ?? []) : [];
    return withDuplicatesFlagged(done).toSorted((one, other) => compare(one.student, other.student));
  }, [assignment, against, received, marked]);
  const isDone = rows.length === received.length;
  const noted = rows.filter((row) => notesOn(row) !== "").length;
  // Without the byte-order mark, Excel garbles accented names.
  const download = (): void =>
    saveFile(
      `${assignment.title} - marks.csv`,
      new Blob(["\ufeff", toCsv(gradeBook(assignment, rows))], { type: "text/csv" }),
    );
  return (
    <>
      <div className="row wrapping">
        {!isDone && <span className="spinner" />}
        <output className="grow" data-testid="marked">
          {isDone
            ? `${counted(rows.length, "hand-in")}${noted > 0 ? `, ${noted} with a note` : ""}. Click a mark to see the work.`
            : `Marked ${rows.length} of ${received.length}…`}
        </output>
        <Button onClick={clearHandIns}>Clear</Button>
        <Button icon={Download} look="primary" disabled={!isDone} onClick={download}>
          Download CSV
        </Button>
      </div>
      <MarkTable assignment={assignment} rows={rows} outOf={totalOf(assignment.questions)} />
      <Mistakes assignment={assignment} rows={rows} />
    </>
  );
}

function whyUnusable(assignment: Assignment | undefined): string | undefined {
  if (!assignment) return "Open your own copy of the assignment, to mark against.";
  const faults = assignment.questions.map((question) => attempt(() => variantOf(question, {})));
  const fault = faults.find((one) => one instanceof Refusal);
  return fault && `Question ${faults.indexOf(fault) + 1} of your copy is unfinished. ${fault.message}`;
}

export default function MarkingDialog(): ReactNode {
  const assignment = useAssignments(chosenIn);
  const { received, isReading, problem } = useMarking();
  const [links, setLinks] = useState("");
  const [isOver, setOver] = useState(false);
  const obstacle = useMemo(() => whyUnusable(assignment), [assignment]);
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    // The page behind would open the files as a graph.
    event.stopPropagation();
    setOver(event.type === "dragover");
    if (event.type !== "drop") return;
    const entries = [...event.dataTransfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
    const hasFolder = entries.some(({ isDirectory }) => isDirectory);
    void addHandIns(hasFolder ? projectFilesIn(entries, (name) => !isHidden(name)) : picked(event.dataTransfer.files));
  };
  const addLinks = (): void => {
    void addHandIns(picked([new File([links], "pasted text")]));
    setLinks("");
  };
  return (
    <div className="stack classroom" onDragOver={onDrag} onDragLeave={onDrag} onDrop={onDrag}>
      <AssignmentChoice label="Mark against" />
      <div className={`drop-zone row wrapping ${isOver ? "over" : ""} ${received.length === 0 ? "roomy" : ""}`}>
        <FileButton icon={Inbox} look="outlined" takesMany onChosen={(files) => void addHandIns(picked(files))}>
          Add hand-ins…
        </FileButton>
        <span className="muted">or drop files, a folder or a zip here</span>
        {isReading && <span className="spinner" />}
        <textarea
          className="grow"
          rows={1}
          aria-label="Hand-in links"
          placeholder="or paste a list of links"
          value={links}
          onChange={({ target }) => setLinks(target.value)}
        />
        <Button look="outlined" disabled={links.trim() === ""} onClick={addLinks}>
          Add the links
        </Button>
      </div>
      {problem && (
        <p className="cause problem" role="alert">
          {problem}
        </p>
      )}
      {received.length === 0 && (
        <p className="muted">
          Up to 2,000 hand-ins of 5 MB each, and 50 MB for a zip. They are marked in this browser, and nothing is
          uploaded or stored.
        </p>
      )}
      {received.length > 0 &&
        (assignment && !obstacle ? (
          <Results assignment={assignment} />
        ) : (
          <p className="cause problem" role="alert">
            {obstacle}
          </p>
        ))}
    </div>
  );
}
