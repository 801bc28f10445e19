// Renames the uses of a bean or of a bundle's variable, and its declaration if that is in faces-config.
import type { QueryTargets } from '../../queries/query-target.js';
import { findUsageMatches } from '../../queries/usage-matches.js';
import { getDescriptorValues } from './descriptor-values.js';
import { createInvalidNameError } from './edit-set.js';
import { editElNames, isElIdentifier, type RenameContext } from './el-names.js';

const DECLARING_ELEMENTS: ReadonlySet<string> = new Set(['managed-bean-name', 'var']);

export function renameBean(context: RenameContext, targets: QueryTargets, oldName: string, newName: string): void {
  const { program, editSet } = context;
  if (!newName.split('.').every(isElIdentifier)) throw createInvalidNameError(newName, 'it is not an identifier in EL');
  const matches = findUsageMatches(targets, program);
  const views = program.views.findRoots(matches.map(({ location }) => location.file.path));
  for (const [application, applicationTargets] of targets) {
    if (applicationTargets.length === 0) continue;
    const declarations = application.names.lookupName(oldName, true);
    const [existing] = application.names.lookupName(newName, true);
    if (existing && declarations.length > 0) throw createInvalidNameError(newName, `it is already ${existing.origin}`);
    for (const { kind, origin, location } of declarations) {
      if (kind === 'implicit' || kind === 'library' || location?.file.inTree === false)
        throw createInvalidNameError(newName, `'${oldName}' is ${origin}, which the checkout does not declare`);
      const values = location?.file.path.endsWith('.xml') ? getDescriptorValues(location.file) : [];
      for (const { name, value, location: valueLocation } of values)
        if (value === oldName && DECLARING_ELEMENTS.has(name)) editSet.addEdit(valueLocation, newName);
    }
    for (const variable of program.views.getPageVariables(application).findDeclarations(newName)) {
      if (!program.views.findRoots([variable.file.path]).isDisjointFrom(views))
        editSet.addConflict(variable, `this variable is named '${newName}', in a view that uses the bean`);
    }
  }
  editElNames(context, matches, {
    spellings: new Map([[oldName, newName]]),
    isRenamed: ({ kind }) => kind === 'name',
  });
}
