// `biprop-table/core`: the element with the table view and English alone.
import './element/register.ts';
import { provideView } from './views/registry.ts';
import { tableView } from './views/table/table.ts';

provideView('table', tableView);

export { BipropTable } from './element/biprop-table.ts';
export type { Election } from './election/format/format.ts';
export type { ElectionInput } from './element/election-input.ts';
export type { BipropTableProps } from './element/jsx.ts';
export type { Result } from './election/result.ts';
export type { BipropEventMap, ListSelection } from './element/events.ts';
export { addLocale, type Messages } from './messages/locale.ts';
