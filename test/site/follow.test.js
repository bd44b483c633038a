// Following a count, against servers on loopback.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { buildSite, followSite } from 'biprop-table/generator';
import { Feeds } from '../../generator/build/follow/feeds.ts';
import { built, CLI, project, small, treeOf, verifySite } from '../support/site.js';

const views = ['chamber'];
const at = (time, votes) => JSON.stringify(small({ updated: `2020-02-09T${time}:00Z` }, votes));
const CSV = 'District,Seats,A,B\nNorth,5,6000,3000\nSouth,5,5000,4000\n';

/** Answers with whatever `server.reply` is: a text, or a function of the response. */
async function feed(t, reply) {
  const server = createServer((request, response) => {
    server.requests.push(request.headers);
    if (typeof server.reply === 'function') server.reply(response, request);
    else response.end(server.reply);
  });
  await once(Object.assign(server, { reply, requests: [] }).listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  return Object.assign(server, { url: `http://127.0.0.1:${server.address().port}` });
}

/** Follows, and gives a function that waits for the next build that passes a test. */
async function following(t, paths, options) {
  const outcomes = [];
  const follower = await followSite(paths, { views, every: 0.02, ...options, onBuild: (one) => outcomes.push(one) });
  t.after(follower.close);
  return async (passes) => {
    for (outcomes.length = 0; !outcomes.some(passes);) await delay(10);
    return outcomes.find(passes);
  };
}
const isBuilt = ({ built }) => built?.length;
const hasFailed = ({ failures }) => failures?.length;

test('an address is built like a file, under its name and with its Markdown', async (t) => {
  const { url } = await feed(t, CSV);
  const site = project({ 'council.md': '---\ntitle: Made-up council\n---' });
  const report = await buildSite([site.input, `${url}/pub?output=csv#council`], { out: site.out, views });
  assert.deepEqual([report.built, report.failures, report.warnings], [['council'], [], []]);
  assert.equal(site.json('council/election.json').title, 'Made-up council');
});

test('each bad reply leaves the last good site, and the next good one replaces it', async (t) => {
  const server = await feed(t, at('14:00', 600));
  const site = project();
  const next = await following(t, [site.input, `${server.url}/e.json`], { out: site.out, timeout: 2 });
  const published = () => new Map([...treeOf(site.out)].filter(([path]) => !path.startsWith('.biprop')));
  const bad = [
    [(response) => response.writeHead(500).end(), /HTTP 500/],
    [(response) => response.write('{'), /no whole reply/],
    [
      (response) => response.writeHead(200, { 'content-length': 999 }).write('{', () => response.destroy()),
      /could not be loaded/,
    ],
    [at('14:30', 900).slice(0, -20), /line 1/i],
    [at('13:00', 900), /older or cut off/],
  ];
  for (const [round, [reply, cause]] of bad.entries()) {
    const before = published();
    server.reply = reply;
    const { failures } = await next(({ failures }) => cause.test(failures[0]?.message));
    assert.equal(failures[0].file, `${server.url}/e.json`);
    assert.deepEqual(published(), before);
    server.reply = at(`14:0${round + 1}`, 700 + round);
    await next(isBuilt);
    assert.equal(site.json('e/election.json').districts[0].votes.A, 700 + round);
  }
});

test('a table that is cut off between rows or within a figure is refused, until it is forced', async (t) => {
  const server = await feed(t, CSV);
  const { input, out } = project();
  const build = (force) => buildSite([input, `${server.url}/e.csv`], { out, views, force });
  await build();
  for (const cut of [CSV.slice(0, -3), CSV.slice(0, CSV.indexOf('South'))]) {
    server.reply = cut;
    assert.match((await build()).failures[0].message, /South.*--force/);
  }
  assert.deepEqual((await build(true)).built, ['e']);
});

test('a time in the future does not freeze the site', async (t) => {
  const server = await feed(t, JSON.stringify(small({ updated: '2999-01-01T00:00:00Z' })));
  const { input, out } = project();
  const build = () => buildSite([input, `${server.url}/e.json`], { out, views });
  await build();
  server.reply = at('15:00', 800);
  assert.deepEqual((await build()).built, ['e']);
});

test('a file is followed too', async (t) => {
  const site = project({ 'e.json': at('14:00', 600) });
  const next = await following(t, join(site.input, 'e.json'), { out: site.out });
  site.write({ 'e.json': at('13:00', 500) });
  await next(hasFailed);
  site.write({ 'e.json': at('15:00', 900) });
  await next(isBuilt);
  assert.equal(site.json('e/election.json').districts[0].votes.A, 900);
});

test('requests are conditional, and back off as far as the server asks', async (t) => {
  t.mock.timers.enable({ apis: ['Date'] });
  const server = await feed(t, (response, { headers }) =>
    headers['if-none-match'] === '"1"'
      ? response.writeHead(304).end()
      : response.writeHead(200, { etag: '"1"' }).end(CSV),
  );
  const feeds = new Feeds({ every: 30 });
  const round = async () => {
    t.mock.timers.tick(feeds.wait ?? 0);
    const [reply] = [await feeds.read(server.url), await feeds.read(server.url)];
    return [reply.message ? 'failed' : String(reply), feeds.wait / 1000];
  };
  assert.deepEqual([await round(), await round()], Array(2).fill([CSV, 30]));
  assert.deepEqual(
    server.requests.map((headers) => headers['if-none-match']),
    [undefined, '"1"'],
  );

  server.reply = (response) => response.writeHead(503).end();
  const pauses = [];
  while (pauses.length < 5) pauses.push((await round())[1]);
  assert.deepEqual(pauses, [60, 120, 240, 300, 300]);
  server.reply = (response) => response.writeHead(429, { 'retry-after': 900 }).end();
  assert.deepEqual(await round(), ['failed', 900]);
  server.reply = CSV;
  assert.deepEqual(await round(), [CSV, 30]);
});

test('two builds into one folder leave the whole site of one of them', async () => {
  const files = (votes) => Object.fromEntries(['a', 'b', 'c'].map((name) => [`${name}.json`, small({}, votes)]));
  const sites = [await built(files(600), { views }), await built(files(2000), { views })];
  const { out } = project();
  const reports = await Promise.all(sites.map(({ input }) => buildSite(input, { out, views })));
  assert.deepEqual(
    reports.flatMap(({ failures }) => failures),
    [],
  );
  assert.equal(verifySite(out), 3);
  const winner = sites.find((site) => treeOf(site.out).get('a/result.json').equals(treeOf(out).get('a/result.json')));
  assert.deepEqual(treeOf(out), treeOf(winner.out));
});

test('a build that was killed does not keep the folder locked', async () => {
  const site = project({ 'e.json': small() });
  const child = spawn(process.execPath, [CLI, 'build', site.input, '--out', site.out]);
  while (child.exitCode === null && !existsSync(join(site.out, '.biprop/staging'))) await delay(2);
  if (child.kill('SIGKILL')) await once(child, 'exit');
  assert.deepEqual((await site.build()).failures, []);
  assert.equal(verifySite(site.out), 1);
});

test('a real count replaces a rehearsal, however far that had come', async (t) => {
  const server = await feed(t, JSON.stringify(small({ title: 'REHEARSAL: Council' }, 5000)));
  const site = project();
  const build = () => buildSite([site.input, `${server.url}/e.json`], { out: site.out, views });
  await build();
  server.reply = JSON.stringify(small({ title: 'Council' }, 10));
  assert.deepEqual((await build()).failures, []);
  assert.equal(site.json('e/election.json').title, 'Council');
});

const ONEGOV = [
  'compound_mandates,election_title_de_CH,election_mandates,election_status,entity_name,entity_id,entity_counted,list_name,list_id,list_number_of_mandates,list_votes',
  '4,Nord,3,final,Au,1,True,A,1,2,600\n4,Nord,3,final,Au,1,True,B,2,1,500',
  '4,Süd,1,final,Tal,3,True,B,2,1,359',
];
const oneGov = (parts) => ONEGOV.slice(0, parts).join('\n') + '\n';

test('an export without rows is too early, given the previous election', async (t) => {
  const server = await feed(t, oneGov(1));
  const site = project({ '_last.csv': oneGov(3), 'e.md': '---\nprevious: _last.csv\n---' });
  const { failures } = await buildSite([site.input, `${server.url}/e.csv`], { out: site.out, views });
  assert.deepEqual(failures, []);
  const { tooEarly, houseSize } = site.json('e/result.json').projection;
  assert.deepEqual([tooEarly, houseSize], ['nothing-counted', 4]);
});

test('the stand-in for districts that have not reported may go', async (t) => {
  const server = await feed(t, oneGov(2).replaceAll('final', 'interim'));
  const site = project();
  const build = () => buildSite([site.input, `${server.url}/e.csv`], { out: site.out, views });
  await build();
  assert.equal(site.json('e/election.json').districts[1].name, 'Not yet reported');
  server.reply = oneGov(3);
  assert.deepEqual((await build()).failures, []);
  assert.equal(site.json('e/election.json').districts[1].name, 'Süd');
});
