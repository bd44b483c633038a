// npm run bench [NAME [ARGUMENT…]]: each benchmark in a process of its own, so that none warms or fills another's.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const [wanted, ...rest] = process.argv.slice(2);
const names = readdirSync(new URL('.', import.meta.url)).flatMap((file) => file.match(/^(.*)\.bench\.js$/)?.[1] ?? []);
if (wanted && !names.includes(wanted)) {
  console.error(`There is no benchmark "${wanted}". Choose one of: ${names.join(', ')}.`);
  process.exit(2);
}
console.log(`Node ${process.versions.node}, ${availableParallelism()} cores, ${cpus()[0].model}`);
for (const name of wanted ? [wanted] : names) {
  console.log(`\n${name}`);
  const script = fileURLToPath(new URL(`${name}.bench.js`, import.meta.url));
  if (spawnSync(process.execPath, [script, ...rest], { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
