import { isDate } from './kinds.ts';
import { folded } from './nearest.ts';

const LANGUAGES = ['en', 'de', 'es', 'fr', 'it'];
const TIME = /(?:,? (?:at |um |à )?|T)(\d\d?)(:\d\d(?::\d\d)?(?:Z|[+-]\d\d:?\d\d)?)$/;
/** What stands between a day, its month and its year: "14th of March", "1er mars", "14 de marzo de 2004". */
const FILLERS = /(?<=\d)(?:st|nd|rd|th|er|º|°)|\b(?:of|de|del)\b/gi;

/** The number of the one month whose name begins with this word, in any of our languages. */
function monthNamed(word: string): number | undefined {
  const start = folded(word);
  const formats = LANGUAGES.map((lang) => new Intl.DateTimeFormat(lang, { month: 'long' }));
  const months = Array.from({ length: 12 }, (_, at) => at + 1).filter((month) =>
    formats.some((format) => folded(format.format(new Date(2000, month - 1, 15))).startsWith(start)),
  );
  return start.length > 2 && months.length === 1 ? months[0] : undefined;
}

/** The ISO dates that a text such as 14.03.2004 or 14 Mar 2004 can mean, the reading with the day first in front. */
export function datesMeant(text: string): string[] {
  const [clock = '', hour, rest] = TIME.exec(text) ?? [];
  const parts = text
    .slice(0, text.length - clock.length)
    .replace(FILLERS, ' ')
    .split(/[\s,./-]+/)
    .filter(Boolean);
  if (parts.length !== 3) return [];
  const [a, b, c] = parts;
  const readings = /^\d{4}$/.test(a)
    ? [[a, b, c]]
    : [
        [c, b, a],
        [c, a, b],
      ];
  const twoDigits = (number: string | number): string => String(number).padStart(2, '0');
  const time = clock && `T${twoDigits(hour)}${rest}`;
  const dates = readings.map(([year, month, day]) => {
    const number = /^\d/.test(month) ? month : (monthNamed(month) ?? 0);
    return `${year}-${twoDigits(number)}-${twoDigits(day)}${time}`;
  });
  return [...new Set(dates.filter(isDate))];
}
