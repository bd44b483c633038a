// Over all refusals of made-up tables, whole and damaged: a remedy is offered only if following it gets further.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { flagsOf, READ_SETTINGS, withRemedy } from '../../components/readers/index.ts';
import { runs } from '../support/arbitrary-elections.js';
import { CASES, lines, readOrError } from '../support/reading.js';
import { ADVISED, PLAIN, WARNED } from './layouts.js';
import { ROW_PER_DISTRICT, ROW_PER_LIST, ROW_PER_PARTY } from './ordinary-tables.js';

const TABLES = [
  ...CASES.filter(({ file }) => /^(?!onegov|dos).*csv$/.test(file)).map(({ input }) => String(input)),
  ...[PLAIN, WARNED, ADVISED].flatMap(Object.values).map((own) => [own].flat()[0]),
  ...[ROW_PER_DISTRICT, ROW_PER_PARTY, ROW_PER_LIST].flatMap(Object.values).map(lines),
];

/** Every way to follow a refusal's advice. A file or a number of seats is for the user to bring. */
const waysOn = ({ remedies = [] }, settings) =>
  remedies.flatMap((remedy) => {
    if (remedy.together || READ_SETTINGS[remedy.option].kind === 'switch') return [withRemedy(settings, remedy)];
    assert.ok(
      remedy.choices?.length || ['seatsFile', 'seats'].includes(remedy.option),
      `${remedy.option} has no choices`,
    );
    return (remedy.choices ?? []).map((choice) => withRemedy(settings, remedy, choice));
  });

/** Checks each remedy, then goes on by the one that `picks` gives, until the table is read or only its author can help. */
async function walk(text, picks) {
  let [settings, step] = [{}, 0];
  for (let outcome = await readOrError(text); !outcome.election;) {
    assert.ok(step < 12, `going round in circles: ${flagsOf(settings)}`);
    const ways = waysOn(outcome, settings);
    const outcomes = await Promise.all(ways.map((way) => readOrError(text, way)));
    for (const [at, next] of outcomes.entries()) {
      const story = `${outcome.message}\nwith ${flagsOf(ways[at])} gives\n${next.message ?? next.warnings}`;
      assert.ok(next.election || (next.reason !== outcome.reason && !next.isDeadEnd), story);
    }
    if (!ways.length) return;
    const pick = (picks[step++] ?? 0) % ways.length;
    [settings, outcome] = [ways[pick], outcomes[pick]];
  }
}

const DAMAGE = {
  'a row twice': (rows, row) => rows.toSpliced(row, 0, rows[row]),
  'a row less': (rows, row) => rows.toSpliced(row, 1),
  'a column less': (rows, _, column) => rows.map((cells) => cells.toSpliced(column, 1)),
  'an unknown header': (rows, _, column) => rows.with(0, rows[0].with(column % rows[0].length, 'Xyzzy')),
  ...Object.fromEntries(
    ['', 'c.r.', '7', '1.234', 'Total'].map((cell) => [
      `“${cell}” in a cell`,
      (rows, row, column) => rows.with(row, rows[row].with(column % rows[row].length, cell)),
    ]),
  ),
};

function damaged(text, kind, row, column) {
  const delimiter = ['\t', ';', ','].find((sign) => text.includes(sign)) ?? ',';
  const rows = text
    .trimEnd()
    .split('\n')
    .map((line) => line.split(delimiter));
  return DAMAGE[kind](rows, row % rows.length, column)
    .map((cells) => cells.join(delimiter) + '\n')
    .join('');
}

it('every remedy for a whole table gets further', async () => {
  for (const text of TABLES) await walk(text, []);
});

it('every remedy for a damaged table gets further', async () => {
  const tables = fc
    .tuple(fc.constantFrom(...TABLES), fc.constantFrom(...Object.keys(DAMAGE)), fc.nat(20), fc.nat(7))
    .map((own) => damaged(...own));
  await fc.assert(fc.asyncProperty(tables, fc.array(fc.nat(9), { maxLength: 3 }), walk), {
    ...runs(400),
    endOnFailure: true,
  });
});
