import { Component, type ReactNode } from "react";
import { messageOf } from "../../core/model/errors";
import { Button } from "./Button";
import { Placeholder } from "./View";

/** A part of the page that throws takes down only itself. */
export class Guard extends Component<{ readonly children: ReactNode }, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    return (
      <Placeholder title="This view failed" text={`${this.state.message} Your graph is unharmed.`}>
        <Button look="outlined" onClick={() => this.setState({ message: undefined })}>
          Try again
        </Button>
      </Placeholder>
    );
  }
}
