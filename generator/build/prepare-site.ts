import { resolve } from 'node:path';
import { BipropError } from '../../components/election/problem.ts';
import { FILE_FLAGS } from '../load-election.ts';
import { loadConfig } from './settings/config.ts';
import type { Site } from '../site/site.ts';
import { languageWarning, siteLocale } from '../../components/messages/site-locale.ts';
import { sharedAssets } from './assets.ts';
import { findInputs, isFolder, type Input } from './find-inputs.ts';
import { prepareIndex, readIntroductions, type PreparedIndex } from './index-files.ts';
import type { BuildOptions } from './options.ts';
import type { Files } from './output-folder.ts';

export interface PreparedSite {
  inputs: Input[];
  site: Site;
  assets: Files;
  index: PreparedIndex;
}

/** Everything that can be wrong with a site as a whole is found here, before anything is written. */
export async function prepareSite(
  paths: readonly string[],
  options: BuildOptions,
  warn: (file: string | undefined, message: string) => void,
): Promise<PreparedSite> {
  const { out, flags, singleFile = false } = options;
  if (paths.some((path) => isFolder(path) && resolve(path) === resolve(out))) {
    throw new BipropError('invalid', `${out} holds the elections. Choose another folder for --out.`);
  }
  const inputs = findInputs(paths, [out, options.config, ...FILE_FLAGS.map((name) => flags?.[name])]);
  inputs.strays.forEach(({ file, message }) => warn(file, message));
  const introductions = await readIntroductions(inputs);
  const { stylesheet, ...config } = await loadConfig(paths, options);
  const { files: assets, ...shared } = sharedAssets(stylesheet, singleFile, (message) => warn(stylesheet, message));

  const front = introductions.get('')?.front;
  const settings = { description: front?.description, lang: front?.lang, ...config };
  const title = settings.title ?? front?.title ?? siteLocale(settings.lang).say('siteTitle');
  const site: Site = { ...settings, ...shared, title, singleFile };
  languageWarning(site.lang).forEach((message) => warn(undefined, message));
  return { inputs: inputs.elections, site, assets, index: prepareIndex(site, introductions, warn) };
}
