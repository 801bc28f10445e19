// Generated from schema.ts by `npm run generate`.

export interface ConfigObject {
  /**
   * Which pages are checked. The others are still read, as callers and fragments.
   */
  pages?: {
    /**
     * Path patterns of the pages to check. By default, all.
     */
    include?: string | string[] | null;
    /**
     * Path patterns of the pages not to check.
     */
    exclude?: string | string[] | null;
    /**
     * Path patterns of the pages that are in use although nothing in the checkout refers to them.
     */
    "entry-points"?: string | string[] | null;
  } | null;
  /**
   * Where beans are declared.
   */
  beans?: {
    /**
     * Path patterns. By default the files are found by their root element; [] reads none.
     */
    "faces-config"?: string | string[] | null;
    /**
     * Path patterns. By default the files are found by their root element; [] reads none.
     */
    spring?: string | string[] | null;
    /**
     * Maps each custom bean annotation to the member that contains the bean's name.
     */
    annotations?: {
      [k: string]: string;
    } | null;
  } | null;
  /**
   * Maps each otherwise undeclared variable to its Java type or "any".
   */
  variables?: {
    [k: string]: string;
  } | null;
  /**
   * Maps each iterated expression to its element type.
   */
  "local-variables"?: {
    [k: string]: string;
  } | null;
  /**
   * Maps expressions to type overrides. An exact key takes precedence over one that ends in .*
   */
  properties?: {
    [k: string]: string;
  } | null;
  /**
   * Custom tags, keyed by namespace and then by tag name.
   */
  tags?: {
    [k: string]: {
      [k: string]: {
        /**
         * Maps each attribute that names a variable to its Java type, or to the attribute whose elements it iterates over.
         */
        variables?: {
          [k: string]:
            | string
            | {
                "element-of": string;
              };
        } | null;
        /**
         * Maps each attribute to the method signatures that it accepts.
         */
        methods?: {
          [k: string]: string | string[];
        } | null;
        /**
         * The attributes whose expression the tag writes to.
         */
        writes?: string | string[] | null;
      };
    };
  } | null;
  /**
   * Maps each bundle class to the base names of the .properties files that it wraps.
   */
  bundles?: {
    [k: string]: string | string[];
  } | null;
  /**
   * Path patterns of additional jars and class directories.
   */
  classpath?: string | string[] | null;
  /**
   * The runtime of the application. By default, it is read from the build files.
   */
  runtime?:
    | "java-ee-5"
    | "java-ee-6"
    | "java-ee-7"
    | "java-ee-8"
    | "jakarta-ee-8"
    | "jakarta-ee-9"
    | "jakarta-ee-10"
    | "jakarta-ee-11"
    | "tomcat-6"
    | "tomcat-7"
    | "tomcat-8"
    | "tomcat-9"
    | "tomcat-10.0"
    | "tomcat-10.1"
    | "tomcat-11"
    | {
        /**
         * A platform or a server. The other keys override its versions.
         */
        preset?:
          | "java-ee-5"
          | "java-ee-6"
          | "java-ee-7"
          | "java-ee-8"
          | "jakarta-ee-8"
          | "jakarta-ee-9"
          | "jakarta-ee-10"
          | "jakarta-ee-11"
          | "tomcat-6"
          | "tomcat-7"
          | "tomcat-8"
          | "tomcat-9"
          | "tomcat-10.0"
          | "tomcat-10.1"
          | "tomcat-11";
        /**
         * The version of the Expression Language.
         */
        el?: "2.1" | "2.2" | "3.0" | "4.0" | "5.0" | "6.0" | "6.1" | 2.1 | 2.2 | 3 | 4 | 5 | 6 | 6.1;
        /**
         * The version of Faces.
         */
        faces?:
          | "1.1"
          | "1.2"
          | "2.0"
          | "2.1"
          | "2.2"
          | "2.3"
          | "3.0"
          | "4.0"
          | "4.1"
          | "5.0"
          | 1.1
          | 1.2
          | 2
          | 2.1
          | 2.2
          | 2.3
          | 3
          | 4
          | 4.1
          | 5;
        /**
         * The implementation of EL.
         */
        implementation?: "tomcat" | "expressly";
        /**
         * The version of PrimeFaces whose tags and attributes the pages are checked against.
         */
        primefaces?: number | string;
      }
    | null;
  /**
   * Filters for what to exclude. An entry matches if all of its fields match.
   */
  ignore?:
    | {
        /**
         * The name under which the report counts what this filter excluded.
         */
        name?: string;
        /**
         * Names joined with dots. * matches one segment; ** matches zero or more segments.
         */
        expression?: string;
        /**
         * Path patterns.
         */
        path?: string | string[];
        /**
         * Rule ids.
         */
        rule?:
          | "syntax-error"
          | "unknown-variable"
          | "unknown-property"
          | "unknown-method"
          | "invalid-arguments"
          | "unknown-function"
          | "invalid-signature"
          | "read-only-property"
          | "invalid-operand"
          | "unknown-enum-constant"
          | "unknown-message-key"
          | "missing-translation"
          | "invalid-message-format"
          | "missing-include"
          | "unknown-attribute"
          | "missing-attribute"
          | "unknown-tag"
          | "unknown-tag-attribute"
          | "invalid-attribute-value"
          | "unknown-event"
          | "unknown-facet"
          | "misplaced-tag"
          | "unknown-class"
          | "unknown-outcome"
          | "missing-resource"
          | "unknown-converter"
          | "unknown-component"
          | "duplicate-id"
          | "unknown-widget"
          | "misplaced-form"
          | "build-time-variable"
          | "unconvertible-value"
          | "ineffective-tag"
          | "invalid-ajax-target"
          | "missing-head"
          | "unescaped-request-data"
          | "unsafe-include"
          | "not-portable"
          | "deprecated-tag"
          | "malformed-file"
          | "limit-exceeded"
          | "undeclared-type"
          | "unused-ignore"
          | "unverified"
          | (
              | "syntax-error"
              | "unknown-variable"
              | "unknown-property"
              | "unknown-method"
              | "invalid-arguments"
              | "unknown-function"
              | "invalid-signature"
              | "read-only-property"
              | "invalid-operand"
              | "unknown-enum-constant"
              | "unknown-message-key"
              | "missing-translation"
              | "invalid-message-format"
              | "missing-include"
              | "unknown-attribute"
              | "missing-attribute"
              | "unknown-tag"
              | "unknown-tag-attribute"
              | "invalid-attribute-value"
              | "unknown-event"
              | "unknown-facet"
              | "misplaced-tag"
              | "unknown-class"
              | "unknown-outcome"
              | "missing-resource"
              | "unknown-converter"
              | "unknown-component"
              | "duplicate-id"
              | "unknown-widget"
              | "misplaced-form"
              | "build-time-variable"
              | "unconvertible-value"
              | "ineffective-tag"
              | "invalid-ajax-target"
              | "missing-head"
              | "unescaped-request-data"
              | "unsafe-include"
              | "not-portable"
              | "deprecated-tag"
              | "malformed-file"
              | "limit-exceeded"
              | "undeclared-type"
              | "unused-ignore"
              | "unverified"
            )[];
      }[]
    | null;
  /**
   * Excludes everything that matches none of these filters.
   */
  only?:
    | {
        /**
         * The name under which the report counts what this filter excluded.
         */
        name?: string;
        /**
         * Names joined with dots. * matches one segment; ** matches zero or more segments.
         */
        expression?: string;
        /**
         * Path patterns.
         */
        path?: string | string[];
        /**
         * Rule ids.
         */
        rule?:
          | "syntax-error"
          | "unknown-variable"
          | "unknown-property"
          | "unknown-method"
          | "invalid-arguments"
          | "unknown-function"
          | "invalid-signature"
          | "read-only-property"
          | "invalid-operand"
          | "unknown-enum-constant"
          | "unknown-message-key"
          | "missing-translation"
          | "invalid-message-format"
          | "missing-include"
          | "unknown-attribute"
          | "missing-attribute"
          | "unknown-tag"
          | "unknown-tag-attribute"
          | "invalid-attribute-value"
          | "unknown-event"
          | "unknown-facet"
          | "misplaced-tag"
          | "unknown-class"
          | "unknown-outcome"
          | "missing-resource"
          | "unknown-converter"
          | "unknown-component"
          | "duplicate-id"
          | "unknown-widget"
          | "misplaced-form"
          | "build-time-variable"
          | "unconvertible-value"
          | "ineffective-tag"
          | "invalid-ajax-target"
          | "missing-head"
          | "unescaped-request-data"
          | "unsafe-include"
          | "not-portable"
          | "deprecated-tag"
          | "malformed-file"
          | "limit-exceeded"
          | "undeclared-type"
          | "unused-ignore"
          | "unverified"
          | (
              | "syntax-error"
              | "unknown-variable"
              | "unknown-property"
              | "unknown-method"
              | "invalid-arguments"
              | "unknown-function"
              | "invalid-signature"
              | "read-only-property"
              | "invalid-operand"
              | "unknown-enum-constant"
              | "unknown-message-key"
              | "missing-translation"
              | "invalid-message-format"
              | "missing-include"
              | "unknown-attribute"
              | "missing-attribute"
              | "unknown-tag"
              | "unknown-tag-attribute"
              | "invalid-attribute-value"
              | "unknown-event"
              | "unknown-facet"
              | "misplaced-tag"
              | "unknown-class"
              | "unknown-outcome"
              | "missing-resource"
              | "unknown-converter"
              | "unknown-component"
              | "duplicate-id"
              | "unknown-widget"
              | "misplaced-form"
              | "build-time-variable"
              | "unconvertible-value"
              | "ineffective-tag"
              | "invalid-ajax-target"
              | "missing-head"
              | "unescaped-request-data"
              | "unsafe-include"
              | "not-portable"
              | "deprecated-tag"
              | "malformed-file"
              | "limit-exceeded"
              | "undeclared-type"
              | "unused-ignore"
              | "unverified"
            )[];
      }[]
    | null;
  /**
   * The severity of each rule.
   */
  rules?: {
    "syntax-error"?: "error" | "warning" | "note" | "off";
    "unknown-variable"?: "error" | "warning" | "note" | "off";
    "unknown-property"?: "error" | "warning" | "note" | "off";
    "unknown-method"?: "error" | "warning" | "note" | "off";
    "invalid-arguments"?: "error" | "warning" | "note" | "off";
    "unknown-function"?: "error" | "warning" | "note" | "off";
    "invalid-signature"?: "error" | "warning" | "note" | "off";
    "read-only-property"?: "error" | "warning" | "note" | "off";
    "invalid-operand"?: "error" | "warning" | "note" | "off";
    "unknown-enum-constant"?: "error" | "warning" | "note" | "off";
    "unknown-message-key"?: "error" | "warning" | "note" | "off";
    "missing-translation"?: "error" | "warning" | "note" | "off";
    "invalid-message-format"?: "error" | "warning" | "note" | "off";
    "missing-include"?: "error" | "warning" | "note" | "off";
    "unknown-attribute"?: "error" | "warning" | "note" | "off";
    "missing-attribute"?: "error" | "warning" | "note" | "off";
    "unknown-tag"?: "error" | "warning" | "note" | "off";
    "unknown-tag-attribute"?: "error" | "warning" | "note" | "off";
    "invalid-attribute-value"?: "error" | "warning" | "note" | "off";
    "unknown-event"?: "error" | "warning" | "note" | "off";
    "unknown-facet"?: "error" | "warning" | "note" | "off";
    "misplaced-tag"?: "error" | "warning" | "note" | "off";
    "unknown-class"?: "error" | "warning" | "note" | "off";
    "unknown-outcome"?: "error" | "warning" | "note" | "off";
    "missing-resource"?: "error" | "warning" | "note" | "off";
    "unknown-converter"?: "error" | "warning" | "note" | "off";
    "unknown-component"?: "error" | "warning" | "note" | "off";
    "duplicate-id"?: "error" | "warning" | "note" | "off";
    "unknown-widget"?: "error" | "warning" | "note" | "off";
    "misplaced-form"?: "error" | "warning" | "note" | "off";
    "build-time-variable"?: "error" | "warning" | "note" | "off";
    "unconvertible-value"?: "error" | "warning" | "note" | "off";
    "ineffective-tag"?: "error" | "warning" | "note" | "off";
    "invalid-ajax-target"?: "error" | "warning" | "note" | "off";
    "missing-head"?: "error" | "warning" | "note" | "off";
    "unescaped-request-data"?: "error" | "warning" | "note" | "off";
    "unsafe-include"?: "error" | "warning" | "note" | "off";
    "not-portable"?: "error" | "warning" | "note" | "off";
    "deprecated-tag"?: "error" | "warning" | "note" | "off";
    "malformed-file"?: "error" | "warning" | "note" | "off";
    "limit-exceeded"?: "error" | "warning" | "note" | "off";
    "undeclared-type"?: "error" | "warning" | "note" | "off";
    "unused-ignore"?: "error" | "warning" | "note" | "off";
    unverified?: "error" | "warning" | "note" | "off";
  } | null;
  /**
   * The file of accepted findings, which are suppressed.
   */
  baseline?: string | null;
}
