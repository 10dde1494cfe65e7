import { Component, type ReactNode, Suspense, useState } from "react";
import { messageOf } from "../../core/model/errors";
import { downloadOpenGraph, LOAD_FAILURE, saveAndReload } from "../../store/reloading";
import { Button } from "./Button";
import { Placeholder } from "./View";

/** Vite reports here each script or style sheet that an `import()` could not load, before it throws the same error. */
const loadErrors = new WeakSet<Error>();
addEventListener("vite:preloadError", ({ payload }) => payload instanceof Error && loadErrors.add(payload));

function NotLoaded(): ReactNode {
  const [obstacle, setObstacle] = useState<string>();
  return (
    <Placeholder title={LOAD_FAILURE.title} text={obstacle ?? LOAD_FAILURE.text}>
      <Button look="primary" onClick={() => void saveAndReload().then(setObstacle)}>
        {LOAD_FAILURE.cure}
      </Button>
      {obstacle && (
        <Button look="outlined" onClick={downloadOpenGraph}>
          Download this graph
        </Button>
      )}
    </Placeholder>
  );
}

interface GuardProps {
  readonly children: ReactNode;
  /** Shown when the children's code does not load, where the usual message would not fit. */
  readonly notLoaded?: ReactNode;
}

interface GuardState {
  readonly failure?: { readonly message: string; readonly isLoadError: boolean };
}

/** Waits for a part of the page that loads on demand. A part that throws, or does not load, takes down only itself. */
export class Guard extends Component<GuardProps, GuardState> {
  override state: GuardState = {};

  static getDerivedStateFromError(error: unknown): GuardState {
    return { failure: { message: messageOf(error), isLoadError: error instanceof Error && loadErrors.has(error) } };
  }

  override render(): ReactNode {
    const { failure } = this.state;
    if (!failure) return <Suspense>{this.props.children}</Suspense>;
    if (failure.isLoadError) return this.props.notLoaded ?? <NotLoaded />;
    return (
      <Placeholder title="This view failed" text={`${failure.message} Your graph is unharmed.`}>
        <Button look="outlined" onClick={() => this.setState({ failure: undefined })}>
          Try again
        </Button>
      </Placeholder>
    );
  }
}
