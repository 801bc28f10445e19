/** The package prefix of Java EE or Jakarta EE. */
export type EeNamespace = 'javax' | 'jakarta';

// Only the packages that moved: javax.xml, javax.naming and the others of the JDK did not.
const MOVED_PACKAGE_LOOKAHEAD =
  '(?=[./](?:faces|el|servlet|inject|enterprise|persistence|validation|mail|json|activation|ejb|data|ws[./]rs|security[./]enterprise)[./])';
const MOVED_NAME = new RegExp(`^(?:javax|jakarta)${MOVED_PACKAGE_LOOKAHEAD}`);
const MOVED_IN_SIGNATURE = new RegExp(`(?<=L)(?:javax|jakarta)${MOVED_PACKAGE_LOOKAHEAD}`, 'g');

/** Returns undefined if the class `name` has no equivalent in the other namespace. */
export function getEeNamespace(name: string): EeNamespace | undefined {
  return MOVED_NAME.exec(name)?.[0] as EeNamespace | undefined;
}

export function convertNameToNamespace(namespace: EeNamespace, name: string): string {
  return name.replace(MOVED_NAME, namespace);
}

/** Converts the class names in the JVM signatures in `text` to `namespace`. */
export function convertSignaturesToNamespace(namespace: EeNamespace, text: string): string {
  return text.replace(MOVED_IN_SIGNATURE, namespace);
}
