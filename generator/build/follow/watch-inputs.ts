import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { dirname, extname, join, relative, resolve, sep } from 'node:path';
import { watch } from 'chokidar';
import { homeOf, isFolder, isWithin } from '../find-inputs.ts';
import type { BuildOptions } from '../options.ts';
import { STATE_FOLDER } from '../output-folder.ts';
import { FILE_FLAGS, READABLE_EXTENSIONS } from '../../load-election.ts';
import { MAP_EXTENSIONS } from '../../load-map.ts';
import { CONFIG_NAME, loadConfig } from '../settings/config.ts';
import { mediaType, UNKNOWN_TYPE } from '../../site/media-types.ts';
import { isAddress } from './address.ts';

/** Editors save in several steps, and a copied folder arrives file by file. */
const QUIET_MILLISECONDS = 80;

/** Not a log, for one, which would set off a build with each line that a build writes to it. */
const mayMatter = (path: string): boolean =>
  [...READABLE_EXTENSIONS, ...MAP_EXTENSIONS, '.md'].includes(extname(path).toLowerCase()) ||
  mediaType(path) !== UNKNOWN_TYPE;

/**
 * Runs `rebuild` now, after every change, and after the milliseconds that it returns, but never twice at once.
 * Resolves, after the first run, to a way to stop.
 */
export async function watchInputs(
  paths: readonly string[],
  options: BuildOptions,
  rebuild: (isPoll: boolean) => Promise<number | undefined>,
): Promise<() => Promise<void>> {
  const { out, config = existsSync(CONFIG_NAME) ? CONFIG_NAME : undefined, flags } = options;
  // A file's commentary and images lie beside it.
  const roots = paths.map((path) => resolve(isAddress(path) ? homeOf(paths) : isFolder(path) ? path : dirname(path)));
  // That may be a home folder, which is too much to watch all the way down.
  const depth = paths.some(isFolder) ? undefined : 2;
  const named = [config, ...FILE_FLAGS.map((name) => flags?.[name])].flatMap((path) => (path ? [resolve(path)] : []));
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
    const isPoll = !hasChanged;
    waiting = hasChanged = false;
    // The configuration may name another stylesheet or map each time. If it is broken, the build says so.
    const { stylesheet, map } = await loadConfig(paths, options).catch(() => options);
    for (const path of [stylesheet, map]) {
      if (path && !stopped && !named.includes(path)) watcher.add(named[named.push(path) - 1]);
    }
    const wait = stopped ? undefined : await rebuild(isPoll);
    clearTimeout(pollTimer);
    if (wait !== undefined && !stopped) pollTimer = setTimeout(enqueue, wait);
  }
  let [waiting, stopped, hasChanged] = [false, false, true];
  let timer: NodeJS.Timeout | undefined;
  let pollTimer: NodeJS.Timeout | undefined;
  let queue = run();
  const enqueue = (): void => {
    if (!waiting) queue = queue.then(run);
    waiting = true;
  };
  const changed = (): void => {
    hasChanged = true;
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
    clearTimeout(pollTimer);
    await Promise.all([watcher.close(), queue]);
  };
}
