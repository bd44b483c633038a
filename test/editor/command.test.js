import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { commandOf } from '../../components/editor/command.ts';
import { newDraft } from '../../components/editor/draft.ts';
import { evaluate } from '../../components/editor/evaluate.ts';
import { fieldsOfLaw } from '../../components/editor/law-fields.ts';
import { ROWS, SEATLESS_ROWS, table } from './samples.js';

const BIPROP = `"${process.execPath}" "${fileURLToPath(new URL('../../dist/generator/cli.js', import.meta.url))}"`;
const typed = ROWS.slice(1).map(([name, seats]) => ({ name, seats: String(seats) }));

const cells = { fileName: 'my votes.csv', text: table(SEATLESS_ROWS, ',') };
const districts = ROWS.slice(1).map(([name, seats, PSOE, PP, CHA]) => ({ name, seats, votes: { PSOE, PP, CHA } }));
const withRules = (rules) => ({ fileName: 'votes.json', text: JSON.stringify({ rules, districts }) });
const law = (preset, more) => ({ preset, rules: { ...fieldsOfLaw(preset), ...more } });

const CASES = {
  'typed seats and a law': law('dhondt'),
  'a total and a law': { ...law('dhondt'), seats: { from: 'total', typed, total: '21' } },
  'a total with base seats': {
    ...law('dhondt', { baseSeats: '6' }),
    seats: { from: 'total', typed, total: '21' },
  },
  'a threshold of the desk’s own': { rules: { nationalPercent: '20' } },
  'a law that was changed': law('dhondt', { bonusSeats: '3' }),
  'an alliance under a file’s named law': {
    source: withRules({ law: 'dhondt' }),
    rules: { alliances: [['PSOE', 'The left']] },
  },
  'a file’s threshold taken away': {
    source: withRules({ method: 'dhondt', threshold: { nationalPercent: 20 } }),
    rules: { nationalPercent: '' },
  },
};

for (const [name, choices] of Object.entries(CASES)) {
  test(`the command that the editor shows gives its seats, with ${name}`, async (t) => {
    const folder = mkdtempSync(join(tmpdir(), 'biprop-editor-'));
    t.after(() => rmSync(folder, { recursive: true }));
    const draft = {
      ...newDraft(cells),
      settings: { merge: ['CHA=The left'] },
      seats: { from: 'typed', typed },
      ...choices,
    };
    const evaluation = await evaluate({ ...draft, rulesFor: (await evaluate(draft)).fingerprint });
    const { line, needs } = commandOf(draft, evaluation);
    for (const { fileName, text } of [draft.source, ...needs]) writeFileSync(join(folder, fileName), text);
    const { seats } = JSON.parse(
      execSync(`${line.replace('biprop', () => BIPROP)} --format json`, { cwd: folder, stdio: 'pipe' }),
    );
    assert.deepEqual(seats, evaluation.report.result.seats);
  });
}
