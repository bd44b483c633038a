// The two shapes with names along both edges: a row per district, and a row per party.
import { sum } from '../../solver/sum.ts';
import { folded } from '../names.ts';
import { quoted, ReadError } from '../read-error.ts';
import { noteUse } from '../reading.ts';
import { addsUp, checkLevels, partSorter } from './lines/add-up.ts';
import { areSmallCounts, seatsAmong } from './lines/choose-column.ts';
import { columnLine, columnLines, isStacked } from './lines/column-lines.ts';
import { labelOf, type Column } from './layout/columns.ts';
import { valueKey } from './layout/narrow.ts';
import { checkShortRows } from './layout/ragged-rows.ts';
import { addressOf, having, namesOf, propose, type Crosstab, type Line } from './roles.ts';
import { afterwordOf, nameColumn, rowLines, type Shape } from './lines/row-lines.ts';
import { checkSecondNames } from './layout/second-header.ts';
import { columnLetter, isFigure, isNumber, isPercent, placeOf, roughly, spotAt, textOf } from './sheet.ts';
import type { Row, Spot } from './sheet.ts';
import { statementsOf } from './evidence/stated.ts';
import type { Table } from './layout/table.ts';
import { mentionsSeats, roleOf } from './vocabulary.ts';

export interface Matrix extends Crosstab {
  /** The corner cell, where it is no header. */
  title?: string;
}

/** The one line whose name speaks of seats or, among named ones, the only one without a name. */
function likelySeats(lines: Line[], isBare: boolean, figuresOf: (line: Line) => Spot[]): Line | undefined {
  const [likely, rival] = isBare ? lines : having(lines, 'name', 'doubtful').filter(({ name }) => mentionsSeats(name));
  const texts = likely && (isBare || !rival) ? figuresOf(likely).map(({ value }) => textOf(value)) : [];
  return texts.every((text) => /^\d+$/.test(text)) && areSmallCounts(texts.map(Number)) ? likely : undefined;
}

function stateSeats(
  fields: Line[],
  { settings: { seatsColumn = '' }, headerRow, findings }: Table,
  likely: Line[],
): void {
  const named =
    fields.find((line) => [line.name, addressOf(line)].some((name) => folded(name) === folded(seatsColumn))) ??
    fields.find(({ isColumn, spot }) => isColumn && columnLetter(spot.column) === seatsColumn.toUpperCase());
  if (!named) {
    const remedies = [{ option: 'seatsColumn' as const, choices: namesOf(likely) }];
    throw new ReadError(`There are no figures under the name ${quoted(seatsColumn)}.`, {
      line: headerRow,
      remedies,
      isDeadEnd: true,
    });
  }
  for (const field of having(fields, 'seats')) propose(field, 'statistic', 'place');
  Object.assign(named, { role: 'seats', evidence: 'stated' });
  noteUse(findings, 'seatsColumn');
}

export function matrixOf(table: Table): Matrix {
  const { body, settings, findings, wonRows, known } = table;
  const { column: names, says } = nameColumn(table);
  const others = table.columns.filter((column) => column !== names);
  // Before the first votes, the parties' columns are all empty.
  const hasVotes = others.some(({ content, role }) => content === 'figures' && role === 'name');
  const mayBeEmpty = ['seats', 'votes', 'counted', ...(hasVotes || isStacked(others) ? [] : ['name'])];
  const isData = ({ content, role }: Column): boolean =>
    content === 'figures' || (content === 'nothing' ? mayBeEmpty.includes(role) : role === 'counted');
  findings.ignored.push(...others.filter((column) => !isData(column)).map(labelOf));
  const columns = columnLines(others.filter(isData), body);
  const labels = [
    ...others.filter((column) => column.content === 'words' && !isData(column)),
    ...(table.area ? [table.area] : []),
  ];

  const nameIn = ({ cells }: Row): string => textOf(cells[names?.index ?? -1]);
  const size = ({ index }: Line): number => sum(body.slice(0, 500).map(({ cells }) => roughly(cells[index])));
  const largest = having(columns, 'name')
    .map((line) => [size(line), line.index])
    .sort((a, b) => b[0] - a[0])
    .slice(0, 3);
  const sort = partSorter(table, labels);
  const parts = body.filter((row) => !sort(row) && roleOf(nameIn(row)) === 'name' && (nameIn(row) || addsUp(settings)));
  const codes = others.filter((column) => column.content === 'figures').slice(0, 8);
  checkLevels(table, parts, [...labels, ...codes], nameIn, ({ cells }) =>
    largest.map(([, index]) => roughly(cells[index])),
  );

  const rowsOf = rowLines(table, names, labels);
  const rows = [...rowsOf.keys()];
  const afterword = new Set(afterwordOf(table));
  for (const [line, [row]] of rowsOf) {
    if (line.role === 'name' && afterword.has(row)) propose(line, 'doubtful', 'place');
    if (line.role === 'unnamed' && row.cells.filter(isFigure).every(isPercent)) propose(line, 'percent', 'content');
  }
  // With `sum`, so are columns under one name.
  const twins = new Map(columns.map((line) => [line, [line]]));
  for (const line of settings.sum ? having(columns, 'name') : []) {
    const first = having(columns, 'name').find(({ name }) => name === line.name)!;
    if (first !== line) twins.get(first)!.push(...columns.splice(columns.indexOf(line), 1));
  }
  const cellsAt = (row: Line, column: Line, most?: number): Spot[] => {
    const parts = most ? rowsOf.get(row)!.slice(0, most) : rowsOf.get(row)!;
    const [first, ...more] = (twins.get(column) ?? [column]).map(({ index }) =>
      parts.map((part) => spotAt(part, index)),
    );
    return more.length ? first.concat(...more) : first;
  };
  const down = (column: Line): Spot[] => rows.map((row) => cellsAt(row, column, 1)[0]);
  const across = (row: Line): Spot[] => having(columns, 'name').map((column) => cellsAt(row, column, 1)[0]);
  const numbers = (spots: Spot[]): number[] => spots.map(({ value }) => roughly(value));
  const smallLines = (): Line[] => [
    ...seatsAmong(columns, (line) => numbers(down(line))),
    ...seatsAmong(rows, (line) => numbers(across(line))),
  ];

  const isSeats = (line: Line): boolean =>
    settings.seatsColumn === undefined
      ? line.role === 'seats'
      : [line.name, addressOf(line)].some((name) => folded(name) === folded(settings.seatsColumn!));
  const isKnown = ({ name }: Line): boolean => !!known?.has(valueKey(name));
  const [seatsColumn, seatsRow] = [columns.some(isSeats), rows.some(isSeats)];
  const hasWon = wonRows.size > 0 || columns.some(({ won }) => won !== undefined);
  const hasSeats = seatsColumn || seatsRow || settings.seatsColumn || hasWon;
  const isHeaded = ({ role, name }: Line): boolean => role !== 'unnamed' && !isNumber(name);
  const isBare =
    columns.length > 1 &&
    columns[0].index === (names?.index ?? -2) + 1 &&
    !isHeaded(columns[0]) &&
    columns.slice(1).every(isHeaded);
  const guessedColumn = hasSeats ? undefined : likelySeats(columns, isBare, down);
  const bareRows = having(rows, 'unnamed');
  const guessedRow =
    hasSeats || guessedColumn
      ? undefined
      : likelySeats(bareRows.length === 1 ? bareRows : rows, bareRows.length === 1, across);
  const countsBallots = (lines: Line[]): boolean =>
    having(lines, 'void', 'valid').length > 0 && having(lines, 'void', 'valid', 'statistic').length > 1;
  const shape =
    (settings.shape as Shape | undefined) ??
    (rows.some(isKnown) !== columns.some(isKnown) ? (rows.some(isKnown) ? 'districts' : 'parties') : undefined) ??
    (!seatsColumn && (seatsRow || (countsBallots(rows) && !countsBallots(columns) && !guessedColumn))
      ? 'parties'
      : says) ??
    (!seatsRow && (seatsColumn || guessedColumn || settings.seatsColumn) ? 'districts' : undefined);
  if (!shape) {
    const large = having(columns, 'name').filter((line) => numbers(down(line)).some((value) => value > 100));
    throw new ReadError('No header says whether the rows are districts or parties, or where the seats are.', {
      ...placeOf(names!.spot),
      remedies: [
        { option: 'votesColumn', choices: large.length === 1 && columns.length > 1 ? namesOf(large) : [] },
        { option: 'seatsColumn', choices: namesOf(smallLines()) },
        ...(table.hasOutsideSeats ? [] : [{ option: 'seatsFile' as const }]),
        { option: 'shape', choices: ['districts', 'parties'] },
      ],
    });
  }

  const byRow = shape === 'districts';
  if (names) {
    const evidence = (settings.districtColumn ?? settings.partyColumn) ? 'stated' : says === shape ? 'name' : 'content';
    table.marks.set(names.index, { role: byRow ? 'districtNames' : 'partyNames', evidence });
    checkSecondNames(body, names, others, byRow ? ['district', 'region'] : ['party']);
  }
  if (table.area && !byRow) {
    throw new ReadError('Areas need a row each, but the rows of this table are parties.', {
      ...placeOf(table.area.spot),
      isDeadEnd: true,
    });
  }
  const [districts, fields] = byRow ? [rows, columns] : [columns, rows];
  for (const line of districts) if (line.role !== 'total' && isKnown(line)) propose(line, 'name', 'name');
  if (settings.seatsColumn !== undefined) stateSeats(fields, table, smallLines());
  const guessed = byRow ? guessedColumn : guessedRow;
  if (guessed && !known && !statementsOf(settings).has(folded(guessed.name))) {
    propose(guessed, 'seats', 'content');
    findings.remarks.push(`seats from ${addressOf(guessed)}`);
  }
  const last = having(columns, 'name', 'seats').at(-1)?.index ?? 0;
  checkShortRows({ ...table, body: having(rows, 'name').flatMap((line) => rowsOf.get(line)!) }, last, findings);
  const ignored = table.ignored.filter(({ content }) => byRow && content === 'figures');
  columns.push(...ignored.map((column): Line => ({ ...columnLine(column, 'ignored'), evidence: 'stated' })));
  columns.sort((a, b) => a.index - b.index);

  const wonAt = (row: Line, column: Line): Spot[][] =>
    (twins.get(column) ?? []).map(({ index, won }) =>
      rowsOf
        .get(row)!
        .flatMap((part) =>
          won !== undefined ? spotAt(part, won) : wonRows.has(part) ? spotAt(wonRows.get(part)!, index) : [],
        ),
    );
  const corner = names?.header.slice(0, 200) ?? '';
  return {
    shape,
    wordsAt: byRow ? [...(names ? [names] : []), ...labels].map(({ index }) => index) : [],
    title: !says && /\p{L}.* .*\d{4}|\d{4}.* .*\p{L}/u.test(corner) ? names!.header : undefined,
    districts,
    fields,
    spots: byRow ? cellsAt : (district, field, most) => cellsAt(field, district, most),
    wonSpots: !hasWon ? undefined : byRow ? wonAt : (district, field) => wonAt(field, district),
    rowsOf: (district) => rowsOf.get(district) ?? [],
    lineOf: (row) => [...rowsOf].find(([, own]) => own.includes(row))?.[0],
  };
}
