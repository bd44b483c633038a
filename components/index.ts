import './messages/index.ts';
import './element/register.ts';

export { BipropTable } from './element/biprop-table.ts';
export type { Election } from './election/format/format.ts';
export type { Result } from './election/result.ts';
export type { BipropEventMap, ListSelection } from './element/events.ts';
export { addLocale, type Messages } from './messages/index.ts';
