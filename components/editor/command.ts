// The command that reads a draft's file as the editor does, and gives the same seats.
import type { Rules } from '../election/format/format.ts';
import { flagsOf } from '../readers/index.ts';
import { shellWord } from '../readers/settings.ts';
import type { Draft } from './draft.ts';
import type { Evaluation } from './evaluate.ts';
import { seatsTable } from './feed-settings.ts';
import { lawInForce } from './law-fields.ts';
import { changesLaw, LAW_FIELDS, ruleFields } from './rule-fields.ts';
import { settingsOf } from './stored-settings.ts';

interface Needed {
  fileName: string;
  text: string;
}

export interface Command {
  line: string;
  /** Seats that were typed in, and rules beyond a named law, have to be in files for it. */
  needs: Needed[];
}

/** The law to name, and the rules that have to be laid over it. */
function rulesOf(draft: Draft, { seatless, reading, election }: Evaluation): { law?: string; rules?: Rules } {
  if (!election) return {};
  const named = lawInForce(draft.preset, ruleFields(election));
  const changed = Object.keys(draft.rules).filter((field) => !field.startsWith('compare'));
  const isBeyondLaw = changed.some((field) => !named || !(LAW_FIELDS as readonly string[]).includes(field));
  const hasRules = Object.keys(reading!.election.rules ?? {}).some((rule) => rule !== 'houseSize');
  // Only a law takes a file's own rules away, and this one adds none.
  const blank = changesLaw(draft.rules) && hasRules ? 'sainte-lague' : undefined;
  const sharesTotal = seatless && draft.seats.from === 'total';
  return { law: named ?? blank, rules: isBeyondLaw || sharesTotal ? election.rules : undefined };
}

/** Nothing where the file needs no flag to be read. */
export function commandOf(draft: Draft, evaluation: Evaluation): Command | undefined {
  const { seatless, reading } = evaluation;
  const { from, file } = draft.seats;
  const read = seatless && reading?.election;
  const typed = read && from === 'typed' ? { fileName: 'seats.csv', text: seatsTable(read) } : undefined;
  const seatsName = (from === 'file' ? file : typed)?.fileName;
  const flags = flagsOf({
    ...settingsOf(draft.settings),
    seatsFile: seatsName ? { input: '', fileName: seatsName } : undefined,
  });
  if (!flags && !read) return undefined;
  const { law, rules } = rulesOf(draft, evaluation);
  const ruleFile = rules && { fileName: 'rules.json', text: JSON.stringify(rules, undefined, 2) };
  const words = [
    `biprop solve ${shellWord(draft.source.fileName ?? 'votes.csv')}`,
    flags,
    ruleFile && `--rules ${ruleFile.fileName}`,
    law && `--law ${law}`,
  ];
  return { line: words.filter(Boolean).join(' '), needs: [typed ?? [], ruleFile ?? []].flat() };
}
