import assert from 'node:assert/strict';
import { test } from 'node:test';
import { built, project, small } from '../support/site.js';

const views = ['chamber'];
const previousOf = (site, id) => site.json(`${id}/election.json`).districts[0].previousVotes?.A;

test('an election of a series finds the one before it, and follows its changes', async () => {
  const site = await built(
    {
      'e-2015.json': small({}, 500),
      'e-2019-04.json': small({}, 600),
      'e-2019-11.json': small({}, 700),
      'other-2023.json': small({}, 800),
    },
    { views },
  );
  const ids = ['e-2015', 'e-2019-04', 'e-2019-11', 'other-2023'];
  assert.deepEqual(
    ids.map((id) => previousOf(site, id)),
    [undefined, 500, 600, undefined],
  );
  site.write({ 'e-2019-04.json': small({}, 650), 'e-2017.json': small({}, 550) });
  assert.deepEqual((await site.build({ views })).unchanged, ['e-2015', 'other-2023']);
  assert.deepEqual(
    ids.map((id) => previousOf(site, id)),
    [undefined, 550, 650, undefined],
  );
});

test('a named series is ordered by the dates in its files', async () => {
  const named = '---\nseries: Council\n---';
  const files = { 'new.json': small({ date: '2021-05-06' }, 900), 'old.json': small({ date: '2001-05-06' }, 500) };
  const site = await built({ ...files, 'new.md': named, 'old.md': named }, { views });
  assert.deepEqual([previousOf(site, 'new'), previousOf(site, 'old')], [500, undefined]);
});

test('an election keeps its own previous figures, may decline any, and outlives a bad predecessor', async () => {
  const own = { districts: small().districts.map((district) => ({ ...district, previousVotes: { A: 1 } })) };
  const site = project({
    'e-2011.json': '{',
    'e-2015.json': small(),
    'e-2019.json': own,
    'e-2023.json': small(),
    'e-2023.md': '---\nprevious: false\n---',
  });
  const { warnings } = await site.build({ views });
  assert.deepEqual(
    ['e-2015', 'e-2019', 'e-2023'].map((id) => previousOf(site, id)),
    [undefined, 1, undefined],
  );
  assert.match(warnings[0].message, /no gains and losses, because e-2011.json cannot be read/);
});
