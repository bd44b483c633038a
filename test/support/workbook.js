import { strToU8, zipSync } from 'fflate';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const STYLES = ['plain', 'percent', 'date'];

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const letters = (index) =>
  (index > 25 ? letters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
const relations = (list) =>
  `<Relationships>${list.map(([kind, target], at) => `<Relationship Id="rId${at}" Type="${RELATION}/${kind}" Target="${target}"/>`).join('')}</Relationships>`;

/**
 * The parts of an .xlsx file. `sheets` is sheet name to rows; a name in brackets is hidden. A cell is a text, a number,
 * `null`, `{value, style}`, or `{xml}` for whatever follows its reference.
 */
export function workbookParts(sheets) {
  const texts = [];
  const content = (cell) => {
    if (typeof cell === 'string') return ` t="s"><v>${texts.push(cell) - 1}</v>`;
    return cell.xml ?? ` s="${STYLES.indexOf(cell.style ?? 'plain')}"><v>${cell.value ?? cell}</v>`;
  };
  const rowXml = (cells, row) =>
    `<row r="${row + 1}">${cells.map((cell, column) => (cell === null ? '' : `<c r="${letters(column)}${row + 1}"${content(cell)}</c>`)).join('')}</row>`;
  const names = Object.keys(sheets);
  const worksheets = names.map((name, at) => [
    `xl/worksheets/sheet${at}.xml`,
    `<?xml version="1.0"?><worksheet xmlns="${MAIN}"><sheetData>${sheets[name].map(rowXml).join('')}</sheetData></worksheet>`,
  ]);
  const listed = names.map(
    (name, at) => `<sheet name="${name}" r:id="rId${at}"${name.startsWith('(') ? ' state="hidden"' : ''}/>`,
  );
  return {
    '_rels/.rels': relations([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATION}"><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations(names.map((_, at) => ['worksheet', `worksheets/sheet${at}.xml`])),
    'xl/styles.xml': `<styleSheet><cellXfs><xf numFmtId="3"/><xf numFmtId="10"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
    'xl/sharedStrings.xml': `<sst>${texts.map((text) => `<si><t>${escaped(text)}</t></si>`).join('')}</sst>`,
    ...Object.fromEntries(worksheets),
  };
}

export const zipped = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([path, text]) => [path, strToU8(text)])), {
    mtime: '2004-03-14',
  });

export const workbook = (sheets) => zipped(workbookParts(sheets));
