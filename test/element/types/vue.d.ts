// The one interface of Vue that the package extends.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface GlobalComponents {}
