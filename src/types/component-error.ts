import type { Location } from '../source/source-file.js';
import type { Assumption } from './assumption.js';

interface ComponentErrorBase {
  readonly location: Location;
  /** The name as it appears in the source. */
  readonly name: string;
  /** Whether it fails in all the views that contain its file, in some, or only in views that are not fully known. */
  readonly fails: 'always' | 'sometimes' | 'possibly';
  /** Set if every view in which it fails has this assumption. */
  readonly assumption?: Assumption | undefined;
}

/** An error in a view's component tree. */
export type ComponentTreeError =
  | (ComponentErrorBase & {
      readonly kind: 'unknown-component';
      readonly throws: boolean;
      /** A computed attribute of the tag may prevent the search from running. */
      readonly mayBeSkipped: boolean;
      /** The search expression with one id or keyword corrected, if that makes it resolve. */
      readonly correctedExpression: string | undefined;
      /**
       * The absolute paths of the components whose id is the expression's last id. Undefined for one whose container
       * has no id.
       */
      readonly paths: readonly (string | undefined)[];
      readonly target: Location | undefined;
      /** Why a skipped id is not needed for the suggested component: the attribute also lists it, or each Ajax request updates it. */
      readonly redundancy: 'listed' | 'auto-updated' | undefined;
      /** For a skipped `update` id: the files in which a component with the last id is updated by each Ajax request. */
      readonly autoUpdatedPaths: readonly string[];
      /** The last id belongs to plain markup, not to a component. */
      readonly isMarkup: boolean;
    })
  | (ComponentErrorBase & {
      readonly kind: 'duplicate-id';
      readonly other: Location;
      /** It is reported at the tag that includes the component. */
      readonly isIncluded: boolean;
      /** Faces 1.1 would accept the two, and the application's version is unknown. */
      readonly isVersionAssumed: boolean;
      /** Only one of the two components is conditional. */
      readonly isConditional: boolean;
      /** The view's state is saved, which is when Faces checks for duplicate ids. */
      readonly throws: boolean;
    })
  | (ComponentErrorBase & {
      readonly kind: 'unknown-widget';
      readonly widgets: ReadonlyMap<string, Location | undefined>;
      readonly suggestion: string | undefined;
    })
  | (ComponentErrorBase & {
      readonly kind: 'nested-form';
      readonly outer: Location | undefined;
      readonly outerId: string | undefined;
      /** It submits nothing, and no command follows it in the outer form. */
      readonly isHarmless: boolean;
    })
  | (ComponentErrorBase & {
      readonly kind: 'elementless-target';
      readonly tag: string;
      readonly target: Location | undefined;
      readonly isComposite: boolean;
    })
  | (ComponentErrorBase & { readonly kind: 'missing-head' })
  | (ComponentErrorBase & { readonly kind: 'command-outside-form'; readonly throws: boolean });
