/** A Swiss office's timestamp with its offset. Without one, a browser would take it for the reader's own time. */
export function swissTime(stamp: unknown): string | undefined {
  const pattern = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?$/;
  const [, day, time, zone] = (typeof stamp === 'string' && pattern.exec(stamp)) || [];
  const inWinter = Date.parse(`${day}T${time}+01:00`);
  if (!day || Number.isNaN(inWinter)) return;
  const clock = new Intl.DateTimeFormat('en', { timeZone: 'Europe/Zurich', timeZoneName: 'longOffset' });
  return `${day}T${time}${zone ?? clock.format(inWinter).slice(-6)}`;
}
