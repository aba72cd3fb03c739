import { Component, type ReactNode } from 'react';
import { messageOf } from '../../src/document/stet-error.ts';

/** A view that breaks says so, and leaves the rest of the window working. */
export class Boundary extends Component<{ children: ReactNode }, { fault: string | null }> {
  override state: { fault: string | null } = { fault: null };

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.fault === null) return this.props.children;
    return (
      <p className="placeholder" role="alert">
        This could not be shown ({this.state.fault}). Your review is safe.
      </p>
    );
  }
}
