/** A name without padding, line breaks, invisible characters or a terminal's colour codes. */
export const cleanText = (text: string): string =>
  /^[!-~]*$/.test(text)
    ? text
    : text
        .replace(/\p{Cc}\[[\d;]{0,40}m/gu, '')
        .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g, '')
        .replace(/\p{Cc}/gu, ' ')
        .replace(/\s+/g, ' ')
        .trim()
        .normalize();
