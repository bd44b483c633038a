import { basename, join, resolve } from 'node:path';
import { isWithin, type Input } from './find-inputs.ts';
import { isSitePath } from './manifest.ts';

/** Names that the site's own files have, or may get. */
const TAKEN = /(^|\/)(index\.html|embed\.html|sitemap\.xml)(\/|$)/i;

/** Why each input that cannot have its place in the site cannot. */
export function findClashes(inputs: readonly Input[], out: string): Map<Input, string> {
  // Many disks and hosts take names that differ in case for the same.
  const sharers = new Map<string, Input[]>();
  for (const input of inputs) {
    const place = input.id.toLowerCase();
    sharers.set(place, [...(sharers.get(place) ?? []), input]);
  }
  const clashes = new Map<Input, string>();
  for (const input of inputs) {
    const { id, file, root } = input;
    const others = sharers.get(id.toLowerCase())!.filter((other) => other !== input);
    const target = resolve(join(out, id));
    const amongInputs = isWithin(target, file) || (isWithin(root, target) && !isWithin(root, out));
    if (others.length) {
      const names = others.map((other) => other.file).join(' and ');
      clashes.set(input, `It would share the folder ${id}/ with ${names}. Rename one of them.`);
    } else if (!isSitePath(id) || TAKEN.test(id)) {
      clashes.set(input, `“${basename(file)}” cannot name a part of the site. Rename it.`);
    } else if (amongInputs) {
      clashes.set(input, `Its pages would land among the inputs, in ${target}. Choose another --out.`);
    }
  }
  return clashes;
}
