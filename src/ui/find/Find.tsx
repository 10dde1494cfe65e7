import "./find.css";
import { type KeyboardEvent, type ReactNode, useEffect, useId, useMemo, useRef, useState } from "react";
import { showDialog } from "../../store/workspace";
import { keysText } from "../shell/keys-text";
import { type Entry, exampleEntries, findableEntries } from "./entries";
import { ranked } from "./ranking";

const MOST_SHOWN = 50;

/** Before anything is typed, what the user may not know to ask for comes first. */
const suggested = (entries: readonly Entry[]): Entry[] =>
  ["Command", "View"].flatMap((kind) => entries.filter((entry) => entry.kind === kind));

const scrollTo = (element: HTMLElement | null): void => element?.scrollIntoView({ block: "nearest" });

function choose({ run }: Entry): void {
  showDialog(undefined);
  run();
}

/** One search over actors, subsystems, channels, views, commands and examples. */
export function Find(): ReactNode {
  const [entries, setEntries] = useState(findableEntries);
  useEffect(() => {
    // If the examples do not load, all else can still be found.
    exampleEntries().then(
      (examples) => setEntries([...findableEntries(), ...examples]),
      () => undefined,
    );
  }, []);
  const [query, setQuery] = useState("");
  const [active, setActive] = useState(0);
  const found = useMemo(() => (query.trim() === "" ? suggested(entries) : ranked(entries, query)), [entries, query]);
  const shown = found.slice(0, MOST_SHOWN);
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => field.current?.focus(), []);

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.nativeEvent.isComposing || shown.length === 0 || (!step && event.key !== "Enter")) return;
    event.preventDefault();
    if (step) setActive((active + step + shown.length) % shown.length);
    else choose(shown[active]);
  };
  const left = found.length - shown.length;
  return (
    <div className="stack finder">
      <input
        ref={field}
        type="text"
        role="combobox"
        aria-label="Find"
        aria-expanded={shown.length > 0}
        aria-controls={id}
        aria-activedescendant={shown.length > 0 ? `${id}-${active}` : undefined}
        placeholder="An actor, a channel, a view, a command or an example"
        autoComplete="off"
        spellCheck={false}
        value={query}
        onChange={(event) => {
          setQuery(event.target.value);
          setActive(0);
        }}
        onKeyDown={onKeyDown}
      />
      {/* oxlint-disable jsx-a11y/prefer-tag-over-role -- A native list cannot be steered from the field. */}
      <div id={id} role="listbox" aria-label="Matches" tabIndex={-1} hidden={shown.length === 0}>
        {shown.map((entry, index) => (
          <button
            key={index}
            ref={index === active ? scrollTo : undefined}
            id={`${id}-${index}`}
            type="button"
            role="option"
            tabIndex={-1}
            aria-selected={index === active}
            className="row"
            onPointerMove={() => setActive(index)}
            onClick={() => choose(entry)}
          >
            <span className="clipped">{entry.title}</span>
            <span className="grow clipped muted">{entry.detail}</span>
            {entry.keys && <kbd>{keysText(entry.keys)}</kbd>}
            <small className="muted">{entry.kind}</small>
          </button>
        ))}
      </div>
      <output className="muted">
        {found.length === 0 && "Nothing has that name."}
        {left > 0 && query !== "" && `And ${left} more. Type on to narrow them down.`}
      </output>
    </div>
  );
}
