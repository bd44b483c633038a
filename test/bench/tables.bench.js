// Tables at the size limit, read and added up, beside Papa Parse splitting the same text. Each has a process of its own.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import Papa from 'papaparse';
import { LIMITS } from '../../dist/components/election/format/limits.js';
import { readElection } from '../../dist/components/readers/index.js';

const PARTIES = Array.from({ length: 20 }, (_, at) => `Party ${String.fromCharCode(65 + at)}${at}`);
const votes = (row, party) => ((row * 7919 + party * 104_729) ** 2 % 9973) % (20 * (party + 5));
const district = (place) => `District ${place % 50};${3 + (place % 50)}`;

/** Made-up tables: the header, each row, and the settings. */
const TABLES = {
  'a row per list and municipality, added up': [
    'District;Seats;Municipality;Party;Votes',
    (row, place = Math.floor(row / 20)) =>
      `${district(place)};Town ${place};${PARTIES[row % 20]};${votes(place, row % 20)}`,
    { sum: true },
  ],
  'a row per polling station, kept as 8,000 areas': [
    `District;Seats;Municipality;${PARTIES.join(';')}`,
    (row) => `${district(row)};Town ${row % 8000};${PARTIES.map((_, party) => votes(row, party)).join(';')}`,
    { areaColumn: 'Municipality' },
  ],
  'a million short rows, half of them chosen': [
    'District;Seats;Ballot;Party;Votes',
    (row) =>
      `Dis ${row % 50};3;${1 + (Math.floor(row / 1000) % 2)};P${Math.floor(row / 50) % 20}x;${1000 + votes(row, 40)}`,
    { where: ['Ballot=2'], sum: true },
  ],
};

function fileOf(header, rowAt) {
  const bytes = Buffer.alloc(LIMITS.fileBytes);
  let size = bytes.write(header + '\n');
  for (let row = 0; size < bytes.length - 1000 && row < 1e6; row++) size += bytes.write(rowAt(row) + '\n', size);
  return bytes.subarray(0, size);
}

async function secondsOf(run) {
  const start = process.cpuUsage();
  await run();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

async function measure([header, rowAt, settings]) {
  const file = fileOf(header, rowAt);
  const seconds = await secondsOf(() => readElection(file, settings));
  const peak = (process.resourceUsage().maxRSS * 1024) / 1e6;
  const splitting = await secondsOf(() => Papa.parse(String(file), { delimiter: ';' }));
  const figures = {
    MB: file.length / 1e6,
    'CPU seconds': seconds,
    'to splitting': seconds / splitting,
    'peak MB': peak,
  };
  return Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, Number(value.toPrecision(3))]));
}

const [, , chosen] = process.argv;
if (TABLES[chosen]) console.log(JSON.stringify(await measure(TABLES[chosen])));
else {
  const run = (name) => JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), name]));
  console.table(Object.fromEntries(Object.keys(TABLES).map((name) => [name, run(name)])));
}
