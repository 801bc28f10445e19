import { createFacelet } from './project.js';

export const WEB = 'src/main/webapp';
export const STAFF = 'src/main/java/acme/Staff.java';

/** Returns the Java source of a bean. `members` start on line 4, one per line. */
export function createBeanSource(members, { name = 'Staff', annotation = '@Named', supertype = '' } = {}) {
  const head = `package acme;\nimport jakarta.inject.Named; import java.util.*;\n${annotation} public class ${name} ${supertype} {`;
  return [head, ...members.map((member) => `  ${member}`), '}', ''].join('\n');
}

export function createGetterSource(name, type = 'String') {
  return `public ${type} get${name[0].toUpperCase()}${name.slice(1)}() { return ${name}; }`;
}

/** Three uses of `shift` in two pages, and one pre-existing error in a third page. */
export const APPLICATION = {
  [STAFF]: createBeanSource([createGetterSource('name'), createGetterSource('shift')]),
  [`${WEB}/day.xhtml`]: createFacelet('#{staff.shift}\n#{staff.name} #{staff.shift}'),
  [`${WEB}/week.xhtml`]: createFacelet('#{staff.shift}'),
  [`${WEB}/old.xhtml`]: createFacelet('#{staff.salary}'),
};

/** The getter `name`, which still returns the field `field`: evidence that it was renamed. */
export function renamedGetter(field, name, type) {
  return createGetterSource(name, type).replace(`return ${name}`, `return ${field}`);
}

export const GETTER_RENAMED = {
  [STAFF]: createBeanSource([createGetterSource('name'), renamedGetter('shift', 'rota')]),
};
