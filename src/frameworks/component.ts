// Types of the tables that describe how each library's tags build a view's component tree.
import type { RuntimeSettings } from '../config/config.js';

/** The runtime libraries, as detected from the checkout. A field is undefined if it cannot be detected. */
export interface ComponentRuntime {
  readonly implementation: 'mojarra' | 'myfaces' | undefined;
  /** The Faces version, or its lower bound. */
  readonly facesVersion: number | undefined;
  /** The major version of the tag's library. */
  readonly libraryVersion: number | undefined;
}

/** How the component ids in an attribute are resolved. */
export interface IdSearch {
  /**
   * `nearest`: in the nearest naming container, then as a client id. `outward`: in each enclosing container too.
   * `anywhere`: in the whole view.
   */
  readonly scope: 'nearest' | 'outward' | 'anywhere';
  /** From inside a composite, the naming container around that composite is searched too. */
  readonly canLeaveComposite?: boolean;
  /** `throws-for-all`: throws only if none of the attribute's ids is found. */
  readonly whenMissing: 'throws' | 'throws-for-all' | 'continues';
  /** Ids are separated by whitespace only, so a comma is part of an id. */
  readonly isCommaLiteral?: boolean;
  /** An unresolved id is sent to the browser, where the id of a plain HTML element also matches. */
  readonly canMatchMarkupId?: boolean;
}

/** Selects the check of a tag in views/lifecycle/. */
export type LifecycleRole =
  /** Submits one String, which needs a converter unless EL can coerce it. */
  | 'text-input'
  /** A standard converter of dates or numbers. */
  | 'converter'
  | 'upload'
  /** Needs a key for each row if rows can be selected. */
  | 'selectable-table'
  /** Can be moved to the end of the document's body. */
  | 'overlay'
  | 'command'
  | 'metadata';

export interface ComponentSpec {
  /** A `handler` creates no component. A `condition` builds its body conditionally. */
  readonly kind?: 'component' | 'form' | 'handler' | 'condition' | 'loop';
  /** `maybe`: a naming container in some versions, or unknown. */
  readonly namingContainer?: 'yes' | 'maybe' | undefined;
  /** The component may add children that are in no page, or move components. */
  readonly hasDynamicChildren?: boolean;
  /** Keyed by the attribute that holds ids. */
  readonly references?: Readonly<Record<string, (runtime: ComponentRuntime) => IdSearch>> | undefined;
  /** The attribute values with which the component resolves no ids and submits nothing. */
  readonly inactiveWhen?: Readonly<Record<string, RegExp>> | undefined;
  /** The script attributes that do not run while `inactiveWhen` holds, unless one of `enablingAttributes` is set. */
  readonly callbacks?: { readonly attributes: RegExp; readonly enablingAttributes?: readonly string[] };
  /** What a command does outside any form.  */
  readonly getBehaviorWithoutForm?:
    ((runtime: ComponentRuntime, isAjax: boolean) => 'throws' | 'does-nothing' | 'submits-other-form') | undefined;
  /** The attribute that, when true, defers loading of the body to an Ajax request. */
  readonly lazyAttribute?: string | undefined;
  /** The attribute that, when true, disables state saving for the view. */
  readonly statelessAttribute?: string | undefined;
  /** The library saves a JSP view's state itself, and does not check for duplicate ids. */
  readonly hasCustomJspStateSaving?: boolean;
  /** Occurs only in a complete view, never in a fragment that Java or a script loads into one. */
  readonly isViewMarker?: boolean;
  /** Neither submits its form nor is a field in which the Enter key does. */
  readonly isNonSubmitting?: boolean;
  readonly lifecycleRole?: LifecycleRole;
  /** The attributes of a tag handler that Facelets evaluates while it builds the view. */
  readonly buildTimeAttributes?: RegExp;
  /** Renders only its children, and no element with its client id. */
  readonly rendersNoElement?: boolean;
  /** Renders the scripts and style sheets of the view's components. */
  readonly isHead?: boolean;
  /** A JSP tag that takes its body as a value, and does not write it to the response. */
  readonly hasCapturedBody?: boolean;
}

export interface ComponentTable {
  /** Space-separated. For a library with a `TagTable`, the newest namespace is sufficient. */
  readonly namespaces: string | RegExp;
  /** The artifact that determines `ComponentRuntime.libraryVersion`. */
  readonly artifact?: string;
  /** Returns the version from the config, which overrides the artifact's. */
  readonly getConfiguredVersion?: (runtime: RuntimeSettings) => string | undefined;
  /** The library's search expression keywords, without the `@`. */
  readonly keywords?: string;
  /** The attributes that name a component's widget, and the JavaScript function that looks it up by that name. */
  readonly widgets?: { readonly attributes: readonly string[]; readonly lookupFunction: string } | undefined;
  /** The space-separated EL functions whose first argument names components. */
  readonly idFunctions?: string;
  /** Its commands work only with the scripts that `h:head` renders. */
  readonly needsHead?: boolean;
  readonly common?: ComponentSpec;
  /** Each key is a space-separated list of tag names. A tag may occur in several keys. */
  readonly specs: Readonly<Record<string, ComponentSpec>>;
}

export const HANDLER: ComponentSpec = { kind: 'handler' };
export const NAMING_CONTAINER: ComponentSpec = { namingContainer: 'yes' };
export const POSSIBLE_NAMING_CONTAINER: ComponentSpec = { namingContainer: 'maybe' };
export const FORM: ComponentSpec = { kind: 'form', namingContainer: 'yes' };
export const DYNAMIC_CHILDREN: ComponentSpec = { hasDynamicChildren: true };
export const CONDITIONAL: ComponentSpec = { kind: 'condition' };
export const COMMAND: ComponentSpec = {
  getBehaviorWithoutForm: () => 'does-nothing',
  inactiveWhen: { type: /^(?:button|reset)$/, disabled: /^true$/i },
};
export const LABEL: ComponentSpec = {
  references: { for: () => ({ scope: 'anywhere', whenMissing: 'continues', canMatchMarkupId: true }) },
};

/** For a search algorithm that is not modelled: an id is missing only if it is nowhere in the view. */
export function getViewWideSearch(): IdSearch {
  return { scope: 'anywhere', whenMissing: 'continues' };
}

export const MESSAGE: ComponentSpec = { references: { for: getViewWideSearch } };
export const PARTIAL_UPDATE: ComponentSpec = { references: { render: getViewWideSearch, execute: getViewWideSearch } };
