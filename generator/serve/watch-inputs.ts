import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { dirname, extname, join, relative, resolve, sep } from 'node:path';
import { watch } from 'chokidar';
import { isFolder, isWithin } from '../build/find-inputs.ts';
import type { BuildOptions } from '../build/options.ts';
import { STATE_FOLDER } from '../build/output-folder.ts';
import { READABLE_EXTENSIONS } from '../load-election.ts';
import { CONFIG_NAME, loadConfig } from '../build/settings/config.ts';
import { mediaType, UNKNOWN_TYPE } from '../site/media-types.ts';

/** Editors save in several steps, and a copied folder arrives file by file. */
const QUIET_MILLISECONDS = 80;

/** Not a log, for one, which would set off a build with each line that a build writes to it. */
const mayMatter = (path: string): boolean =>
  [...READABLE_EXTENSIONS, '.md'].includes(extname(path).toLowerCase()) || mediaType(path) !== UNKNOWN_TYPE;

/** Runs `rebuild` now and after every change, never twice at once. Resolves, after the first run, to a way to stop. */
export async function watchInputs(
  paths: readonly string[],
  options: BuildOptions,
  rebuild: () => Promise<void>,
): Promise<() => Promise<void>> {
  const { out, config = existsSync(CONFIG_NAME) ? CONFIG_NAME : undefined, flags } = options;
  // A file's commentary and images lie beside it.
  const roots = paths.map((path) => resolve(isFolder(path) ? path : dirname(path)));
  // That may be a home folder, which is too much to watch all the way down.
  const depth = paths.some(isFolder) ? undefined : 2;
  const named = [config, flags?.rules, flags?.seatsFile].flatMap((path) => (path ? [resolve(path)] : []));
  const outHoldsInputs = roots.some((root) => isWithin(out, root));
  const isPassedOver = (path: string, root: string): boolean =>
    isWithin(root, path) &&
    relative(root, path)
      .split(sep)
      .some((name) => /^\.|^node_modules$/.test(name));
  const ignored = (path: string): boolean =>
    ![...roots, ...named].some((wanted) => isWithin(path, wanted)) &&
    (isWithin(outHoldsInputs ? join(out, STATE_FOLDER) : out, path) || roots.some((root) => isPassedOver(path, root)));

  const watcher = watch([...roots, ...named], { ignoreInitial: true, ignored, depth, ignorePermissionErrors: true });
  await once(watcher, 'ready');

  async function run(): Promise<void> {
    waiting = false;
    // The configuration may name another stylesheet each time. If it is broken, the build says so.
    const { stylesheet } = await loadConfig(paths, options).catch(() => options);
    if (stylesheet && !stopped && !named.includes(stylesheet)) watcher.add(named[named.push(stylesheet) - 1]);
    if (!stopped) await rebuild();
  }
  let [waiting, stopped] = [false, false];
  let timer: NodeJS.Timeout | undefined;
  let queue = run();
  const enqueue = (): void => {
    if (!waiting) queue = queue.then(run);
    waiting = true;
  };
  const changed = (): void => {
    clearTimeout(timer);
    timer = setTimeout(enqueue, QUIET_MILLISECONDS);
  };
  // A file that cannot be watched most likely cannot be read either, and the build names it.
  watcher.on('error', changed).on('all', (event, path) => {
    if (event.endsWith('Dir') || [...paths, ...named].some((given) => resolve(given) === path) || mayMatter(path))
      changed();
  });
  await queue;
  return async () => {
    stopped = true;
    clearTimeout(timer);
    await Promise.all([watcher.close(), queue]);
  };
}
