import { readBazi } from './bazi/read-bazi.ts';
import { isBfsLists, readBfsLists } from './bfs/read-bfs-lists.ts';
import { readJson } from './json/read-json.ts';
import { isOneGov, readOneGov } from './onegov/read-onegov.ts';
import type { OpenFile } from './open-file.ts';
import type { Draft, Reading, ReadSettings } from './reading.ts';
import { isForeignJson, readRecords } from './records/read-records.ts';
import { readSheets, readText, type OutsideSeats } from './table/read-table.ts';
import { isZurichFeed, readZurichFeed } from './zurich/read-zurich-feed.ts';

export interface Reader {
  /** What its files are called. The content decides, but a site's build and a file dialog go by these. */
  extensions: readonly string[];
  recognises: (file: OpenFile, settings: ReadSettings) => boolean;
  read: (file: OpenFile, settings: ReadSettings, outside: OutsideSeats) => Draft;
}

const inFormat =
  (...formats: Reading['format'][]): Reader['recognises'] =>
  ({ format }) =>
    formats.includes(format);

/** The first that recognises a file reads it, so an office's layout stands before the format that carries it. */
export const READERS = {
  zurich: { extensions: ['.json'], recognises: isZurichFeed, read: readZurichFeed },
  onegov: { extensions: ['.json', '.csv'], recognises: isOneGov, read: readOneGov },
  bfs: { extensions: ['.json', '.csv'], recognises: isBfsLists, read: readBfsLists },
  records: { extensions: ['.json'], recognises: isForeignJson, read: readRecords },
  json: { extensions: ['.json'], recognises: inFormat('json'), read: ({ text }, settings) => readJson(text, settings) },
  text: {
    extensions: ['.csv', '.tsv', '.txt'],
    recognises: inFormat('csv'),
    read: ({ text, isFile }, ...rest) => readText(text, isFile, ...rest),
  },
  workbook: {
    extensions: ['.xlsx', '.ods'],
    recognises: inFormat('xlsx', 'ods'),
    read: ({ sheets }, ...rest) => readSheets(sheets(), ...rest),
  },
  bazi: { extensions: ['.bazi'], recognises: inFormat('bazi'), read: ({ text }, settings) => readBazi(text, settings) },
} satisfies Record<string, Reader>;

const ALL: Reader[] = Object.values(READERS);

export const READABLE_EXTENSIONS: readonly string[] = [...new Set(ALL.flatMap(({ extensions }) => extensions))];

export const readerOf = (file: OpenFile, settings: ReadSettings): Reader =>
  ALL.find(({ recognises }) => recognises(file, settings))!;
