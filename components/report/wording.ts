/** A desk's own words for one view: a text replaces ours, and `false` hides it. */
export interface ViewWording {
  title?: string | false;
  lead?: string | false;
}

/** By the name of the view. It never reaches a caveat, which no desk may drop by accident. */
export type Wording = Record<string, ViewWording | undefined>;
