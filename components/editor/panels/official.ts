// Where the data has the official seats, they show whether the rules are those of the real election.
import type { Report } from '../../report/report.ts';
import { unlikeActual } from '../../report/standing.ts';
import { say } from '../words.ts';
import { message, paragraphs } from './controls.ts';

export function officialCheck({ election, result }: Report): unknown {
  if (result.provisional || !election.districts.every(({ actualSeats }) => actualSeats)) return;
  const count = unlikeActual(election, result).length;
  return count
    ? message('warning', say('unlikeOfficial', { count }), paragraphs([say('unlikeOfficialHint')]))
    : message('good', say('asOfficial'));
}
