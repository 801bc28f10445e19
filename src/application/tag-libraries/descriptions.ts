import type { Location } from '../../source/source-file.js';
import { getChildren, getChildText, selectElements, type XmlElement } from '../../source/xml.js';
import { memoizeWeak, once } from '../../support/memoize.js';
import type { TagAttribute, TagDeclaration } from '../application.js';

/** A tag as its descriptor declares it, before the files that it refers to are resolved. */
export interface TagDescription extends Omit<TagDeclaration, 'file' | 'isComposite'> {
  /** The path of a tag file. */
  readonly source: string | undefined;
  /** The resource id of a composite component, such as `library/name.xhtml`. */
  readonly resourceId: string | undefined;
  /** A fast test that is false only if `attributes` lacks `name`. Reading `attributes` may parse them. */
  readonly canHaveAttribute?: ((name: string) => boolean) | undefined;
}

export interface FunctionDescription {
  readonly name: string;
  readonly className: string;
  /** Such as `java.lang.String trim(java.lang.String)`. */
  readonly signature: string;
  readonly location: Location;
}

/** A Facelets taglib or a TLD. */
export interface LibraryDescription {
  readonly namespace: string | undefined;
  readonly compositeLibrary: string | undefined;
  readonly tags: readonly TagDescription[];
  readonly functions: readonly FunctionDescription[];
}

function getDescendantText(element: XmlElement, ...path: string[]): string | undefined {
  return selectElements([element], ...path)[0]?.text;
}

function describeAttribute(attribute: XmlElement): TagAttribute {
  const [deferredMethod] = getChildren(attribute, 'deferred-method');
  return {
    name: getChildText(attribute, 'name') ?? '',
    isRequired: /^(?:true|yes)$/i.test(getChildText(attribute, 'required') ?? ''),
    type: getDescendantText(attribute, 'deferred-value', 'type') ?? getChildText(attribute, 'type'),
    methodSignature: deferredMethod
      ? (getChildText(deferredMethod, 'method-signature') ?? 'void method()')
      : getChildText(attribute, 'method-signature'),
  };
}

function describeVariable(variable: XmlElement): TagDeclaration['variables'][number] {
  return {
    name: getChildText(variable, 'name-given'),
    fromAttribute: getChildText(variable, 'name-from-attribute'),
    type: getChildText(variable, 'variable-class'),
  };
}

/** The element paths that name a tag's class: in a taglib, in a TLD, and in a TLD of JSP 1.1. */
const CLASS_ELEMENT_PATHS = [
  ['handler-class'],
  ...['component', 'behavior', 'converter', 'validator'].map((kind) => [kind, 'handler-class']),
  ['tag-class'],
  ['tagclass'],
];

function describeTag(tag: XmlElement): TagDescription {
  const getAttributes = once(() => {
    const elements = (tag.deferred?.getChildren() ?? tag.children).filter(({ name }) => name === 'attribute');
    return new Map(elements.map(describeAttribute).map((attribute) => [attribute.name, attribute]));
  });
  return {
    name: getChildText(tag, 'tag-name') ?? getChildText(tag, 'name') ?? '',
    source: getChildText(tag, 'source') ?? getChildText(tag, 'path'),
    resourceId: getDescendantText(tag, 'component', 'resource-id'),
    get attributes() {
      return getAttributes();
    },
    canHaveAttribute: tag.deferred?.hasSubstring,
    variables: getChildren(tag, 'variable').map(describeVariable),
    hasOpaqueBody: /^tagdependent$/i.test(getChildText(tag, 'body-content') ?? getChildText(tag, 'bodycontent') ?? ''),
    className: CLASS_ELEMENT_PATHS.map((path) => getDescendantText(tag, ...path)).find(Boolean),
    componentType: getDescendantText(tag, 'component', 'component-type'),
    location: tag.location,
  };
}

function describeFunction(element: XmlElement): FunctionDescription {
  return {
    name: getChildText(element, 'function-name') ?? getChildText(element, 'name') ?? '',
    className: getChildText(element, 'function-class') ?? '',
    signature: getChildText(element, 'function-signature') ?? '',
    location: element.location,
  };
}

/** Parses a Facelets taglib or a TLD. The two formats differ only in their element names. */
export const describeLibrary = memoizeWeak((root: XmlElement): LibraryDescription => {
  return {
    namespace: getChildText(root, 'namespace') ?? getChildText(root, 'uri'),
    compositeLibrary: getChildText(root, 'composite-library-name'),
    tags: [...getChildren(root, 'tag'), ...getChildren(root, 'tag-file')].map(describeTag),
    functions: getChildren(root, 'function').map(describeFunction),
  };
});
