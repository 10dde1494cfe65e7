import { ClipboardPaste, Cpu, Plus } from "lucide-react";
import Papa from "papaparse";
import { DropdownMenu } from "radix-ui";
import { type ClipboardEvent, type ReactNode, useMemo, useState } from "react";
import { hasBuilt, withoutBuilt } from "../../core/analyses/hardware/apply";
import { GRAPH_TABLES } from "./tables/graph-tables";
import { PLATFORM_TABLES } from "./tables/platform-tables";
import { PRESETS } from "../../examples/platform-presets";
import { type Reader, type Row, type Table, withPasted, withRows } from "./tables/table";
import { hardwareProblem } from "../../core/analyses/hardware/validate";
import { messageOf, Refusal } from "../../core/model/errors";
import type { Model } from "../../core/model/model";
import { tryEdit } from "../../store/commands";
import { edit, useSubject } from "../../store/document";
import { notify } from "../../store/notices";
import { useSelection } from "../../store/selection";
import { viewSettings } from "../../store/view-settings";
import { Button } from "../controls/Button";
import { Flyout } from "../controls/Flyout";
import { Menu } from "../controls/Menu";
import { Placeholder, View } from "../controls/View";
import { loadPreset } from "./controls";
import { Sheet } from "./Sheet";

interface PlatformSettings {
  /** The title of the open table. */
  readonly title: string;
  /** The fields that this analysis does not read are greyed out. */
  readonly reader?: Reader;
}

const settings = viewSettings<PlatformSettings>("platform", () => ({ title: "Implementations" }));

const TABLES = [...PLATFORM_TABLES, ...GRAPH_TABLES];
const READERS: readonly (readonly [Reader, string])[] = [
  ["match", "Choose and retime"],
  ["pipeline", "Pipelined units"],
  ["synthesize", "What to buy"],
];

/** Nothing if the table's section has the wrong shape. */
function rowsOf(table: Table, model: Model): readonly Row[] | undefined {
  try {
    return table.read(model);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** Returns what is wrong with the text, if it was not accepted. */
function pasteInto(table: Table, text: string): string | undefined {
  const { data, errors } = Papa.parse<string[]>(text, {
    delimiter: text.includes("\t") ? "\t" : "",
    skipEmptyLines: "greedy",
  });
  const error = errors.find(({ type }) => type === "Quotes");
  if (error) return `Line ${(error.row ?? 0) + 1}: ${error.message}.`;
  try {
    edit(`Paste ${table.title.toLowerCase()}`, (model) => withPasted(model, table, data));
    return undefined;
  } catch (failure) {
    return messageOf(failure);
  }
}

function PasteForm({ table }: { readonly table: Table }): ReactNode {
  const [{ text, problem }, setState] = useState<{ text: string; problem?: string }>({ text: "" });
  const submit = (): void => {
    const found = pasteInto(table, text);
    setState({ text: found === undefined ? "" : text, problem: found });
  };
  return (
    <>
      <p className="muted">
        Paste rows from a spreadsheet, with a line of column titles or in this order:{" "}
        {table.columns.map(({ title }) => title).join(", ")}.
      </p>
      <textarea
        aria-label="Rows to paste"
        rows={6}
        wrap="off"
        spellCheck={false}
        value={text}
        onChange={(event) => setState({ text: event.target.value })}
      />
      {problem && (
        <p className="field-error" role="alert">
          {problem}
        </p>
      )}
      <Button look="primary" disabled={text.trim() === ""} onClick={submit}>
        Take these rows
      </Button>
    </>
  );
}

export default function PlatformView(): ReactNode {
  const model = useSubject();
  const { title, reader } = settings.use();
  const [focus, setFocus] = useState(-1);
  const contents = useMemo(() => TABLES.map((table) => ({ table, rows: rowsOf(table, model) })), [model]);
  const problem = useMemo(() => hardwareProblem(model), [model]);
  const { table, rows } = contents.find((content) => content.table.title === title) ?? contents[0];
  const { fresh } = table;

  const add = (): void => {
    const { selected } = useSelection.getState();
    if (fresh)
      tryEdit(`Add ${table.noun}`, (now) => withRows(now, table, (all) => [...all, fresh(now, selected, all)]));
    setFocus(rows?.length ?? -1);
  };
  // Several cells are rows for the table, wherever in it they are pasted.
  const onPaste = (event: ClipboardEvent): void => {
    const text = event.clipboardData.getData("text/plain");
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    event.stopPropagation();
    const found = pasteInto(table, text);
    if (found !== undefined) notify("error", "Could not paste those rows", [found]);
  };
  const toolbar = (
    <>
      <span className={`grow clipped ${problem ? "wrong" : "muted"}`} title={problem ?? table.hint}>
        {problem ?? (rows?.length ? table.hint : "")}
      </span>
      <select
        aria-label="Grey out what an analysis does not read"
        value={reader ?? ""}
        onChange={(event) => settings.change({ reader: READERS.find(([name]) => name === event.target.value)?.[0] })}
      >
        <option value="">All fields</option>
        {READERS.map(([name, view]) => (
          <option key={name} value={name}>
            For “{view}”
          </option>
        ))}
      </select>
      <Menu icon={Cpu} title="Presets">
        {Object.values(PRESETS).map((preset) => (
          <DropdownMenu.Item key={preset.title} title={preset.summary} onSelect={() => loadPreset(preset)}>
            {preset.title}
          </DropdownMenu.Item>
        ))}
        {hasBuilt(model) && (
          <DropdownMenu.Item onSelect={() => tryEdit("Forget the design", withoutBuilt)}>
            Forget the applied design
          </DropdownMenu.Item>
        )}
      </Menu>
      <Flyout icon={ClipboardPaste} title="Paste">
        <PasteForm key={title} table={table} />
      </Flyout>
      {fresh && (
        <Button icon={Plus} look="outlined" disabled={!rows} onClick={add}>
          Add {table.noun}
        </Button>
      )}
    </>
  );
  return (
    <div className="hardware-editor">
      <nav className="hardware-tables" aria-label="Tables">
        {contents.map(({ table: other, rows: own }) => (
          <button
            key={other.title}
            type="button"
            aria-pressed={other === table}
            className={reader && !other.readBy.includes(reader) ? "unread" : undefined}
            onClick={() => settings.change({ title: other.title })}
          >
            {other.title} <span className="muted">{own?.length || ""}</span>
          </button>
        ))}
      </nav>
      <div className="grow" onPaste={(event) => !(event.target instanceof HTMLTextAreaElement) && onPaste(event)}>
        <View toolbar={toolbar}>
          {rows && rows.length > 0 ? (
            <Sheet key={title} {...{ model, table, rows, reader, focus }} />
          ) : (
            <Placeholder
              title={rows ? `No ${title.toLowerCase()} yet` : "This section of the file cannot be read"}
              text={rows ? table.hint : problem}
            >
              {PLATFORM_TABLES.slice(0, 2).includes(table) &&
                Object.values(PRESETS).map((preset) => (
                  <Button key={preset.title} look="outlined" title={preset.summary} onClick={() => loadPreset(preset)}>
                    {preset.title}
                  </Button>
                ))}
            </Placeholder>
          )}
        </View>
      </div>
    </div>
  );
}
