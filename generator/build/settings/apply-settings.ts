import { normalName } from '../../../components/election/format/check-names.ts';
import { checkElection } from '../../../components/election/format/check.ts';
import type { Election } from '../../../components/election/format/format.ts';
import { retitled } from '../../rehearsal-title.ts';
import type { SiteConfig } from './config.ts';
import type { FrontMatter } from './front-matter.ts';

const byName = <T>(values: Record<string, T> = {}): Map<string, T> =>
  new Map(Object.entries(values).map(([name, value]) => [normalName(name), value]));

/** A party's colour, label, bloc or former names, from whichever source has the last word. */
function chooser<T>(shared?: Record<string, T>, chosen?: Record<string, T>) {
  const [last, first] = [byName(shared), byName(chosen)];
  return (name: string, own: T | undefined) => first.get(name) ?? own ?? last.get(name);
}

/** All but the rules, which the reader needs first. The front matter overrides the file, and the file the site. */
export function applySettings(own: Election, config: SiteConfig, front: FrontMatter): Election {
  const { $schema, version, parties, districts, ...rest } = own;
  const title = retitled(own.title, front.title);
  const { date = own.date, updated = own.updated, source = own.source, notes = own.notes } = front;
  const compare = front.compare ?? own.compare ?? config.compare;
  const systems = front.systems ?? own.systems ?? config.systems;
  const hypothetical = front.hypothetical ?? own.hypothetical ?? config.hypothetical;
  const settled = { title, date, updated, hypothetical, source, notes, compare, systems };
  const election = { $schema, version, ...rest, ...settled, parties, districts };

  if (![config, front].some((from) => from.colors ?? from.labels ?? from.blocs ?? from.formerly ?? from.parties))
    return election;
  const [colorOf, labelOf] = [chooser(config.colors, front.colors), chooser(config.labels, front.labels)];
  const [blocOf, formerlyOf] = [chooser(config.blocs, front.blocs), chooser(config.formerly, front.formerly)];
  const present = new Map(checkElection(own).parties.map((party) => [party.name, party]));
  const ordered = new Set(
    [front.parties ?? [], parties?.map(({ name }) => name) ?? [], config.parties ?? []]
      .flat()
      .map(normalName)
      .filter((name) => present.has(name)),
  );
  const all = [...new Set([...ordered, ...present.keys()])].map((name) => {
    const { label, color, seats, bloc, formerly } = present.get(name)!;
    const names = formerlyOf(name, formerly);
    const settled = { label: labelOf(name, label), color: colorOf(name, color), bloc: blocOf(name, bloc) };
    return { name, ...settled, seats, formerly: typeof names === 'string' ? [names] : names };
  });
  // `parties` is also the display order, so all that come before a coloured one have to be listed too.
  const listed = Math.max(
    ordered.size,
    all.findLastIndex(({ color, label, bloc, formerly }) => color ?? label ?? bloc ?? formerly) + 1,
  );
  return listed ? { ...election, parties: all.slice(0, listed) } : election;
}
