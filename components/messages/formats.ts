import { numberFormat } from './fill.ts';

export interface Formats {
  number(value: number): string;
  /** With its sign: +3, −3, 0. */
  signed(value: number): string;
  /** A plain decimal or a fraction such as `"7/3"`, with every digit that it has; a dash for none. */
  decimal(text: string | null): string;
  /** From a number of percent, with that many decimals. */
  percent(value: number, decimals?: number): string;
  /** An ISO date or time, in the time zone it was written in, so that it reads the same everywhere. */
  date(iso: string): string;
}

/** Moves the decimal point. A division would turn 1.45 into 0.014499…, which rounds the wrong way. */
function hundredths(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) - 2}`);
}

export function formatsFor(lang: string): Formats {
  const { format } = numberFormat(lang);
  const point = format(0.5)[1];
  const percents: Intl.NumberFormat[] = [];
  return {
    number: format,
    signed: (value) => (value > 0 ? '+' : value < 0 ? '−' : '') + format(Math.abs(value)),
    decimal: (text) =>
      (text ?? '–').replace(
        /(\d+)(?:\.(\d+))?/g,
        (_, whole: string, decimals?: string) =>
          format(BigInt(whole)) + (decimals ? point + decimals.replace(/\d/g, (digit) => format(+digit)) : ''),
      ),
    percent: (value, decimals = 1) =>
      (percents[decimals] ??= new Intl.NumberFormat(lang, {
        style: 'percent',
        minimumFractionDigits: decimals,
      })).format(hundredths(value)),
    date(iso) {
      const [day, time] = iso.split(/[T ]/);
      if (day.length < 5) return day;
      const options: Intl.DateTimeFormatOptions =
        day.length < 8
          ? { year: 'numeric', month: 'long' }
          : { dateStyle: 'long', timeStyle: time ? 'short' : undefined };
      const text = new Date(time ? `${day}T${time.slice(0, 5)}Z` : day).toLocaleString(lang, {
        ...options,
        timeZone: 'UTC',
      });
      const zone = time?.match(/Z|[+-].*/)?.[0];
      return zone ? `${text} UTC${zone.replace('Z', '')}` : text;
    },
  };
}
