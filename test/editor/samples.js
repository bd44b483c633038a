import { strToU8, zipSync } from 'fflate';

/** Aragón 2004, from the paper. */
export const ROWS = [
  ['District', 'Seats', 'PSOE', 'PP', 'CHA'],
  ['Huesca', 3, 61500, 50493, 8629],
  ['Teruel', 3, 36152, 35920, 4463],
  ['Zaragoza', 7, 224776, 198480, 81160],
];
export const SEATLESS_ROWS = ROWS.map((row) => row.toSpliced(1, 1));

/** The paper's Table 7. */
export const SEATS = { Huesca: { PSOE: 2, PP: 1 }, Teruel: { PSOE: 1, PP: 2 }, Zaragoza: { PSOE: 3, PP: 2, CHA: 2 } };

/** Made up. */
export const OTHER_ROWS = [
  ['District', 'Seats', 'Red', 'Blue', 'Green'],
  ['North', 5, 500, 300, 200],
  ['South', 5, 300, 500, 200],
];
export const OTHER_SEATS = { North: { Red: 3, Blue: 1, Green: 1 }, South: { Red: 1, Blue: 3, Green: 1 } };

export const table = (rows, separator = '\t') => rows.map((row) => row.join(separator) + '\n').join('');

/** An XLSX file from `{sheet name: rows}`. */
export function workbook(sheets) {
  const office = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const each = (write) =>
    Object.keys(sheets)
      .map((name, at) => write(at + 1, name))
      .join('');
  const cell = (value) =>
    typeof value === 'number' ? `<c><v>${value}</v></c>` : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  const files = {
    '_rels/.rels': `<Relationships><Relationship Id="r" Type="${office}/officeDocument" Target="xl/workbook.xml"/></Relationships>`,
    'xl/workbook.xml': `<workbook xmlns:r="${office}"><sheets>${each((n, name) => `<sheet name="${name}" sheetId="${n}" r:id="r${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((n) => `<Relationship Id="r${n}" Type="${office}/worksheet" Target="worksheets/sheet${n}.xml"/>`)}</Relationships>`,
  };
  Object.values(sheets).forEach((rows, at) => {
    const data = rows.map((row) => `<row>${row.map(cell).join('')}</row>`).join('');
    files[`xl/worksheets/sheet${at + 1}.xml`] = `<worksheet><sheetData>${data}</sheetData></worksheet>`;
  });
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])));
}
