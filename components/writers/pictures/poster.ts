// A picture that stands alone: blocks of text and drawing, one under another, on white.
import { sum } from 'd3-array';
import { markup, type Content } from '../html/markup.ts';
import { inAnyFont, textAt, wrappedAnywhere, type Type } from './text.ts';

const [MARGIN, LEADING] = [40, 1.3];

/** Drawn from y = 0. */
export interface Block {
  shapes: Content;
  height: number;
}

export const svgDocument = (width: number, height: number, content: Content): string =>
  markup`
    <svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="Inter, Helvetica, Arial, sans-serif">
    ${content}</svg>\n`.text;

export function paragraph(text: string | false | undefined, type: Type, width: number): Block {
  const lines = text ? wrappedAnywhere(text, inAnyFont(type), width) : [];
  return { shapes: textAt(0, type.size, lines, type, LEADING), height: Math.round(lines.length * type.size * LEADING) };
}

export function poster(
  all: Block[],
  { width, spacing, title, description }: { width: number; spacing: number; title: string; description: string },
): string {
  const blocks = all.filter(({ height }) => height);
  const topOf = (index: number): number =>
    Math.round(MARGIN + sum(blocks.slice(0, index), ({ height }) => height + spacing));
  return svgDocument(
    width + 2 * MARGIN,
    topOf(blocks.length) - spacing + MARGIN,
    markup`
      <title>${title}</title><desc>${description.trim()}</desc><rect width="100%" height="100%" fill="#fff"/>
      ${blocks.map(({ shapes }, index) => markup`<g transform="translate(${MARGIN} ${topOf(index)})">${shapes}</g>`)}`,
  );
}
