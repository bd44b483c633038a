// The public face of `biprop-table/readers`.
export { READABLE_EXTENSIONS, readElection } from './read-election.ts';
export { ReadError, type Remedy } from './read-error.ts';
export { SHAPES, TOTALS } from './reading.ts';
export type { Reading, ReadOptions, ReadSettings, Shape, TableLayout } from './reading.ts';
export type { Doubt } from './reading.ts';
export { argumentsOf, flagsOf, READ_SETTINGS, withRemedy, type Setting, type SettingName } from './settings.ts';
export { withRole, type Evidence, type SheetExcerpt, type SheetLine, type SheetRole } from './sheet-roles.ts';
export { withPrevious, type Joined, type PreviousOptions } from './previous.ts';
export { readGeography, type Geography, type GeographyInput } from './geography/read-geography.ts';
export { withMap } from './geography/with-map.ts';
