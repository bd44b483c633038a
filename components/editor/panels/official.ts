// Where the data has the official seats, they show whether the rules are those of the real election.
import { html } from 'lit';
import { unlikeActual } from '../../report/standing.ts';
import { fill } from '../../messages/fill.ts';
import type { Outcome } from '../outcome.ts';
import { message } from './controls.ts';

export function officialCheck({ tally, result }: Outcome): unknown {
  if (!tally || !result || result.provisional || !tally.districts.every(({ actualSeats }) => actualSeats)) return;
  const districts = unlikeActual(tally, result);
  if (!districts.length) return message('good', 'Every seat agrees with the official result in the data');
  return message(
    'warning',
    fill('This is not the official result: {count|# district differs|# districts differ}', { count: districts.length }),
    html`<p>
      If the election was biproportional, check the rules. If it was not, this is a what-if, and is labelled so.
    </p>`,
  );
}
