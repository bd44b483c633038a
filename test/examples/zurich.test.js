import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { buildSite } from 'biprop-table/generator';
import { blocsOf } from '../../components/report/chamber.ts';
import { reportOn } from '../../components/report/report-on.ts';
import { outputOf } from '../support/command.js';
import { project, textOf } from '../support/site.js';

const path = (name = '') => fileURLToPath(new URL(`../../examples/elections/zuerich/${name}`, import.meta.url));

test('the divisors that the city of Zurich published for 2018 are verified', async () => {
  const verdict = await outputOf(['verify', path('gemeinderat-2018.json'), path('_amtliche-divisoren-2018.csv')]);
  assert.match(verdict, /^Verified/);
});

test('its report is in German, has the official seats and finds 2014 by itself', async () => {
  const site = project();
  assert.deepEqual((await buildSite(path(), { out: site.out })).failures, []);
  const text = textOf(site.html('gemeinderat-2018/index.html'));
  assert.match(text, /Gleiche Sitze wie im tatsächlichen Ergebnis/);
  assert.match(site.read('gemeinderat-2018/index.html'), /SP gewinnt 4 Sitze gegenüber 2014/);
  // The centre had 19 seats with the CVP, which has gone, and has 18 now.
  const blocs = blocsOf(reportOn(site.json('gemeinderat-2018/election.json')));
  assert.deepEqual(
    blocs.map(({ name, change }) => [name, change.seats]),
    [
      ['Links', 7],
      ['Mitte', -1],
      ['Rechts', -6],
    ],
  );
});
