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

for (const from of ['typed', 'total']) {
  test(`the command that the editor shows gives its seats, with the districts’ seats ${from}`, async (t) => {
    const folder = mkdtempSync(join(tmpdir(), 'biprop-editor-'));
    t.after(() => rmSync(folder, { recursive: true }));
    const draft = {
      ...newDraft({ fileName: 'my votes.csv', text: table(SEATLESS_ROWS, ',') }),
      settings: { merge: ['CHA=The left', 'PSOE=The left'] },
      seats: { from, typed, total: '21' },
      rules: fieldsOfLaw('dhondt'),
      preset: 'dhondt',
    };
    const evaluation = await evaluate({ ...draft, rulesFor: (await evaluate(draft)).fingerprint });
    const { line, needs } = commandOf(draft, evaluation);
    for (const { fileName, text } of [draft.source, needs]) writeFileSync(join(folder, fileName), text);
    const { seats } = JSON.parse(
      execSync(`${line.replace('biprop', () => BIPROP)} --format json`, { cwd: folder, stdio: 'pipe' }),
    );
    assert.deepEqual(seats, evaluation.report.result.seats);
  });
}
