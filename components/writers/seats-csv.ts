import { checkElection } from '../election/format/check.ts';
import type { Election } from '../election/format/format.ts';
import type { Result } from '../election/result.ts';
import type { Tally } from '../election/format/tally.ts';

/** A leading apostrophe keeps a spreadsheet from running a name as a formula. */
function field(value: string | number): string {
  const text = String(value).replace(/^\s*[=+\-@]/, "'$&");
  // Semicolons and tabs are quoted too, because many spreadsheets split on them.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * The seats as CSV: a row per district, with its seats and a column per party.
 * A scenario, or a tied or provisional result, gets a last column, Note, that says so in every row.
 */
export function seatsCsv(election: Election | Tally, result: Result, isScenario = false): string {
  const { districts } = checkElection(election);
  const flags = [
    isScenario && 'a reader’s scenario',
    result.status === 'tied' && 'tied result',
    result.provisional && 'provisional',
  ].filter(Boolean);
  const noted = (note: string): string[] => (flags.length ? [note] : []);
  const rows = result.districts.map(({ name, seats }, row) => {
    const { counted } = districts[row];
    const alternatives = result.ties.cells
      .filter((cell) => cell.district === name)
      .map((cell) => `${cell.party} could have ${cell.alternative}`);
    const progress = counted < 100 ? [`${counted}% counted`] : [];
    return [name, seats, ...result.seats[row], ...noted([...flags, ...progress, ...alternatives].join('; '))];
  });
  const header = ['District', 'Seats', ...result.parties.map((party) => party.name), ...noted('Note')];
  return [header, ...rows].map((row) => row.map(field).join(',') + '\n').join('');
}
