import type { LibraryClasses } from '../java/declarations.js';
import type { Framework } from './framework.js';
import { ADF } from './known/adf.js';
import { ADMINFACES } from './known/adminfaces.js';
import { AXON_IVY } from './known/axon-ivy.js';
import { BOOTSFACES } from './known/bootsfaces.js';
import { CDI } from './known/cdi/cdi.js';
import { CODI } from './known/codi.js';
import { DELTASPIKE } from './known/deltaspike.js';
import { DEMOISELLE } from './known/demoiselle.js';
import { DISPLAYTAG } from './known/displaytag.js';
import { FACES } from './known/faces.js';
import { ICEFACES } from './known/icefaces.js';
import { JAKARTA_MVC } from './known/jakarta-mvc.js';
import { JBOSS_EL } from './known/jboss-el.js';
import { JSP } from './known/jsp.js';
import { LIFERAY } from './known/liferay.js';
import { MYBATIS } from './known/mybatis.js';
import { OMNIFACES } from './known/omnifaces.js';
import { PICKETLINK } from './known/picketlink.js';
import { PORTLETS } from './known/portlets.js';
import { PRETTYFACES } from './known/prettyfaces.js';
import { PRIMEFACES } from './known/primefaces.js';
import { PROCESS_ENGINES } from './known/process-engines.js';
import { QUARKUS } from './known/quarkus.js';
import { URL_REWRITING } from './known/rewrite.js';
import { RICHFACES } from './known/richfaces.js';
import { SEAM } from './known/seam/seam.js';
import { SHALE } from './known/shale.js';
import { SHIRO } from './known/shiro.js';
import { SPRING_BOOT } from './known/spring-boot.js';
import { SPRING_SECURITY } from './known/spring-security.js';
import { SPRING_WEB_FLOW } from './known/spring-web-flow.js';
import { SPRING } from './known/spring/spring.js';
import { STRUTS } from './known/struts.js';
import { TILES } from './known/tiles.js';
import { TOBAGO } from './known/tobago.js';
import { TOMAHAWK } from './known/tomahawk.js';
import { TRINIDAD } from './known/trinidad.js';

/** If two frameworks declare the same name, messages name the first. */
// prettier-ignore
export const FRAMEWORKS: readonly Framework[] = [
  CDI, FACES, JSP, OMNIFACES, PRIMEFACES, RICHFACES, SPRING, SPRING_BOOT, SPRING_SECURITY, SPRING_WEB_FLOW, SEAM,
  DELTASPIKE, CODI, TRINIDAD, ADF, TOBAGO, TOMAHAWK, SHALE, ICEFACES, ADMINFACES, JAKARTA_MVC, PROCESS_ENGINES,
  LIFERAY, PRETTYFACES, PICKETLINK, SHIRO, PORTLETS, MYBATIS, QUARKUS, URL_REWRITING, BOOTSFACES, AXON_IVY, JBOSS_EL, STRUTS, TILES,
  DISPLAYTAG, DEMOISELLE,
];

export const LIBRARY_CLASSES: LibraryClasses = {
  dataModels: FRAMEWORKS.flatMap(({ java }) => java?.dataModels ?? []),
  treeNodes: FRAMEWORKS.flatMap(({ java }) => java?.treeNodes ?? []),
  weavers: FRAMEWORKS.flatMap(({ java }) => java?.weavers ?? []),
};
