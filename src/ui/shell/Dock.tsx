import { BookOpen } from "lucide-react";
import { Tabs } from "radix-ui";
import { type ReactNode, Suspense, useState } from "react";
import { useSubject } from "../../store/document";
import { showView, useWorkspace, type ViewName } from "../../store/workspace";
import { Segments } from "../controls/Choices";
import { Flyout } from "../controls/Flyout";
import { Guard } from "../controls/Guard";
import { ExampleButton } from "../controls/Obstacle";
import { Placeholder } from "../controls/View";
import { TABS } from "./tabs";

export function Dock(): ReactNode {
  const name = useWorkspace((workspace) => workspace.view);
  const isEmpty = useSubject((subject) => subject.actors.length === 0);
  const [lastViews, setLastViews] = useState<Readonly<Record<string, ViewName>>>({});
  const tab = TABS.find(({ views }) => views.some((view) => view.name === name)) ?? TABS[0];
  const view = tab.views.find((candidate) => candidate.name === name) ?? tab.views[0];
  const openTab = (title: string): void => {
    setLastViews({ ...lastViews, [tab.title]: name });
    showView(lastViews[title] ?? TABS.find((other) => other.title === title)?.views[0].name);
  };

  return (
    <Tabs.Root className="dock" value={tab.title} onValueChange={openTab}>
      <div className="dock-bar">
        <Tabs.List aria-label="Questions">
          {TABS.map(({ title }) => (
            <Tabs.Trigger key={title} value={title}>
              {title}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {tab.views.length > 1 && (
          <Segments
            label="Views"
            options={tab.views.map((item) => [item.name, item.title] as const)}
            value={name}
            onChange={showView}
          />
        )}
        <span className="grow" />
        {view.how && (
          <Flyout icon={BookOpen} title="How this works">
            <p>{view.how}</p>
            {view.sources?.map((source) => (
              <cite key={source}>{source}</cite>
            ))}
          </Flyout>
        )}
      </div>
      <Tabs.Content className="dock-view" value={tab.title} tabIndex={-1}>
        {isEmpty && view.question ? (
          <Placeholder title={view.question} text="Draw a graph above, and the answer appears here.">
            {view.example && <ExampleButton id={view.example} />}
          </Placeholder>
        ) : (
          <Guard key={name}>
            <Suspense>
              <view.component />
            </Suspense>
          </Guard>
        )}
      </Tabs.Content>
    </Tabs.Root>
  );
}
