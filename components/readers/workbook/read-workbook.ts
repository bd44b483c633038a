import { ReadError } from '../read-error.ts';
import type { Grid, Sheet } from '../table/sheet.ts';
import { damaged, openArchive, type Archive } from './archive.ts';
import { readCells, sharedTexts, type NumberStyle } from './read-cells.ts';
import { isOpenDocument, readOpenDocument } from './read-open-document.ts';
import { attribute, scanXml, tagsNamed } from './xml.ts';

function styleOf(id: number, code = ''): NumberStyle {
  const signs = code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  if (id === 9 || id === 10 || signs.includes('%')) return 'percent';
  return (id >= 14 && id <= 22) || (id >= 45 && id <= 47) || /[dmyh]/i.test(signs) ? 'date' : 'plain';
}

function numberStyles(xml: string): NumberStyle[] {
  const codes = new Map<number, string | undefined>();
  const styles: NumberStyle[] = [];
  let inCellStyles = false;
  scanXml(xml, {
    open(name, attributes) {
      const id = Number(attribute(attributes, 'numFmtId'));
      if (name === 'numFmt') codes.set(id, attribute(attributes, 'formatCode'));
      if (name === 'xf' && inCellStyles) styles.push(styleOf(id, codes.get(id)));
      inCellStyles ||= name === 'cellXfs';
    },
    close: (name) => (inCellStyles &&= name !== 'cellXfs'),
  });
  return styles;
}

/** Each worksheet is unpacked only when its rows are first asked for. */
function readOfficeXml(entry: Archive): Sheet[] {
  const relations = (folder: string, file: string): { id?: string; kind: string; path: string }[] =>
    tagsNamed(entry(`${folder}_rels/${file}.rels`) ?? '', 'Relationship').map((tag) => {
      const target = attribute(tag, 'Target') ?? '';
      return {
        id: attribute(tag, 'Id'),
        kind: attribute(tag, 'Type')?.split('/').at(-1) ?? '',
        path: target.startsWith('/') ? target.slice(1) : folder + target,
      };
    });

  const bookPath = relations('', '').find(({ kind }) => kind === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const book = bookPath.endsWith('.xml') ? entry(bookPath) : undefined;
  const listed = tagsNamed(book ?? '', 'sheet');
  if (!listed.length) {
    throw new ReadError('This is an archive, but no .xlsx or .ods workbook. Unpack it, or save it as .xlsx or CSV.');
  }
  const cut = bookPath.lastIndexOf('/') + 1;
  const parts = relations(bookPath.slice(0, cut), bookPath.slice(cut));
  const part = (wanted: string): string =>
    entry(parts.find(({ kind }) => kind === wanted)?.path ?? `xl/${wanted}.xml`) ?? '';
  const isSet = (name: string, flag: string): boolean =>
    tagsNamed(book!, name).some((tag) => /^(1|true)$/.test(attribute(tag, flag) ?? ''));
  const shared = {
    texts: sharedTexts(part('sharedStrings')),
    styles: numberStyles(part('styles')),
    dayOf1970: isSet('workbookPr', 'date1904') ? 24_107 : 25_569,
    uncomputed: isSet('calcPr', 'fullCalcOnLoad'),
  };
  const byId = new Map(parts.map((relation) => [relation.id, relation]));

  return listed.flatMap((tag): Sheet[] => {
    const relation = byId.get(attribute(tag, 'id'));
    if (!relation) throw damaged();
    if (relation.kind !== 'worksheet') return [];
    const name = attribute(tag, 'name') ?? '';
    let cells: Grid | undefined;
    const grid = (): Grid => {
      if (cells) return cells;
      const xml = entry(relation.path);
      if (xml === undefined) throw damaged();
      return (cells = readCells(xml, name, shared));
    };
    return [{ name, hidden: /hidden/i.test(attribute(tag, 'state') ?? ''), grid }];
  });
}

/** The sheets of an .xlsx or .ods file. */
export function readWorkbook(bytes: Uint8Array): Sheet[] {
  const entry = openArchive(bytes);
  return isOpenDocument(entry) ? readOpenDocument(entry) : readOfficeXml(entry);
}
