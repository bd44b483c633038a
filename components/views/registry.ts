// The views that have been imported. `biprop-table/core` starts with the table alone.
import type { CSSResult } from 'lit';
import type { ViewName } from './names.ts';
import type { ViewContext } from './shared/context.ts';

export interface View {
  /** What stands under the view's heading. A `BipropError` that it throws is shown in its place. */
  render(view: ViewContext): unknown;
  /** The sheets that it needs beyond those of `commonStyles`, shared ones first. */
  styles: CSSResult[];
  /**
   * Whether its analysis takes longer than the time between two keystrokes. Such a view waits for a pause in typing,
   * and for the first paint if it is far off screen. It is not drawn before there are seats.
   */
  slow?: boolean;
}

const provided = new Map<ViewName, View>();

/** Called whenever a view is provided, so that elements already on the page can show it. */
export const viewListeners = new Set<() => void>();

export function provideView(name: ViewName, view: View): void {
  provided.set(name, view);
  viewListeners.forEach((listener) => listener());
}

export const viewNamed = (name: ViewName): View | undefined => provided.get(name);
