import type { SupplierAssessment } from '../application/dependencies/suppliers.js';
import type { Location } from '../source/source-file.js';
import type { OptionalAssumption } from './assumption.js';

/** A position at which request data is interpreted as markup or as code. */
export type OutputSink = 'unescaped-attribute' | 'script' | 'template-text';

/** A tag that is valid on its own, but fails in some phase of a request. `name` is a qualified tag name by default. */
export type LifecycleErrorDetail = { readonly name: string } & (
  | {
      /** `name` is the variable that `attribute` reads. It is `variable`, or an alias of it. */
      readonly kind: 'render-time-variable';
      readonly variable: string;
      readonly tag: string;
      readonly attribute: string;
      /** The attribute is an id with a literal part, which is still valid without the variable. */
      readonly isHarmless: boolean;
    }
  | { readonly kind: 'missing-converter'; readonly className: string; readonly suppliers: SupplierAssessment }
  | {
      readonly kind: 'converter-mismatch';
      readonly className: string;
      /** The `type` of `f:convertDateTime` that accepts `className`. */
      readonly expectedType: string | undefined;
      readonly assumptions: readonly OptionalAssumption[];
    }
  | { readonly kind: 'missing-row-key' }
  | { readonly kind: 'missing-multipart' }
  | { readonly kind: 'detached-inputs' }
  | { readonly kind: 'ignored-metadata' }
  /** `name` is the method attribute, and `type` that of the button. */
  | { readonly kind: 'inactive-command'; readonly tag: string; readonly type: string }
  /** `name` is that of the `ui:define`. */
  | { readonly kind: 'unused-definition'; readonly slotNames: readonly string[]; readonly template: string }
  /** `name` is the expression that reads the request. */
  | { readonly kind: 'unescaped-request-data'; readonly sink: OutputSink }
  | { readonly kind: 'request-data-in-path'; readonly tag: string }
);

export type LifecycleError = LifecycleErrorDetail & { readonly location: Location };
