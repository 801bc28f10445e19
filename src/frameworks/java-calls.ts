// Types that describe the Java methods whose string arguments name something in the pages or in a bundle.

export type JavaArgumentKind =
  /** Component ids or search expressions, resolved from the view root. */
  | 'client-id'
  /** The same, to be rendered in an Ajax response. One that matches nothing is skipped. */
  | 'render-id'
  /** A component id, resolved from a component that is not known. */
  | 'relative-id'
  /** JavaScript, which may look up widgets. */
  | 'script'
  /** A key of the bundle that is the receiver. */
  | 'message-key';

export interface JavaCallSpec {
  /** Whitespace-separated method names. */
  readonly methods: string;
  /**
   * Whitespace-separated names, one of which identifies the receiver: the method that returns it, or the simple name of
   * its class.
   */
  readonly receivers: string;
  readonly argument: JavaArgumentKind;
}

/** A method that returns a bundle. */
export interface BundleFactorySpec {
  readonly method: string;
  readonly argumentIndex: number;
  /** A `variable` is the name that faces-config gives the bundle. */
  readonly argument: 'base-name' | 'variable';
}

export interface JavaCallTable {
  readonly calls: readonly JavaCallSpec[];
  readonly bundleFactories?: readonly BundleFactorySpec[];
}
