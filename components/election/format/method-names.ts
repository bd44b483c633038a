import type { TotalMethod } from '../../solver/methods.ts';

export const METHOD_LABELS: Record<TotalMethod, string> = {
  'sainte-lague': 'Sainte-Laguë',
  dhondt: 'D’Hondt',
  hare: 'Hare',
  adams: 'Adams',
  dean: 'Dean',
  'huntington-hill': 'Huntington-Hill',
};

const OTHER_NAMES: Record<TotalMethod, string> = {
  'sainte-lague': 'saintelague saintelagueschepers webster standard divstd',
  dhondt: 'dhondt hondt jefferson hagenbachbischoff down divdwn',
  adams: 'adams up divupw',
  dean: 'dean harmonic divhar',
  'huntington-hill': 'huntingtonhill hillhuntington huntington hill geometric equalproportions divgeo',
  hare: 'hare hareniemeyer hamilton largestremainder largestremainders',
};

/** The method that a name stands for, whatever its case, accents and punctuation: "D’Hondt" is `dhondt`. */
export function methodNamed(name: string): TotalMethod | undefined {
  if (Object.hasOwn(OTHER_NAMES, name)) return name as TotalMethod;
  const letters = name
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^a-z\d]/g, '');
  return (Object.keys(OTHER_NAMES) as TotalMethod[]).find((method) => OTHER_NAMES[method].split(' ').includes(letters));
}
