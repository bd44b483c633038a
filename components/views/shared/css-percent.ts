/** A length in a drawing. */
export const cssPercent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(2)}%`;
