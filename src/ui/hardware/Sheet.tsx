// One of the hardware tables, with a field in every cell.
import { Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { type Column, cellText, type Reader, type Row, type Table, withCell, withRows } from "./tables/table";
import { messageOf } from "../../core/model/errors";
import { type Model, NOTHING } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { tryEdit } from "../../store/commands";
import { edit } from "../../store/document";
import { notify } from "../../store/notices";
import { useSelection } from "../../store/selection";
import { Button } from "../controls/Button";
import { usePage } from "../controls/Pager";
import { pointingAt } from "../controls/pointing";
import { TextField } from "../controls/TextField";

interface CellProps {
  readonly model: Model;
  readonly column: Column;
  readonly row: Row;
  readonly label: string;
  /** Returns what is wrong with the text, if it was not accepted. */
  readonly onCommit: (text: string) => string | undefined;
}

function Cell({ model, column, row, label, onCommit }: CellProps): ReactNode {
  const { key, kind, blank, hint, options } = column;
  const value = cellText(row[key]);
  // Fifty rows that each list a thousand actors would be slow to draw.
  const [isOpen, setOpen] = useState(false);
  const pick = (text: string): void => {
    const problem = onCommit(text);
    if (problem !== undefined) notify("error", "That change was not made", [problem]);
  };
  if (kind === "label") return <span>{displayName(value)}</span>;
  if (kind === "flag")
    return (
      <input
        type="checkbox"
        aria-label={label}
        checked={row[key] === true}
        onChange={(event) => pick(String(event.target.checked))}
      />
    );
  if (!options) return <TextField layout="hidden" placeholder={blank} {...{ label, hint, value, onCommit }} />;
  const choices = new Set([
    ...(blank === undefined ? [] : [""]),
    ...(isOpen || model.actors.length <= 50 ? options(model, row) : []),
    value,
  ]);
  return (
    <select
      aria-label={label}
      title={hint}
      value={value}
      data-blank={value === ""}
      onFocus={() => setOpen(true)}
      onPointerEnter={() => setOpen(true)}
      onChange={(event) => pick(event.target.value)}
    >
      {[...choices].map((choice) => (
        <option key={choice} value={choice}>
          {choice === "" ? blank : displayName(choice)}
        </option>
      ))}
    </select>
  );
}

interface SheetProps {
  readonly model: Model;
  readonly table: Table;
  readonly rows: readonly Row[];
  /** The fields that this analysis does not read are greyed out. */
  readonly reader?: Reader;
  /** The row to turn to. */
  readonly focus: number;
}

export function Sheet({ model, table, rows, reader, focus }: SheetProps): ReactNode {
  const { shown, first, pager } = usePage(rows, focus);
  const selected = useSelection((selection) => selection.selected);
  const classOf = ({ readBy = table.readBy }: Column): string | undefined =>
    reader && !readBy.includes(reader) ? "unread" : undefined;
  const commit = (index: number, column: Column, text: string): string | undefined => {
    try {
      edit(`Edit ${table.noun}`, (now) =>
        withRows(now, table, (all) => all.with(index, withCell(all[index], column, text))),
      );
      return undefined;
    } catch (error) {
      return messageOf(error);
    }
  };
  return (
    <>
      <div className="view-main">
        <div className="scrolling">
          <table
            className="hardware-sheet"
            aria-label={table.title}
            style={{ minWidth: 96 * table.columns.length, maxWidth: 220 * table.columns.length }}
          >
            <thead>
              <tr>
                {table.columns.map((column) => (
                  <th
                    key={column.key}
                    className={classOf(column)}
                    data-kind={column.kind}
                    title={classOf(column) ? "This analysis does not read it" : column.hint}
                  >
                    {column.title}
                  </th>
                ))}
                {table.fresh && (
                  <th className="actions">
                    <span className="visually-hidden">Delete</span>
                  </th>
                )}
              </tr>
            </thead>
            <tbody>
              {shown.map((row, place) => {
                const index = first + place;
                const name = table.repeatsIds || row.id === undefined ? `${table.noun} ${index + 1}` : cellText(row.id);
                const subject = table.subjectOf?.(row) ?? NOTHING;
                const isChosen =
                  subject.actors.some((id) => selected.actors.includes(id)) ||
                  subject.channels.some((id) => selected.channels.includes(id));
                const remove = (): void =>
                  tryEdit(`Delete ${table.noun}`, (now) => withRows(now, table, (all) => all.toSpliced(index, 1)));
                return (
                  <tr key={index} className={isChosen ? "chosen" : undefined} {...pointingAt(subject)}>
                    {table.columns.map((column) => (
                      <td key={column.key} className={classOf(column)}>
                        <Cell
                          {...{ model, column, row }}
                          label={`${column.title} of ${name}`}
                          onCommit={(text) => commit(index, column, text)}
                        />
                      </td>
                    ))}
                    {table.fresh && (
                      <td>
                        <Button icon={Trash2} label={`Delete ${name}`} onClick={remove} />
                      </td>
                    )}
                  </tr>
                );
              })}
            </tbody>
          </table>
        </div>
      </div>
      {pager}
    </>
  );
}
