import { type LazyNameDeclaration, getUnknownType } from '../../frameworks/name-declarations.js';
import type { Project } from '../../frameworks/project.js';
import { detectPlatformPackage } from '../../frameworks/detection.js';
import { getSuppliedContents } from '../../frameworks/supplied.js';
import type { JavaType } from '../../java/model.js';
import { parseTypeName } from '../../java/type-name.js';
import { splitOnWhitespace } from '../../support/collections.js';
import type { Application } from '../application.js';
import { getUsedFrameworks } from '../dependencies/known-libraries.js';

const SCOPE_MAP_TYPE = 'java.util.Map<String,Object>';
const STRING_MAP_TYPE = 'java.util.Map<String,String>';
const STRING_ARRAY_MAP_TYPE = 'java.util.Map<String,String[]>';

/**
 * `name=type` pairs from the Faces specification, 5.3.1. `ee` stands for `javax` or `jakarta`.
 */
const FACES_IMPLICIT_OBJECTS = `
  facesContext=ee.faces.context.FacesContext externalContext=ee.faces.context.ExternalContext
  view=ee.faces.component.UIViewRoot component=ee.faces.component.UIComponent flash=ee.faces.context.Flash
  application=ee.servlet.ServletContext session=ee.servlet.http.HttpSession request=ee.servlet.http.HttpServletRequest
  applicationScope=${SCOPE_MAP_TYPE} sessionScope=${SCOPE_MAP_TYPE} viewScope=${SCOPE_MAP_TYPE} requestScope=${SCOPE_MAP_TYPE}
  flow=ee.faces.flow.Flow flowScope=java.util.Map<Object,Object> param=${STRING_MAP_TYPE} paramValues=${STRING_ARRAY_MAP_TYPE} header=${STRING_MAP_TYPE} headerValues=${STRING_ARRAY_MAP_TYPE}
  initParam=${STRING_MAP_TYPE} cookie=java.util.Map<String,ee.servlet.http.Cookie> resource=ee.faces.application.ResourceHandler`;

const ADDED_IN_JSF_2 = new Set(splitOnWhitespace('component flash viewScope resource flow flowScope'));

/** Implicit objects that are unavailable to JSP's own EL, which evaluates `${}`. */
export const NOT_IN_JSP_EL: ReadonlySet<string> = new Set(
  splitOnWhitespace('request session application component externalContext flow'),
);

/** Whether the implicit object `name` certainly exists, and so shadows a request attribute of that name. */
export function isShadowingAttributes(name: string, { layout, platformPackage }: Application): boolean {
  const faces = layout.runtime.faces ?? (platformPackage === 'jakarta' ? 3 : 1);
  return !['flow', 'flowScope', 'externalContext'].includes(name) && (faces >= 2 || !ADDED_IN_JSF_2.has(name));
}

/** The implicit objects that JSP has and Faces lacks (Pages specification, 2.4). */
const JSP_IMPLICIT_OBJECTS = `pageContext=ee.servlet.jsp.PageContext pageScope=${SCOPE_MAP_TYPE}`;

/**
 * Returns undefined for a library's class that is not on the classpath. That type would hide errors in a bean of the
 * same name.
 */
function resolveTypeName(
  typeName: string,
  kind: LazyNameDeclaration['kind'],
  { classes }: Project,
): JavaType | undefined {
  const type = parseTypeName(typeName);
  return kind === 'library' && type?.kind === 'class' && !classes.find(type.name) ? undefined : type;
}

function declareNames(
  table: string,
  kind: LazyNameDeclaration['kind'],
  origin: string,
  project: Project,
): LazyNameDeclaration[] {
  const substitutePlatformPackage = (text: string): string =>
    text.replace(/\bee\./g, () => `${detectPlatformPackage(project)}.`);
  return splitOnWhitespace(table).map((entry) => {
    const [name = '', type = ''] = entry.split('=');
    return {
      name: substitutePlatformPackage(name),
      kind,
      origin,
      getType: () => resolveTypeName(substitutePlatformPackage(type), kind, project),
    };
  });
}

export function declareFacesImplicitObjects(project: Project): LazyNameDeclaration[] {
  const { runtime, runtimeProvenance } = project.layout;
  const { faces = Infinity } = runtime;
  const lacksExternalContext =
    (faces < 3 || (faces < 4 && runtimeProvenance.faces?.isExact)) &&
    project.classes.findAnnotatedClasses(['FacesConfig'], []).length === 0;
  return (
    declareNames(FACES_IMPLICIT_OBJECTS, 'implicit', 'an implicit object of Faces', project)
      .filter(({ name }) => name !== 'externalContext' || !lacksExternalContext)
      // The server may be newer than the API, so the name may be the implicit object or a variable of a page.
      .map((declaration) =>
        faces < 2 && ADDED_IN_JSF_2.has(declaration.name)
          ? { ...declaration, kind: 'library', getType: getUnknownType }
          : declaration,
      )
  );
}

export function declareJspImplicitObjects(project: Project): LazyNameDeclaration[] {
  return declareNames(JSP_IMPLICIT_OBJECTS, 'implicit', 'an implicit object of JSP', project);
}

export function declareLibraryNames(project: Project): LazyNameDeclaration[] {
  return getUsedFrameworks(project).flatMap((framework) => {
    const names = `${framework.implicitNames ?? ''} ${getSuppliedContents(framework).names ?? ''}`;
    return declareNames(names, 'library', `a name that ${framework.name} provides`, project);
  });
}
