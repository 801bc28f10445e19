/**
 * The source of a type, from most to least certain; the numbers are compared. In order: the page itself; a caller's
 * argument; a declaration (an attribute's `type`), used where no argument is passed; and a hint that the runtime never
 * reads (an `@elvariable` comment, or code that stores a scoped attribute of that name).
 */
export const TypeProvenance = { Local: 0, Argument: 1, Declaration: 2, Hint: 3 } as const;
export type TypeProvenance = (typeof TypeProvenance)[keyof typeof TypeProvenance];
