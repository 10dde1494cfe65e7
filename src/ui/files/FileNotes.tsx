// Under the period: how the file was read, so that nobody trusts a number without knowing what it rests on.
import "./file-notes.css";
import { ChevronDown, ChevronRight } from "lucide-react";
import { type ReactNode, useState } from "react";
import { UNTIMED } from "../../core/formats/source";
import { useDocument, useSubject } from "../../store/document";
import { useFileNotes } from "../../store/file-notes";

/** The readers put first what bears most on the numbers. */
const SHOWN_FOLDED = 2;

export function FileNotes(): ReactNode {
  const id = useDocument((document) => document.id);
  const file = useFileNotes(({ files }) => files.find(({ documentId }) => documentId === id));
  const hasUnitTimes = useSubject(({ actors }) => actors.every(({ time }) => time === 0 || time === 1));
  const [isOpen, setOpen] = useState(false);
  if (!file) return null;
  const { fileName, notes, choice } = file;
  const lacksTimes = hasUnitTimes && notes.some((note) => note.startsWith(UNTIMED));
  const shown = isOpen
    ? notes
    : notes.filter((note) => !(lacksTimes && note.startsWith(UNTIMED))).slice(0, SHOWN_FOLDED);
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  return (
    <section className="panel-section stack file-notes" aria-label="Notes on the file">
      {lacksTimes && <p className="file-warning">The file lacks execution times, so each firing counts as 1.</p>}
      {choice && choice.names.length > 1 && (
        <label className="field inline">
          <span>Scenario</span>
          <select value={choice.opened} onChange={({ target }) => void choice.open(target.value)}>
            {choice.names.map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </select>
        </label>
      )}
      <h2>
        <button type="button" className="row" aria-expanded={isOpen} title={fileName} onClick={() => setOpen(!isOpen)}>
          <span>
            {notes.length === 1 ? "A note" : `${notes.length} notes`} on {fileName}
          </span>
          <Chevron size={14} aria-hidden />
        </button>
      </h2>
      {shown.length > 0 && (
        <ul className={isOpen ? "" : "folded"} aria-live="polite">
          {shown.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      )}
    </section>
  );
}
