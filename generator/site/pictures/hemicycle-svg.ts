import { markup, type Content } from '../../../components/writers/html/markup.ts';
import { descriptionOf, type Solved } from '../solved.ts';
import { CHAMBER, chamber, legend } from './chamber.ts';
import { fitted, MUTED, textAt, wrapped } from './text.ts';

const MARGIN = 40;

export const svgDocument = (width: number, height: number, content: Content): string =>
  markup`
    <svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="Inter, Helvetica, Arial, sans-serif">
    ${content}</svg>\n`.text;

/** The seats alone, for the index, which says the rest in text. */
export const thumbnailSvg = (solved: Solved): string =>
  svgDocument(CHAMBER.width, CHAMBER.height, [markup`<title>${solved.title}</title>`, chamber(solved, false)]);

/** A chart that can be printed by itself: title, headline, chamber, legend and source. */
export function hemicycleSvg(solved: Solved): string {
  const { title, tally, locale } = solved;
  const { width } = CHAMBER;
  const description = descriptionOf(solved);
  const heading = fitted(title, [{ size: 40, bold: true }], width, 2);
  const lead = wrapped(description, { size: 24 }, width);
  const key = legend(solved, { width, columns: 4, size: 22, most: 40 });
  const source = tally.source?.name ? wrapped(`${locale.t('source')} ${tally.source.name}`, { size: 18 }, width) : [];

  const leadAt = 30 + heading.lines.length * 48;
  const chamberAt = leadAt + lead.length * 31;
  const keyAt = chamberAt + CHAMBER.height + 16;
  const sourceAt = keyAt + key.height + 30;
  const height = sourceAt + (source.length - 1) * 23 + 2 * MARGIN;
  return svgDocument(
    width + 2 * MARGIN,
    height,
    markup`
      <title>${title}</title><desc>${description}</desc><rect width="100%" height="100%" fill="#fff"/>
      <g transform="translate(${MARGIN} ${MARGIN})">
      ${textAt(0, 32, heading.lines, heading.type, 1.2)}${textAt(0, leadAt, lead, { size: 24 })}
      <g transform="translate(0 ${chamberAt})">${chamber(solved, true)}</g>
      <g transform="translate(0 ${keyAt})">${key.shapes}</g>
      ${textAt(0, sourceAt, source, { size: 18, fill: MUTED })}</g>`,
  );
}
