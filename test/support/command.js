import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const textOf = (content) =>
  typeof content === 'string' || ArrayBuffer.isView(content) ? content : JSON.stringify(content);

const folder = mkdtempSync(join(tmpdir(), 'biprop-command-'));
process.once('exit', () => rmSync(folder, { recursive: true, force: true }));

export const CLI = pathOf('../../dist/generator/cli.js');
export const examplePath = (name) => pathOf(`../../examples/elections/${name}.json`);

/** Writes text, bytes or JSON to a temporary file, and gives its path. */
export function scratchFile(name, content) {
  writeFileSync(join(folder, name), textOf(content));
  return join(folder, name);
}

/** Runs the built command, with `input` as its standard input. */
export function biprop(args, input = '') {
  return new Promise((resolve) => {
    const child = execFile(process.execPath, [CLI, ...args], { maxBuffer: 1e8 }, (_, stdout, stderr) =>
      resolve({ status: child.exitCode, stdout, stderr }),
    );
    // The command may end before it has read its input.
    child.stdin.on('error', () => {}).end(textOf(input));
  });
}

/** The standard output of a run that must succeed. */
export async function outputOf(args, input) {
  const { status, stdout, stderr } = await biprop(args, input);
  assert.equal(status, 0, stderr);
  return stdout;
}
