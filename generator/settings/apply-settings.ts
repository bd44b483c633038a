import { checkElection } from '../../components/election/check.ts';
import type { Election } from '../../components/election/format.ts';
import type { SiteConfig } from './config.ts';
import type { FrontMatter } from './front-matter.ts';

const byName = (texts: Record<string, string> = {}): Map<string, string> =>
  new Map(Object.entries(texts).map(([name, text]) => [name.trim().normalize(), text]));

/** A party's colour or label, from whichever source has the last word. */
function chooser(shared?: Record<string, string>, chosen?: Record<string, string>) {
  const [last, first] = [byName(shared), byName(chosen)];
  return (name: string, own: string | undefined) => first.get(name) ?? own ?? last.get(name);
}

/** All but the rules, which the reader needs first. The front matter overrides the file, and the file the site. */
export function applySettings(own: Election, config: SiteConfig, front: FrontMatter): Election {
  const { $schema, version, parties, districts, ...rest } = own;
  const { title = own.title, date = own.date, updated = own.updated, source = own.source, notes = own.notes } = front;
  const compare = front.compare ?? own.compare ?? config.compare;
  const hypothetical = front.hypothetical ?? own.hypothetical ?? config.hypothetical;
  const settled = { title, date, updated, hypothetical, source, notes, compare };
  const election = { $schema, version, ...rest, ...settled, parties, districts };

  if (!(config.colors ?? front.colors ?? config.labels ?? front.labels)) return election;
  const [colorOf, labelOf] = [chooser(config.colors, front.colors), chooser(config.labels, front.labels)];
  // `parties` is also the display order, so all that come before a coloured one have to be listed too.
  const all = checkElection(own).parties.map(({ name, label, color, seats }) => ({
    name,
    label: labelOf(name, label),
    color: colorOf(name, color),
    seats,
  }));
  const listed = Math.max(parties?.length ?? 0, all.findLastIndex(({ color, label }) => color ?? label) + 1);
  return listed ? { ...election, parties: all.slice(0, listed) } : election;
}
