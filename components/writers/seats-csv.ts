import { caveatsOf, type Caveat } from '../report/caveats.ts';
import { localeFor } from '../messages/locale.ts';
import type { Report } from '../report/report.ts';

/** Programs match these words, so they are in English whatever the page's language. */
const NOTES: Record<Caveat['kind'], string> = {
  scenario: 'a reader’s scenario',
  hypothetical: 'a calculation, not the actual result',
  projection: 'provisional; projection',
  early: 'provisional; too early',
  provisional: 'provisional',
  tied: 'tied result',
  drawn: 'a tie was settled by lot',
};

/** A leading apostrophe keeps a spreadsheet from running a name as a formula. */
function field(value: string | number): string {
  const text = String(value).replace(/^\s*[=+\-@]/, "'$&");
  // Semicolons and tabs are quoted too, because many spreadsheets split on them.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * The seats as CSV: a row per district, with its seats and a column per party. Any caveat stands in a last column,
 * Note, in every row, because rows get copied out one by one.
 */
export function reportCsv(report: Report): string {
  const { count, result } = report;
  const caveats = caveatsOf(report, localeFor()).map(({ kind }) => NOTES[kind]);
  const noted = (note: string): string[] => (caveats.length ? [note] : []);
  const rows = result.districts.map(({ name, seats }, row) => {
    const { counted } = count.districts[row];
    const alternatives = result.ties.cells
      .filter((cell) => cell.district === name)
      .map((cell) => `${cell.party} could have ${cell.alternative}`);
    const progress = counted < 100 ? [`${Math.floor(counted)}% counted`] : [];
    return [name, seats, ...result.seats[row], ...noted([...caveats, ...progress, ...alternatives].join('; '))];
  });
  const header = ['District', 'Seats', ...result.parties.map((party) => party.name), ...noted('Note')];
  return [header, ...rows].map((row) => row.map(field).join(',') + '\n').join('');
}
