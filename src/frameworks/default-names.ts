import type { JavaField, JavaMethod } from '../java/model.js';
import { toLowerFirst } from '../support/letter-case.js';

/**
 * Containers disagree on a name such as `CSVBean`: some lower-case its first letter, and some follow JavaBeans and keep
 * it.
 */
export function getDefaultBeanNames(simpleName: string): string[] {
  const lowered = toLowerFirst(simpleName);
  return /^\p{Lu}{2}/u.test(simpleName) ? [lowered, simpleName] : [lowered];
}

/** Returns a field's name, a getter's property name, or any other method's name. */
export function getDefaultMemberNames(member: JavaField | JavaMethod): string[] {
  if (!('returnType' in member)) return [member.name];
  const property = /^(?:get|is)(\p{Lu}.*)/u.exec(member.name)?.[1];
  if (property === undefined) return [member.name];
  // Whether a method with parameters counts as a getter differs between containers too.
  return member.parameters.length > 0 ? [...getDefaultBeanNames(property), member.name] : getDefaultBeanNames(property);
}
