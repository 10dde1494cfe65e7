import "./table.css";
import { Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { seriesColour } from "../../core/figures/shapes";
import { removeElements } from "../../core/model/edits";
import { type Channel, type Elements, historyOf, lookUp, type Model, paceOf } from "../../core/model/model";
import { overlapTest } from "../../core/model/overlap";
import { unitsOf } from "../../core/model/units";
import { allowOverlap, createActor, createChannel } from "../../store/commands";
import { edit, useDocument, useSubject } from "../../store/document";
import { ACTOR_FIELDS, CHANNEL_FIELDS, type FieldSpec } from "../../store/fields";
import { useIsHidden } from "../../store/rules";
import { aChannel, anActor, select, useSelection } from "../../store/selection";
import { viewSettings } from "../../store/view-settings";
import { Button } from "../controls/Button";
import { usePage } from "../controls/Pager";
import { pointingAt } from "../controls/pointing";
import { ModelField } from "../controls/TextField";
import { useThroughput } from "../controls/use-analysis";

/** What is typed in each table's Find field. */
const filters = viewSettings("table", () => ({ actors: "", channels: "" }));

interface Column<Item> {
  readonly title: string;
  readonly unitIn?: FieldSpec<Item>["unitIn"];
  readonly cell: (item: Item, index: number) => ReactNode;
}

interface ListProps<Item> {
  readonly list: keyof Elements;
  readonly title: string;
  readonly items: readonly Item[];
  readonly columns: readonly Column<Item>[];
  readonly add: ReactNode;
}

/** As in a spreadsheet. In the last row the text is selected, so that more typing replaces it. */
function moveDown(input: HTMLInputElement): void {
  const cell = input.closest("td");
  const below = cell?.parentElement?.nextElementSibling?.children[cell.cellIndex].querySelector("input");
  if (below) below.focus();
  else input.select();
}

function fieldColumn<Item extends { id: string }>(spec: FieldSpec<Item>): Column<Item> {
  return {
    title: spec.label,
    unitIn: spec.unitIn,
    cell: (item) => (
      <ModelField spec={spec} item={item} layout="hidden" label={`${spec.label} of ${item.id}`} onEnter={moveDown} />
    ),
  };
}

function List<Item extends { id: string }>({ list, title, items, columns, add }: ListProps<Item>): ReactNode {
  const selected = useSelection((selection) => selection.selected[list]);
  const hovered = useSelection((selection) => selection.hovered[list]);
  const units = unitsOf(useSubject());
  const headingOf = (column: Column<Item>): string => {
    const unit = column.unitIn?.(units);
    return unit ? `${column.title} (${unit})` : column.title;
  };
  const filter = filters.use()[list];
  const rows = items
    .map((item, index) => ({ item, index }))
    .filter(({ item }) => item.id.toLowerCase().includes(filter.toLowerCase()));
  const { shown, pager } = usePage(
    rows,
    selected.length === 1 ? rows.findIndex(({ item }) => item.id === selected[0]) : -1,
  );
  return (
    <section className={`list ${list}`} aria-label={title}>
      <div className="view-toolbar">
        <h2 className="grow">{title}</h2>
        {(items.length > 12 || filter) && (
          <input
            type="text"
            aria-label={`Find ${list}`}
            placeholder="Find"
            size={8}
            value={filter}
            onChange={(event) => filters.change({ [list]: event.target.value })}
          />
        )}
        {add}
      </div>
      <div className="view-main">
        <div className="scrolling">
          <table>
            <thead>
              <tr>
                {columns.map((column) => (
                  <th key={column.title}>{headingOf(column)}</th>
                ))}
                <th className="actions">
                  <span className="visually-hidden">Delete</span>
                </th>
              </tr>
            </thead>
            <tbody>
              {shown.map(({ item, index }) => {
                const own = (list === "actors" ? anActor : aChannel)(item.id);
                const classes = `${selected.includes(item.id) ? "chosen" : ""} ${hovered.includes(item.id) ? "pointed" : ""}`;
                return (
                  // Keyed by place, so that a rename keeps the focus.
                  <tr key={index} className={classes} onFocus={() => select(own)} {...pointingAt(own)}>
                    {columns.map((column) => (
                      <td key={column.title}>{column.cell(item, index)}</td>
                    ))}
                    <td>
                      <Button
                        icon={Trash2}
                        label={`Delete ${item.id}`}
                        onClick={() => edit("Delete", (model) => removeElements(model, own))}
                      />
                    </td>
                  </tr>
                );
              })}
            </tbody>
          </table>
          {pager}
        </div>
      </div>
    </section>
  );
}

const CHANNEL_COLUMNS = (["id", "from", "to", "produce", "consume", "tokens", "capacity", "tokenSize"] as const).map(
  (field) => fieldColumn<Channel>(CHANNEL_FIELDS[field]),
);

/** Joins the last two actors. Its ends are then typed in its row. */
function addChannelRow({ actors }: Model): void {
  createChannel(actors[Math.max(0, actors.length - 2)].id, actors[actors.length - 1].id);
}

export default function TableView(): ReactNode {
  const model = useDocument((document) => document.model);
  const { result } = useThroughput();
  const firings = useIsHidden("repetition") || result?.status === "inconsistent" ? undefined : result?.repetition;
  const hasPaces = model.actors.some((actor) => paceOf(model, actor) !== undefined);
  const hasHistory = model.channels.some((channel) => historyOf(model, channel) > 0);
  const mayOverlap = overlapTest(model);
  const name = fieldColumn(ACTOR_FIELDS.id);
  const actorColumns: Column<Model["actors"][number]>[] = [
    {
      title: name.title,
      cell: (actor, index) => (
        <div className="named">
          <span className="swatch" style={{ background: seriesColour(index) }} />
          {name.cell(actor, index)}
        </div>
      ),
    },
    fieldColumn(ACTOR_FIELDS.time),
    ...(hasPaces ? [fieldColumn(ACTOR_FIELDS.pace)] : []),
    {
      title: "Overlaps",
      cell: (actor) => (
        <input
          type="checkbox"
          aria-label={`${actor.id} may overlap its own firings`}
          checked={mayOverlap(actor)}
          onChange={(event) => allowOverlap([actor.id], event.target.checked)}
        />
      ),
    },
    { title: "Firings", cell: ({ id }) => <span className="muted">{lookUp(firings, id) ?? "–"}</span> },
  ];
  return (
    <div className="tables">
      <List
        list="actors"
        title="Actors"
        items={model.actors}
        columns={actorColumns}
        add={
          <Button icon={Plus} look="outlined" onClick={() => createActor()}>
            Add actor
          </Button>
        }
      />
      <List
        list="channels"
        title="Channels"
        items={model.channels}
        columns={hasHistory ? [...CHANNEL_COLUMNS, fieldColumn<Channel>(CHANNEL_FIELDS.history)] : CHANNEL_COLUMNS}
        add={
          <Button icon={Plus} look="outlined" disabled={model.actors.length === 0} onClick={() => addChannelRow(model)}>
            Add channel
          </Button>
        }
      />
    </div>
  );
}
