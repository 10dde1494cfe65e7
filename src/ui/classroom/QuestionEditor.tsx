import { ArrowLeft, ArrowRight, Pencil, Trash2 } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { type Assignment, MOST_POINTS, type Question } from "../../classroom/assignment";
import { type Fitness } from "../../classroom/draws";
import { variantOf } from "../../classroom/variant";
import { fixedNumbersIn, withVaried } from "../../classroom/varying";
import { attempt, Refusal } from "../../core/model/errors";
import { ownParameters, withRange } from "../../core/model/formulas/rewrite";
import { parseRange, rangeText } from "../../core/model/formulas/settings";
import { lookUp, type Model } from "../../core/model/model";
import { peekSection } from "../../core/model/section";
import { RANGES } from "../../core/model/sections/ranges";
import { MOST_TEXT } from "../../lessons/stored";
import { GOALS } from "../../lessons/goals/goals";
import { changeAssignment, changeQuestion, editGraph } from "../../store/assignments";
import { currentModel } from "../../store/document";
import { Button } from "../controls/Button";
import { TextField } from "../controls/TextField";
import type { Draft } from "../learn/draft";
import { GoalFields, RuleFields } from "../learn/GoalFields";
import { GraphPicture } from "./GraphPicture";
import { Markdown } from "./Markdown";

function Ranges({ graph, onChange }: { readonly graph: Model; readonly onChange: (graph: Model) => void }): ReactNode {
  const fixed = useMemo(() => fixedNumbersIn(graph), [graph]);
  const setRange = (name: string, text: string): string | undefined => {
    const changed = attempt(() => withRange(graph, name, text.trim() === "" ? undefined : parseRange(text)));
    if (changed instanceof Refusal) return changed.message;
    onChange(changed);
    return undefined;
  };
  return (
    <div className="stack">
      <label className="field">
        <span>Give each student their own</span>
        <select value="" onChange={({ target }) => onChange(withVaried(graph, fixed[Number(target.value)]))}>
          <option value="" disabled>
            Choose a number to vary…
          </option>
          {fixed.map(({ title }, index) => (
            <option key={title} value={index}>
              {title}
            </option>
          ))}
        </select>
      </label>
      <div className="fields">
        {Object.entries(ownParameters(graph)).map(([name, value]) => {
          const range = lookUp(peekSection(graph, RANGES), name);
          return (
            <TextField
              key={name}
              label={`Range of ${name}`}
              hint="Such as 2..9, 0..40:5 or 4|8|16"
              placeholder={`always ${value}`}
              value={range ? rangeText(range) : ""}
              onCommit={(text) => setRange(name, text)}
            />
          );
        })}
      </div>
    </div>
  );
}

interface QuestionEditorProps {
  readonly assignment: Assignment;
  readonly question: Question;
  readonly fitness?: Fitness;
}

export function QuestionEditor({ assignment: { questions }, question, fitness }: QuestionEditorProps): ReactNode {
  const index = questions.indexOf(question);
  const change = (fields: Partial<Question>): void => changeQuestion(question.id, fields);
  const draft: Draft = {
    ...question,
    figures: Object.fromEntries(Object.entries(question.limits).map(([name, figure]) => [name, String(figure)])),
  };
  const changeDraft = ({ figures, ...fields }: Partial<Draft>): void =>
    change({ ...fields, ...(figures && { limits: figures }) });
  const variant = useMemo(() => attempt(() => variantOf(question, {})), [question]);
  const moveTo = (place: number): void =>
    changeAssignment({ questions: questions.toSpliced(index, 1).toSpliced(place, 0, question) });
  const setPoints = (text: string): string | undefined => {
    if (!/^\d+(\.\d+)?$/.test(text.trim()) || Number(text) > MOST_POINTS)
      return `Give a number from 0 to ${MOST_POINTS}.`;
    change({ points: Number(text) });
    return undefined;
  };
  const remove = (): void => {
    if (confirm(`Remove question ${index + 1}?`)) changeAssignment({ questions: questions.toSpliced(index, 1) });
  };

  return (
    <section className="maker" aria-label={`Question ${index + 1}`}>
      <div className="stack">
        <GoalFields draft={draft} onChange={changeDraft} />
        <label className="field">
          <span>Your own words, if any</span>
          <textarea
            rows={3}
            maxLength={MOST_TEXT}
            placeholder={"**Markdown**, $\\TeX$, and {{N}} for the student's value of N"}
            value={question.text}
            onChange={({ target }) => change({ text: target.value })}
          />
        </label>
        <Ranges graph={question.graph} onChange={(graph) => change({ graph })} />
        <RuleFields draft={draft} onChange={changeDraft} hiddenLegend="Hidden" />
        <div className="row wrapping">
          <TextField label="Points" layout="inline" value={String(question.points)} onCommit={setPoints} />
          <span className="grow" />
          <Button icon={ArrowLeft} label="Move it earlier" disabled={index === 0} onClick={() => moveTo(index - 1)} />
          <Button
            icon={ArrowRight}
            label="Move it later"
            disabled={index === questions.length - 1}
            onClick={() => moveTo(index + 1)}
          />
          <Button icon={Trash2} label="Remove the question" onClick={remove} />
        </div>
      </div>
      <div className="stack hand-out">
        <GraphPicture model={variant instanceof Refusal ? question.graph : variant.exercise.start} />
        <div className="row wrapping">
          <Button icon={Pencil} look="outlined" onClick={() => editGraph(question)}>
            Edit the graph
          </Button>
          <Button
            onClick={() =>
              confirm("Replace this question's graph with the open one?") && change({ graph: currentModel() })
            }
          >
            Use the open graph
          </Button>
        </div>
        {!(variant instanceof Refusal) && (
          <>
            <Markdown text={variant.text} />
            <p className="task">{GOALS[question.goal].task(variant.exercise.limits ?? {})}</p>
          </>
        )}
        <output data-testid="review" className={fitness?.isFit === false ? "cause problem" : "muted"}>
          {fitness
            ? `${fitness.isFit ? "For you only:" : "Not fit to hand out:"} ${fitness.text} ${fitness.draws ?? ""}`
            : "Solving it…"}
        </output>
      </div>
    </section>
  );
}
