import type { SiteConfig } from '../build/settings/config.ts';

/** What every page knows of its site. Plain data, because it goes to the workers and into each election's digest. */
export interface Site extends SiteConfig {
  title: string;
  singleFile: boolean;
  /** The names of the shared files; their text where each page has to stand alone. */
  script: string;
  styles: string;
}

/** The way from a page in the folder `id` up to the site's root. */
export const rootFrom = (id: string): string => '../'.repeat(id.split('/').length);
