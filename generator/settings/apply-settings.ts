import { checkElection } from '../../components/election/check.ts';
import type { Election } from '../../components/election/format.ts';
import type { SiteConfig } from './config.ts';
import type { FrontMatter } from './front-matter.ts';

const byName = (colors: Record<string, string> = {}): Map<string, string> =>
  new Map(Object.entries(colors).map(([name, color]) => [name.trim().normalize(), color]));

/** All but the rules, which the reader needs first. The front matter overrides the file, and the file the site. */
export function applySettings(own: Election, config: SiteConfig, front: FrontMatter): Election {
  const { $schema, version, parties, districts, ...rest } = own;
  const { title = own.title, date = own.date, updated = own.updated, source = own.source, notes = own.notes } = front;
  const compare = front.compare ?? own.compare ?? config.compare;
  const election = { $schema, version, ...rest, title, date, updated, source, notes, compare, parties, districts };

  const [shared, chosen] = [byName(config.colors), byName(front.colors)];
  if (!shared.size && !chosen.size) return election;
  // `parties` is also the display order, so all that come before a coloured one have to be listed too.
  const all = checkElection(own).parties.map(({ name, label, color, seats }) => ({
    name,
    label,
    color: chosen.get(name) ?? color ?? shared.get(name),
    seats,
  }));
  const listed = Math.max(parties?.length ?? 0, all.findLastIndex(({ color }) => color) + 1);
  return listed ? { ...election, parties: all.slice(0, listed) } : election;
}
