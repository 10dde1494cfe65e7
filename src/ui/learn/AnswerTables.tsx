// Where an answer is given: in a form of the goal's own, or in the fields of the graph that may be changed.
import type { ReactNode } from "react";
import type { Elements } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import type { Answer, Cell, Form } from "../../lessons/goal";
import type { Editable } from "../../lessons/rules";
import { useDocument } from "../../store/document";
import { ACTOR_FIELDS, CHANNEL_FIELDS, type FieldSpec } from "../../store/fields";
import { aChannel, anActor } from "../../store/selection";
import { pointingAt } from "../controls/pointing";
import { ModelField } from "../controls/TextField";

function Table({
  columns,
  children,
}: {
  readonly columns: readonly string[];
  readonly children: ReactNode;
}): ReactNode {
  return (
    <table className="answer">
      {columns.some(Boolean) && (
        <thead>
          <tr>
            <th>
              <span className="visually-hidden">Name</span>
            </th>
            {columns.map((title) => (
              <th key={title}>{title}</th>
            ))}
          </tr>
        </thead>
      )}
      <tbody>{children}</tbody>
    </table>
  );
}

interface InputProps {
  readonly cell: Cell;
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly onEnter: () => void;
}

function Input({ cell, label, value, onChange, onEnter }: InputProps): ReactNode {
  if (cell.kind === "tick")
    return (
      <input
        type="checkbox"
        aria-label={label}
        checked={value !== ""}
        onChange={({ target }) => onChange(target.checked ? "yes" : "")}
      />
    );
  if (cell.kind === "text") {
    return (
      <input
        type="text"
        aria-label={label}
        value={value}
        placeholder={cell.placeholder}
        maxLength={2000}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        onChange={({ target }) => onChange(target.value)}
        onKeyDown={({ key }) => key === "Enter" && onEnter()}
      />
    );
  }
  if (cell.options.length === 1) return cell.options[0][1];
  return (
    <select aria-label={label} value={value} onChange={({ target }) => onChange(target.value)}>
      <option value="">Choose…</option>
      {cell.options.map(([option, title]) => (
        <option key={option} value={option}>
          {title}
        </option>
      ))}
    </select>
  );
}

interface AnswerFormProps {
  readonly form: Form;
  readonly answer: Answer;
  readonly onChange: (answer: Answer) => void;
  readonly onEnter: () => void;
}

export function AnswerForm({ form: { columns, rows }, answer, onChange, onEnter }: AnswerFormProps): ReactNode {
  const values = rows.map(({ cells }, row) => cells.map((_, column) => answer.at(row)?.at(column) ?? ""));
  return (
    <Table columns={columns}>
      {rows.map(({ label, cells }, row) => (
        <tr key={label}>
          <th scope="row">{label}</th>
          {cells.map((cell, column) => (
            <td key={columns[column]}>
              <Input
                cell={cell}
                label={columns[column] ? `${columns[column]}: ${label}` : label}
                value={values[row][column]}
                onChange={(value) => onChange(values.with(row, values[row].with(column, value)))}
                onEnter={onEnter}
              />
            </td>
          ))}
        </tr>
      ))}
    </Table>
  );
}

interface FieldTableProps<Item> {
  readonly items: readonly Item[];
  readonly specs: readonly FieldSpec<Item>[];
  readonly elementsOf: (id: string) => Elements;
}

function FieldTable<Item extends { readonly id: string }>({
  items,
  specs,
  elementsOf,
}: FieldTableProps<Item>): ReactNode {
  if (specs.length === 0) return null;
  return (
    <Table columns={specs.map(({ label }) => label)}>
      {items.map((item) => (
        <tr key={item.id} {...pointingAt(elementsOf(item.id))}>
          <th scope="row">{displayName(item.id)}</th>
          {specs.map((spec) => (
            <td key={spec.label}>
              <ModelField spec={spec} item={item} layout="hidden" label={`${spec.label}: ${displayName(item.id)}`} />
            </td>
          ))}
        </tr>
      ))}
    </Table>
  );
}

export function ValueFields({ editable }: { readonly editable: readonly Editable[] }): ReactNode {
  const { actors, channels } = useDocument(({ model }) => model);
  if (editable.includes("structure"))
    return <p className="muted">Make your changes on the canvas or in the Table tab.</p>;
  const isOffered = ({ aspect }: { readonly aspect?: Editable }): boolean =>
    aspect !== undefined && editable.includes(aspect);
  return (
    <>
      <FieldTable items={actors} specs={Object.values(ACTOR_FIELDS).filter(isOffered)} elementsOf={anActor} />
      <FieldTable items={channels} specs={Object.values(CHANNEL_FIELDS).filter(isOffered)} elementsOf={aChannel} />
    </>
  );
}
