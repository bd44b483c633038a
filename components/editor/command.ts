// The command that reads a draft's file as the editor does.
import { flagsOf } from '../readers/index.ts';
import { shellWord } from '../readers/settings.ts';
import type { Draft } from './draft.ts';
import type { Evaluation } from './evaluate.ts';
import { seatsTable } from './feed-settings.ts';
import { lawInForce } from './law-fields.ts';
import { ruleFields } from './rule-fields.ts';
import { settingsOf } from './stored-settings.ts';

export interface Command {
  line: string;
  /** Seats that were typed in, or their total, have to be in a file for it. */
  needs?: { fileName: string; text: string };
}

/** Nothing where the file needs no flag. */
export function commandOf(draft: Draft, { seatless, reading, election }: Evaluation): Command | undefined {
  const { from, file } = draft.seats;
  const read = seatless && reading?.election;
  const needs =
    read &&
    (from === 'total'
      ? { fileName: 'rules.json', text: JSON.stringify({ houseSize: read.rules?.houseSize }) }
      : { fileName: 'seats.csv', text: seatsTable(read) });
  const seatsName = from === 'file' ? file?.fileName : from === 'typed' ? needs?.fileName : undefined;
  const flags = flagsOf({
    ...settingsOf(draft.settings),
    seatsFile: seatsName ? { input: '', fileName: seatsName } : undefined,
  });
  if (!flags && !needs) return undefined;
  const law = election && lawInForce(draft.preset, ruleFields(election));
  const words = [
    `biprop solve ${shellWord(draft.source.fileName ?? 'votes.csv')}`,
    flags,
    needs && from === 'total' && `--rules ${needs.fileName}`,
    law && `--law ${law}`,
  ];
  return { line: words.filter(Boolean).join(' '), needs };
}
