// Where the checkout allows several interpretations and the checker picks one, the code that picks records an
// assumption. A finding with an assumption is at most a warning, and its message states the assumption.

export type AssumptionKind =
  /** The file is a whole view, and the checker knows all its components and callers. */
  | 'view'
  /** A name refers to the declaration, or has the type, that the checker chose. */
  | 'binding'
  /** The checkout has every subtype of a receiver's static type. */
  | 'subtypes'
  /** The runtime builds the tag, evaluates the attribute or submits the input. */
  | 'reachability'
  /** A name is a typo of another. */
  | 'typo'
  /** The application runs on the detected version of a library or of the runtime. */
  | 'version'
  /** No unavailable jar, descriptor or handler supplies the declaration. */
  | 'unavailable';

export interface Assumption {
  readonly kind: AssumptionKind;
  /** A clause that follows "This assumes that". */
  readonly claim: string;
}

/** An assumption, or a falsy value where the checkout proves the claim. */
export type OptionalAssumption = Assumption | false | undefined;

export function createAssumption(kind: AssumptionKind, claim: string): Assumption {
  return { kind, claim };
}

export const PAGE_IS_SERVED = createAssumption(
  'reachability',
  'this file is used, although no page that a browser can request is known to use it',
);
export const TAG_IS_BUILT = createAssumption('reachability', 'no condition skips this tag');
export const INPUT_IS_SUBMITTED = createAssumption(
  'reachability',
  'the input is submitted, and is not read-only, disabled or unrendered',
);
export const OPTIONAL_IS_PRESENT = createAssumption('reachability', 'the Optional is not empty');
export const LIBRARY_VERSION = createAssumption('version', 'your version of the library does not differ in this');
export const RUNTIME_VERSION = createAssumption('version', "your server's version does not accept it");
export const NOTHING_UNAVAILABLE = createAssumption('unavailable', 'nothing outside the checkout supplies it');
export const NO_OTHER_SUBTYPE = createAssumption(
  'subtypes',
  "the object's runtime class, or your version of the library, has no more members",
);
export const NO_OTHER_CALLER = createAssumption('view', 'no unknown caller of this file passes it');
export const REQUEST_IS_UNFILTERED = createAssumption('reachability', 'no servlet filter validates the value');
