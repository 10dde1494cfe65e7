import { BookOpen, ChevronDown, ChevronUp } from "lucide-react";
import { Tabs } from "radix-ui";
import { type ReactNode, useState } from "react";
import { useSubject } from "../../store/document";
import { useRules, WHILE_LOADING } from "../../store/rules";
import { closeDock, showView, useWorkspace, type ViewName } from "../../store/workspace";
import { Button } from "../controls/Button";
import { Segments } from "../controls/Choices";
import { Flyout } from "../controls/Flyout";
import { StepsNote } from "../controls/whole-steps";
import { Guard } from "../controls/Guard";
import { ExampleButton } from "../controls/Obstacle";
import { Placeholder } from "../controls/View";
import { ManualLink } from "./ManualLink";
import { tabsWithout } from "./tabs";

/** Where the tabs scroll sideways, brings the open one to the middle. Unlike `scrollIntoView`, it leaves the page still. */
function centreTab(tab: HTMLElement | null): void {
  const list = tab?.parentElement;
  if (!tab || !list) return;
  const [inner, outer] = [tab.getBoundingClientRect(), list.getBoundingClientRect()];
  list.scrollLeft += inner.left - outer.left - (outer.width - inner.width) / 2;
}

export function Dock({ canClose }: { readonly canClose?: boolean }): ReactNode {
  const isClosed = useWorkspace(({ isDockClosed }) => isDockClosed) && canClose === true;
  const wanted = useWorkspace((workspace) => workspace.view);
  const rules = useRules();
  const tabs = tabsWithout(rules.hidden);
  const isEmpty = useSubject((subject) => subject.actors.length === 0);
  const [lastViews, setLastViews] = useState<Readonly<Record<string, ViewName>>>({});
  const tab = tabs.find(({ views }) => views.some((view) => view.name === wanted)) ?? tabs[0];
  const view = tab.views.find((candidate) => candidate.name === wanted) ?? tab.views[0];
  const { name } = view;
  const openTab = (title: string): void => {
    setLastViews({ ...lastViews, [tab.title]: name });
    showView(lastViews[title] ?? tabs.find((other) => other.title === title)?.views[0].name);
  };

  if (rules === WHILE_LOADING) return <div className="dock" />;
  return (
    <Tabs.Root className="dock" value={tab.title} onValueChange={openTab}>
      <div className="dock-bar">
        <Tabs.List aria-label="Questions">
          {tabs.map(({ title }) => (
            <Tabs.Trigger
              key={title}
              ref={title === tab.title ? centreTab : undefined}
              value={title}
              onClick={() => closeDock(false)}
            >
              {title}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {tab.views.length > 1 && !isClosed && (
          <Segments
            label="Views"
            options={tab.views.map((item) => [item.name, item.title] as const)}
            value={name}
            onChange={showView}
          />
        )}
        <div className="dock-end">
          {view.countsSteps && !isClosed && <StepsNote />}
          {!isClosed && (
            <Flyout icon={BookOpen} title="How this works">
              <p>{view.how}</p>
              <ManualLink page={view.manual}>More in the manual</ManualLink>
              {view.sources?.map((source) => (
                <cite key={source}>{source}</cite>
              ))}
            </Flyout>
          )}
          {canClose && (
            <Button
              icon={isClosed ? ChevronUp : ChevronDown}
              label={isClosed ? "Raise the tabs" : "Lower the tabs"}
              onClick={() => closeDock(!isClosed)}
            />
          )}
        </div>
      </div>
      <Tabs.Content className="dock-view" value={tab.title} tabIndex={-1} data-view={name} inert={isClosed}>
        {isEmpty && view.question ? (
          <Placeholder title={view.question} text="Draw a graph above, and the answer appears here.">
            {view.example && <ExampleButton id={view.example} />}
            <ManualLink page="tutorial">Follow the tutorial</ManualLink>
          </Placeholder>
        ) : (
          <Guard key={name}>
            <view.component />
          </Guard>
        )}
      </Tabs.Content>
    </Tabs.Root>
  );
}
