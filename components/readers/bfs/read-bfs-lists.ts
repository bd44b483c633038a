// The lists of a National Council election as the Swiss Federal Statistical Office (BFS) publishes them: a record for
// each list in each canton.
import { sum } from 'd3-array';
import type { District, List } from '../../election/format/district.ts';
import { isRecord, type Election } from '../../election/format/format.ts';
import { folded } from '../names.ts';
import { fieldsOf, findTable, layoutOf, type Fields, type FieldTable } from '../official/named-fields.ts';
import { addedByParty, toldApart } from '../official/parts.ts';
import { swissTime } from '../official/swiss-time.ts';
import { GUESSED_SHARE, waitingDistricts, withGuessedShares } from '../official/unreported.ts';
import type { OpenFile } from '../open-file.ts';
import { quoted, ReadError } from '../read-error.ts';
import { noFindings, type Draft, type ReadSettings } from '../reading.ts';
import type { OutsideSeats } from '../table/read-table.ts';
import { placeOf, type Row } from '../table/sheet.ts';

const NEEDED = ['kanton_bezeichnung', 'liste_bezeichnung', 'partei_id', 'stimmen_liste'];
/** "Übrige": all lists that belong to none of the office's parties. */
const NO_PARTY = '35';

const tableIn = (file: OpenFile, settings: ReadSettings): FieldTable | undefined =>
  findTable(
    file,
    settings,
    /stimmen.liste/i,
    (fields) =>
      NEEDED.every((field) => fields.includes(field)) && !fields.some((own) => /^(gemeinde|bezirk)_/.test(own)),
  );

/** Whoever names the columns wants the records read as a plain table. */
export function isBfsLists(file: OpenFile, settings: ReadSettings): boolean {
  const { shape, districtColumn, partyColumn, votesColumn } = settings;
  return !(shape ?? districtColumn ?? partyColumn ?? votesColumn) && tableIn(file, settings) !== undefined;
}

function cantonOf(rows: Row[], { text, figure, spot, by }: Fields): District {
  const name = text(rows[0], 'kanton_bezeichnung');
  const twice = by(rows, 'liste_nummer_bfs', 'liste_nummer_kanton', 'liste_bezeichnung').find((own) => own.length > 1);
  if (twice) {
    const cause = `${quoted(text(twice[1], 'liste_bezeichnung'))} is in ${quoted(name)} twice. Remove one.`;
    throw new ReadError(cause, placeOf(spot(twice[1], 'liste_bezeichnung')));
  }
  const names = toldApart(
    rows.map((row) => ({
      name: text(row, 'liste_bezeichnung'),
      id: text(row, 'liste_nummer_kanton') || text(row, 'liste_nummer_bfs'),
    })),
  );
  const won = rows.map((row) => figure([row], 'anzahl_gewaehlte') ?? 0);
  const lists = rows.map((row, at): List => {
    const id = text(row, 'partei_id');
    // Seats need a party to hold them, so a list without one that has won any stands for itself.
    const party = id && id !== NO_PARTY ? text(row, 'partei_bezeichnung_de') || id : won[at] > 0 && names[at];
    const [alliance, subAlliance] = [text(row, 'liste_verbindung'), text(row, 'liste_unterlistenverbindung')];
    return {
      name: names[at],
      ...(party && { party }),
      votes: figure([row], 'stimmen_liste') ?? 0,
      ...(alliance && { alliance }),
      ...(alliance && subAlliance && { subAlliance }),
    };
  });
  const votes = addedByParty(lists.flatMap(({ party, votes }) => (party ? [[party, votes!]] : [])));
  const actualSeats = addedByParty(lists.flatMap(({ party }, at) => (won[at] ? [[party!, won[at]]] : [])));
  if (sum(won)) return { name, seats: sum(won), votes, actualSeats, lists };
  return { name, votes, ...(!lists.some((list) => list.votes) && { counted: 0 }), lists };
}

/** A canton is done once it has elected somebody. */
function duringCount(cantons: District[], { seats: given }: OutsideSeats): District[] {
  const seatsOf = new Map([...(given?.values() ?? [])].map(({ name, seats }) => [folded(name), seats]));
  const seated = cantons.map((canton): District => {
    const seats = canton.seats ?? seatsOf.get(folded(canton.name));
    return { ...canton, seats, actualSeats: undefined };
  });
  const open = seated.filter(({ counted }, at) => cantons[at].seats === undefined && counted !== 0);
  return withGuessedShares([...seated, ...waitingDistricts(given, cantons)], new Set(open));
}

export function readBfsLists(file: OpenFile, settings: ReadSettings, outside: OutsideSeats): Draft {
  const table = tableIn(file, settings)!;
  const findings = noFindings();
  const fields = fieldsOf(table, ['anzahl_gewaehlte', 'stimmen_liste'], settings, findings);
  const cantons = fields.by(table.body, 'kanton_bezeichnung').map((rows) => cantonOf(rows, fields));
  const { timestamp, wahl_jahr: year, stand } = isRecord(file.json) ? file.json : ({} as Record<string, unknown>);
  const isCounting = isRecord(stand) && stand.wahl_abgeschlossen === false;

  const seatless = cantons.find(({ seats }) => seats === undefined);
  if (!outside.seats && (isCounting || (seatless && outside.houseSize === undefined))) {
    const state = seatless ? `Nobody is elected yet in ${quoted(seatless.name)}` : 'The count is not over';
    const cause = `${state}, and the file gives a canton’s seats only as the number of its elected.`;
    throw new ReadError(cause, { remedies: [{ option: 'seatsFile' }] });
  }
  const districts = isCounting ? duringCount(cantons, outside) : cantons;

  findings.remarks.push('the Swiss statistical office’s lists, weighted by voters');
  if (!fields.has('partei_bezeichnung_de')) findings.remarks.push('its parties are numbers');
  const updated = swissTime(timestamp);
  const election: Election = {
    ...(typeof year === 'number' && { title: `Nationalrat ${year}` }),
    ...(updated && { updated }),
    ...(districts.some(({ counted }) => counted) && { notes: GUESSED_SHARE }),
    source: { name: 'Bundesamt für Statistik' },
    rules: { weighting: 'voters' },
    systems: ['switzerland'],
    districts,
  };
  return { election, ...findings, layout: layoutOf(table, 'lists', file) };
}
