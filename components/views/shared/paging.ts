import { html } from 'lit';
import { when } from 'lit/directives/when.js';
import type { ViewName } from '../names.ts';
import type { ViewContext } from './context.ts';
import { button } from './controls.ts';

/** How many items a view shows: `first`, doubled with each "Show more". */
export const pageSize = ({ state }: ViewContext, name: ViewName, first: number): number =>
  first * 2 ** (state.pages?.[name] ?? 0);

/** Past this a browser would take seconds to draw a table, so further rows wait to be asked for. */
const MOST_CELLS = 10_000;

export const rowLimit = (view: ViewContext, name: ViewName, columns: number): number =>
  pageSize(view, name, Math.ceil(MOST_CELLS / (columns || 1)));

export const showMore = ({ t, state: { pages }, set }: ViewContext, name: ViewName, more: boolean): unknown =>
  when(
    more || pages?.[name],
    () =>
      html`<p class="tools">
        ${button(t('more'), () => set!({ pages: { ...pages, [name]: (pages?.[name] ?? 0) + 1 } }), !more)}
      </p>`,
  );
