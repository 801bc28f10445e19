// Properties that are declared only in a framework's description, not in the Java class.
import type { Application } from '../application/application.js';
import type { ClassType } from '../java/model.js';
import { parseTypeName } from '../java/type-name.js';
import { createClassType } from '../java/types.js';
import { splitOnWhitespace } from '../support/collections.js';
import { memoizeWeak } from '../support/memoize.js';
import { getTypeArgument, findSupertype } from './hierarchy.js';
import { toElType, type ElType } from './el-type.js';
import type { TypeCheckContext } from './type-check-context.js';

interface FrameworkProperty {
  readonly base: string;
  readonly name: string;
  readonly typeName: string;
  readonly isInherited: boolean;
}

function parsePropertyTable(table: Readonly<Record<string, string>> = {}, isInherited: boolean): FrameworkProperty[] {
  return Object.entries(table).flatMap(([base, list]) =>
    splitOnWhitespace(list).map((entry) => {
      const [name = '', typeName = ''] = entry.split('=');
      return { base, name, typeName, isInherited };
    }),
  );
}

const getPropertiesByName = memoizeWeak(({ frameworks, classes }: Application) => {
  const properties = frameworks.flatMap(({ addedProperties, inheritedProperties }) => [
    ...parsePropertyTable(addedProperties, false),
    ...parsePropertyTable(inheritedProperties, true).filter(({ base }) => !classes.find(base)),
  ]);
  return Map.groupBy(properties, ({ name }) => name);
});

export function findFrameworkPropertyType(
  context: TypeCheckContext,
  type: ClassType,
  name: string,
): ElType | undefined {
  for (const { base, typeName, isInherited } of getPropertiesByName(context.application).get(name) ?? []) {
    const supertype = findSupertype(context, type, base);
    if (!supertype || (isInherited && context.classes.getMembers(type).properties.get(name)?.getter)) continue;
    const propertyType = parseTypeName(typeName, (part, args) =>
      part.startsWith('$') ? getTypeArgument(supertype, Number(part.slice(1))).type : createClassType(part, ...args),
    );
    return propertyType && toElType(propertyType);
  }
  return undefined;
}
