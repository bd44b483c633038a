import { sum } from 'd3-array';
import { markup, type Markup } from '../html/markup.ts';

export const INK = '#16181d';
export const MUTED = '#5c626d';

export interface Type {
  size: number;
  bold?: boolean;
  fill?: string;
  anchor?: 'middle' | 'end';
}

/** Inter's widths in ems, by kind of letter and rounded up: SVG text does not wrap by itself. */
const WIDTHS: [RegExp, number][] = [
  [/\p{M}/u, 0],
  [/[ijlI.,:;'’|!\s]/, 0.28],
  [/[frt()/1-]/, 0.4],
  [/[≈−±+–]/, 0.68],
  [/[mwMW@%…—ÆŒæœЖШЩЮМжшщюм]/, 0.94],
  [/\p{Lu}/u, 0.71],
  [/[\0-\u052f]/, 0.6],
];

const letterWidths = new Map<string, number>();

function letterWidth(letter: string): number {
  if (!letterWidths.has(letter)) letterWidths.set(letter, WIDTHS.find(([kind]) => kind.test(letter))?.[1] ?? 1);
  return letterWidths.get(letter)!;
}

export const widthOf = (text: string, { size, bold }: Type): number =>
  size * (bold ? 1.05 : 1) * sum(text.normalize('NFD'), letterWidth);

/** The type to measure with where Inter may be missing. The widest usual stand-in is DejaVu Sans. */
export const inAnyFont = (type: Type): Type => ({ ...type, size: type.size * (type.bold ? 1.16 : 1.08) });

/** The text, cut to a width with an ellipsis if need be. */
export function shortened(text: string, type: Type, width: number): string {
  if (widthOf(text, type) <= width) return text;
  let room = width - widthOf('…', type);
  return (
    [...text]
      .filter((letter) => (room -= widthOf(letter, type)) >= 0)
      .join('')
      .trimEnd() + '…'
  );
}

export function wrapped(text: string, type: Type, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/[ \t\r\n]+/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length && widthOf(longer, type) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Also breaks a word that is longer than a line, such as an address, so that nothing is lost. */
export const wrappedAnywhere = (text: string, type: Type, width: number): string[] =>
  wrapped(text, type, width).flatMap((line) => {
    if (widthOf(line, type) <= width) return line;
    const pieces = [''];
    for (const letter of line) {
      if (widthOf(pieces.at(-1) + letter, type) <= width) pieces[pieces.length - 1] += letter;
      else pieces.push(letter);
    }
    return pieces;
  });

/** The text at the largest of the sizes at which it fits a box. Only at the smallest is it cut short. */
export function fitted(text: string, types: Type[], width: number, mostLines: number): { lines: string[]; type: Type } {
  const tries = types.map((type) => ({ type, lines: wrapped(text, type, width) }));
  const fits = ({ type, lines }: (typeof tries)[number]): boolean =>
    lines.length <= mostLines && lines.every((line) => widthOf(line, type) <= width);
  const { type, lines } = tries.find(fits) ?? tries.at(-1)!;
  const kept =
    lines.length > mostLines ? [...lines.slice(0, mostLines - 1), lines.slice(mostLines - 1).join(' ')] : lines;
  return { type, lines: kept.map((line) => shortened(line, type, width)) };
}

/** Lines of text, the first with its baseline at `y`. */
export function textAt(x: number, y: number, lines: string | string[], type: Type, leading = 1.3): Markup {
  const { size, bold, fill = INK, anchor = 'start' } = type;
  return markup`${[lines]
    .flat()
    .map(
      (line, index) =>
        markup`<text x="${Math.round(x)}" y="${Math.round(y + index * size * leading)}" font-size="${size}" font-weight="${bold ? 700 : 400}" fill="${fill}" text-anchor="${anchor}">${line}</text>`,
    )}`;
}
