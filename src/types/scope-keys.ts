// Scope keys for the context that callers pass to a file in addition to variables. Each key contains a space, so it
// cannot collide with an EL identifier.
import { memoizeWeak, memoize } from '../support/memoize.js';
import type { Binding, Constant } from './binding.js';
import type { UnknownReason } from './unknown-reason.js';
import type { Scope } from './scope.js';
import { TypeProvenance } from './provenance.js';
import { type CompositeComponent, NULL_TYPE, getUnknownType } from './el-type.js';

/** Bound if the check started at a file whose callers are unknown. */
export const UNKNOWN_CALLERS_KEY = ' unknown-callers';

/** Bound inside a form, or a tag that may be one. */
export const FORM_KEY = ' form';

/** The constant of `FORM_KEY` in a form that certainly has no `enctype`. */
export const URL_ENCODED_FORM = 'url-encoded';

/** Bound inside a tag that may make all the inputs in it read-only or disabled. */
export const MAY_DISABLE_INPUTS_KEY = ' may-disable-inputs';

/** Bound inside a form. Its constant, if known, says whether a command may submit the form. */
export const HAS_COMMAND_KEY = ' command';

/** Bound inside content that the runtime does not build or does not render. */
export const SKIPPED_KEY = ' skipped';

/** Bound inside a table that may be lazy. Its constant says whether it is. */
export const LAZY_TABLE_KEY = ' lazy';

/** Bound inside a table, to the names of its tag and of the enclosing column groups. */
export const TABLE_KEY = ' table';

/** Bound inside a table, to the name of its row variable. */
export const ROW_VARIABLE_KEY = ' row';

/** Bound to the path of the page at the root of the view. */
export const ROOT_PAGE_KEY = ' root-page';

/** The innermost enclosing composite in the component tree, which is `cc.parent` for a composite nested there. */
export const ENCLOSING_COMPOSITE_KEY = ' enclosing-composite';

export const getNamespaceKey = memoize((prefix: string): string => `xmlns ${prefix}`);

/** Returns the key that is bound while a template client defines the slot `name`. */
export const getDefinitionKey = memoize((name: string): string => `define ${name}`);

/** Returns the key of the class whose static methods `o:importFunctions` binds to `prefix`. */
export function getFunctionsKey(prefix: string): string {
  return `functions ${prefix}`;
}

/** Keys are memoized, since V8 need not hash and compare the same string object again. */
const getAttributeKeyCache = memoizeWeak(({ file }: CompositeComponent) =>
  memoize((name: string) => `${file.path} ${name}`),
);

export function getAttributeKey(composite: CompositeComponent, name: string): string {
  return getAttributeKeyCache(composite)(name);
}

export function getParentKey(composite: CompositeComponent): string {
  return getAttributeKey(composite, ' parent');
}

/** Returns a binding that is not a variable: only its presence or its `constant` matters. */
export function createMarkerBinding(constant: Constant = true): Binding {
  return { type: NULL_TYPE, provenance: TypeProvenance.Argument, origin: 'the caller', constant };
}

/** Returns the scope entry that records that some variables may be unknown. */
export function createUnknownCallersEntry(cause: UnknownReason): [string, Binding] {
  return [UNKNOWN_CALLERS_KEY, { ...createMarkerBinding(), type: getUnknownType(cause) }];
}

export function findUnknownCallersReason(scope: Scope): UnknownReason | undefined {
  const elType = scope.read(UNKNOWN_CALLERS_KEY)?.type;
  return elType?.kind === 'unknown' ? elType.cause : undefined;
}
