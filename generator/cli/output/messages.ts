import type { BipropError } from '../../../components/election/problem.ts';
import type { Reading } from '../../../components/readers/index.ts';

const MOST_NAMED = 20;

/** Users' text without what a terminal would obey: control codes, line breaks and overrides of direction. */
export const printable = (text: string): string =>
  text.replace(/[\t\n\r\u2028\u2029]+/g, ' ').replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');

/** Writes to standard error, which takes everything that is not a result. */
export function tell(message: string): void {
  process.stderr.write(message.split('\n').map(printable).join('\n') + '\n');
}

export const warn = (message: string): void => tell(`warning: ${printable(message)}`);

/** What was understood of a file. No reader can rule out that some column is no party, so a table's are named. */
export function understanding({ understood, election, layout }: Reading): string[] {
  if (layout?.kind !== 'districts' && layout?.kind !== 'parties') return [understood];
  const parties = [...new Set(election.districts.flatMap(({ votes = {} }) => Object.keys(votes)))];
  // Such a column tends to be at either end.
  const surplus = parties.length - MOST_NAMED;
  const named = surplus > 0 ? parties.toSpliced(MOST_NAMED / 2, surplus, '…') : parties;
  return [understood, ...(named.length ? [`parties: ${named.join(', ')}`] : [])];
}

/** Says what was understood of a file, and any doubts. */
export function tellReading(name: string, reading: Reading): void {
  tell(`${printable(name)}: ${understanding(reading).map(printable).join('\n  ')}`);
  reading.warnings.forEach(warn);
}

export function tellError({ file, message }: BipropError): void {
  const lines = message.split('\n');
  const start = file ? `error: ${printable(file)}:` : 'error:';
  tell(lines.length > 1 ? [start, ...lines].join('\n  ') : `${start} ${message}`);
}
