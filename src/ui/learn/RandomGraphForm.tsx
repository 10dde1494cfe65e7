import "./learn.css";
import { Dices } from "lucide-react";
import { type ReactNode, useState } from "react";
import { create } from "zustand";
import { writeJson } from "../../core/formats/json/json";
import { randomModel } from "../../core/graph/random-model";
import { importBytes, whileBusy } from "../../store/opening";
import { openAsNew } from "../../store/saving";
import { showDialog } from "../../store/workspace";
import { Button } from "../controls/Button";

const FIELDS = [
  { name: "seed", label: "Seed", least: 0, most: 2 ** 32 - 1 },
  { name: "actors", label: "Actors", least: 1, most: 500 },
  { name: "extraChannels", label: "Channels beyond a tree", least: 0, most: 1000 },
  { name: "mostRounds", label: "Most rounds (1 for single rate)", least: 1, most: 100 },
  { name: "mostTime", label: "Longest time", least: 1, most: 1_000_000 },
  { name: "mostPhases", label: "Most phases", least: 1, most: 20 },
] as const;

type Name = (typeof FIELDS)[number]["name"];

/** As typed. They outlive the dialog, so that the next graph is one change away. */
const useTexts = create<Record<Name, string>>(() => ({
  seed: "1",
  actors: "6",
  extraChannels: "2",
  mostRounds: "4",
  mostTime: "9",
  mostPhases: "1",
}));

function generate(texts: Record<Name, string>): Promise<void> {
  const figure = (name: Name): number => Number(texts[name]);
  return whileBusy("Generating", "Could not generate a graph", async () => {
    const model = randomModel(figure("seed"), {
      actors: figure("actors"),
      extraChannels: figure("extraChannels"),
      mostRounds: figure("mostRounds"),
      mostTime: figure("mostTime"),
      mostPhases: figure("mostPhases"),
    });
    // It goes the way of a file, and so is laid out like one.
    openAsNew((await importBytes(new TextEncoder().encode(writeJson(model).text))).model, true);
  });
}

export default function RandomGraphForm(): ReactNode {
  const texts = useTexts();
  const [wasSent, setSent] = useState(false);
  const wrong = FIELDS.find(
    ({ name, least, most }) =>
      !/^\d+$/.test(texts[name].trim()) || Number(texts[name]) < least || Number(texts[name]) > most,
  );
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        setSent(true);
        if (wrong) return;
        showDialog(undefined);
        void generate(texts);
      }}
    >
      <p className="muted">It is connected, consistent and live. The same figures always give the same graph.</p>
      <div className="fields generator">
        {FIELDS.map(({ name, label }) => (
          <label key={name} className="field">
            <span>{label}</span>
            <input
              type="text"
              inputMode="numeric"
              value={texts[name]}
              aria-invalid={wasSent && wrong?.name === name}
              onChange={({ target }) => useTexts.setState({ [name]: target.value })}
            />
          </label>
        ))}
        {wasSent && wrong && (
          <p className="field-error" role="alert">
            {wrong.label}: give a whole number from {wrong.least} to {wrong.most.toLocaleString("en")}.
          </p>
        )}
      </div>
      <div className="row">
        <Button type="submit" look="primary">
          Generate
        </Button>
        <Button
          icon={Dices}
          look="outlined"
          onClick={() => useTexts.setState({ seed: String(Math.floor(Math.random() * 1e6)) })}
        >
          Another seed
        </Button>
      </div>
    </form>
  );
}
