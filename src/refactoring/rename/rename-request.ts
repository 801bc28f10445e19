// Turns the operands of `rename`, or a reference under an editor's cursor, into a request for the planner.
import { posix } from 'node:path';
import type { Application } from '../../application/application.js';
import type { Program } from '../../program/create-program.js';
import { findComponentDeclarations, findWidgetTargets, toWidgetName } from '../../queries/page-targets.js';
import {
  findMemberTargets,
  findQueryTargets,
  getElNames,
  hasTarget,
  lookUpQueryTargets,
  toDottedName,
  type QueriedMember,
  type QueryTarget,
  type QueryTargets,
} from '../../queries/query-target.js';
import type { SourceFile } from '../../source/source-file.js';
import type { ResolvedSymbol } from '../../types/resolved-reference.js';
import { getNewJavaName, withName } from './rename-member.js';

export interface RenameRequest {
  readonly targets: QueryTargets;
  /** Without a class or a bundle. For a page, its new path in the tree. */
  readonly newName: string;
  /** For a member: `newName` is the name of a property, and not that of a method. */
  readonly isProperty: boolean;
  /** The IDE has renamed the Java declaration, so `targets` no longer exist. */
  readonly isDeclarationRenamed: boolean;
}

function getLastSegment(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

/**
 * Returns the path in the tree that `newName` denotes. It is a file name, a context path, or a path from the same
 * directory as `oldName`.
 */
function resolveNewPath(file: SourceFile, oldName: string, newName: string, targets: QueryTargets): string {
  const name = newName.replace(/^[\w.-]+:/, '');
  const path = /\.[a-z]+$/i.test(name) ? name : name + posix.extname(file.path);
  const contextPath = [...targets.keys()].map(({ layout }) => layout.getContextPath(file)).find(Boolean);
  const oldSuffix = path.startsWith('/') ? contextPath : oldName.replace(/^\/?/, '/');
  const oldPath = `/${file.path}`;
  const hasCommonBase = path.includes('/') && oldSuffix !== undefined && oldPath.endsWith(oldSuffix);
  return posix.join('.', hasCommonBase ? oldPath.slice(0, -oldSuffix.length) : posix.dirname(oldPath), path);
}

function createRequest(targets: QueryTargets, oldName: string, newName: string): RenameRequest {
  const target = [...targets.values()].flat()[0];
  const request = { targets, newName, isProperty: false, isDeclarationRenamed: false };
  switch (target?.kind) {
    case 'file':
      return { ...request, newName: resolveNewPath(target.file, oldName, newName, targets) };
    case 'id':
    case 'widget':
      return { ...request, newName: toWidgetName(newName.replace(/^.*#/, '')) };
    case 'key': {
      const [qualifier, dottedName] = [toDottedName(oldName).slice(0, -target.name.length), toDottedName(newName)];
      return { ...request, newName: dottedName.startsWith(qualifier) ? dottedName.slice(qualifier.length) : newName };
    }
    case 'member': {
      const isProperty = !target.members.some(({ name }) => name === getLastSegment(toDottedName(oldName)));
      return { ...request, newName: getLastSegment(toDottedName(newName)), isProperty };
    }
    default:
      return request;
  }
}

/** Returns the request for a member or a bean that Java already declares under `newName` only. */
function createRequestAfterIde(oldName: string, newName: string, program: Program): RenameRequest | undefined {
  const mapTargets = (targets: QueryTargets | undefined, map: (target: QueryTarget) => QueryTarget[]): QueryTargets =>
    new Map([...(targets ?? [])].map(([application, list]) => [application, list.flatMap(map)]));
  const [oldMember, newMember] = [getLastSegment(oldName), getLastSegment(newName)];
  const qualifier = oldName.slice(0, -oldMember.length);
  let isProperty = false;
  const members = mapTargets(qualifier ? lookUpQueryTargets(qualifier + newMember, program) : undefined, (target) => {
    if (target.kind !== 'member') return [];
    isProperty = !target.members.some(({ name }) => name === newMember);
    const restoreName = (member: QueriedMember): QueriedMember =>
      withName(member, getNewJavaName(member, oldMember, isProperty));
    return [{ ...target, members: target.members.map(restoreName) }];
  });
  if (hasTarget(members)) return { targets: members, newName: newMember, isProperty, isDeclarationRenamed: true };
  const beans = mapTargets(lookUpQueryTargets(newName, program), ({ kind }) =>
    kind === 'bean' ? [{ kind, name: oldName }] : [],
  );
  return hasTarget(beans) ? { targets: beans, newName, isProperty: false, isDeclarationRenamed: true } : undefined;
}

/** `oldName` is what `usages` takes. Throws a CheckError if neither name is declared. */
export function parseRenameRequest(oldName: string, newName: string, program: Program): RenameRequest {
  const targets = lookUpQueryTargets(oldName, program);
  // A private field may keep the old name after its accessors are renamed.
  const isDeclared = [...(targets?.values() ?? [])]
    .flat()
    .some((target) => target.kind !== 'member' || target.members.some(({ isPublic }) => isPublic));
  const request = isDeclared ? undefined : createRequestAfterIde(toDottedName(oldName), toDottedName(newName), program);
  return request ?? createRequest(targets ?? findQueryTargets(oldName, program), oldName, newName);
}

function findSymbolTargets(
  symbol: ResolvedSymbol,
  name: string,
  application: Application,
  program: Program,
): QueryTarget[] {
  const { kind, owner = '', location } = symbol;
  switch (kind) {
    case 'member': {
      const ownerClass = application.classes.find(owner);
      return ownerClass ? findMemberTargets(name, ownerClass, application) : [];
    }
    case 'name':
      return application.names.lookupName(symbol.name, true).length > 0 ? [{ kind: 'bean', name: symbol.name }] : [];
    case 'key':
      return application.getBundle(owner).keys.has(symbol.name) ? [{ kind, name: symbol.name, bundle: owner }] : [];
    case 'file':
      return location ? [{ kind, file: location.file }] : [];
    case 'widget':
      return findWidgetTargets(symbol.name, application, program);
    case 'id': {
      const template = program.references.findTemplate(owner);
      const declarations = template ? findComponentDeclarations(kind, symbol.name, template) : [];
      return declarations.length > 0 ? [{ kind, name: symbol.name, declarations }] : [];
    }
    default:
      return [];
  }
}

/**
 * Returns the request to rename `symbol`, or undefined if it cannot be renamed, as a page variable cannot. `writtenName`
 * is the name in the page: for a getter, either its own or its property's. A page's `newName` is relative to its directory.
 */
export function createSymbolRenameRequest(
  symbol: ResolvedSymbol,
  writtenName: string,
  newName: string,
  program: Program,
): RenameRequest | undefined {
  const [member] = symbol.members ?? [];
  const isSpelling = member !== undefined && 'isPublic' in member && getElNames(member).includes(writtenName);
  const name = isSpelling ? writtenName : symbol.name;
  const targets = new Map(
    program.applications.map((application) => [application, findSymbolTargets(symbol, name, application, program)]),
  );
  return hasTarget(targets)
    ? createRequest(targets, symbol.kind === 'file' ? posix.basename(name) : name, newName)
    : undefined;
}
