import './element/register.ts';

export { BipropTable } from './biprop-table.ts';
export type { Election } from './election/format.ts';
export type { Result } from './election/result.ts';
export type { BipropEventMap, ListSelection } from './element/events.ts';
export { addLocale, type Messages } from './locales/index.ts';
