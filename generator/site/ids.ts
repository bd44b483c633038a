/** Gives each name of one page an id that reads well in an address: `A Coruña` becomes `a-coruna`. */
export function idMaker(taken: readonly string[] = []): (name: string) => string {
  const used = new Set(taken);
  return (name) => {
    const words = name
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .normalize()
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu);
    const base = words?.join('-') ?? 'section';
    let id = base;
    for (let copy = 2; used.has(id); copy++) id = `${base}-${copy}`;
    used.add(id);
    return id;
  };
}

/** A path of the site as it is written in a link. */
export const urlPath = (path: string): string => path.split('/').map(encodeURIComponent).join('/');
