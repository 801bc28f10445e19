/** A library of the class catalogue. */
export interface CatalogueLibrary {
  readonly name: string;
  readonly licence: string;
  /** Oldest first. */
  readonly artifacts: readonly string[];
  /** Selects public classes by binary name. Their supertypes are included too. */
  readonly classes: RegExp;
}

function expandVersions(artifact: string, list: string): string[] {
  return list.split(' ').map((version) => `${artifact}:${version}`);
}

export const JDK_RELEASE = 25;

/** Without the packages that no bean returns or extends. */
export const JDK_CLASSES =
  /^(?!java\.awt\.(?:dnd|event|im|desktop)\b|java\.lang\.(?:classfile|constant|foreign)|javax\.swing\.(?:plaf|text|colorchooser|undo))(?:java|javax\.(?:crypto|imageio|management|naming|net|script|security|sql|swing|transaction|xml)|org\.w3c\.dom|org\.xml\.sax)\./;

const JAKARTA = 'EPL-2.0 or GPL-2.0 with the Classpath exception, formerly CDDL; parts Apache-2.0';

export const LIBRARIES: readonly CatalogueLibrary[] = [
  {
    name: 'platform',
    licence: JAKARTA,
    artifacts: [
      'javax.faces:jsf-api:1.1_02',
      'javax.faces:jsf-api:1.2_15',
      'javax.servlet:servlet-api:2.5',
      'javax.servlet:jstl:1.2',
      ...expandVersions('javax:javaee-api', '7.0 8.0.1'),
      ...expandVersions('jakarta.platform:jakarta.jakartaee-api', '9.1.0 10.0.0 11.0.0'),
    ],
    classes:
      /^jakarta\.(?:faces|el|servlet|inject|enterprise\.(?:context|event|inject(?!\.(?:spi|build))|util)|persistence(?!\.(?:criteria|metamodel|spi))|validation|mail|json|activation|security\.enterprise|data|ws\.rs\.core)\./,
  },
  {
    name: 'faces-runtimes',
    licence: JAKARTA,
    artifacts: [
      ...expandVersions('org.glassfish:javax.faces', '2.2.20 2.3.9'),
      'org.glassfish:jakarta.faces:4.1.2',
      ...expandVersions('org.apache.myfaces.core:myfaces-impl', '2.2.12 2.3.10 4.1.0'),
    ],
    classes: /\.(?:IterationStatus|RepeatStatus)$/,
  },
  {
    name: 'primefaces',
    licence: 'Apache-2.0, later MIT',
    artifacts: [
      ...expandVersions(
        'org.primefaces:primefaces',
        '4.0 5.0 5.3 6.0 6.2 7.0 8.0 10.0.0 11.0.0 12.0.0 13.0.10 14.0.12 15.0.5',
      ),
      ...expandVersions('org.primefaces:primefaces', '12.0.0:jakarta 15.0.5:jakarta'),
    ],
    classes:
      /^org\.primefaces\.(?!.*(?:Renderer|Handler|Exporter|\$PropertyKeys)$)(?:PrimeFaces|(?:model|event|component|context|config)\.|.*\.ExceptionInfo$|util\.(?:ComponentUtils|EscapeUtils|MessageFactory)$|expression\.SearchExpression(?:Facade|Utils)$|(?:el|behavior|functional)\.)/,
  },
  {
    name: 'omnifaces',
    licence: 'Apache-2.0',
    artifacts: expandVersions('org.omnifaces:omnifaces', '1.14.1 2.7.18 3.14.6 4.6.1'),
    classes: /^org\.omnifaces\.(?:el\.functions|model|cdi(?!\.\w+\.)|component|converter|validator|util|config)\./,
  },
  {
    name: 'spring-data',
    licence: 'Apache-2.0',
    artifacts: [
      ...expandVersions('org.springframework.data:spring-data-commons', '1.13.23.RELEASE 2.7.18 3.4.1'),
      ...expandVersions('org.springframework.data:spring-data-jpa', '1.11.23.RELEASE 2.7.18 3.4.1'),
    ],
    classes: /^org\.springframework\.data\.(?:jpa\.)?(?:domain|repository)\.[^.]+$/,
  },
  {
    name: 'spring-security',
    licence: 'Apache-2.0',
    artifacts: expandVersions('org.springframework.security:spring-security-web', '5.8.16'),
    classes: /^org\.springframework\.security\.web\.csrf\.CsrfToken$/,
  },
  {
    name: 'portlets',
    licence: 'Apache-2.0',
    artifacts: expandVersions('javax.portlet:portlet-api', '2.0 3.0.1'),
    classes: /^(?:javax|jakarta)\.portlet\.[^.]+$/,
  },
  {
    name: 'joda-time',
    licence: 'Apache-2.0',
    artifacts: expandVersions('joda-time:joda-time', '1.6.2 2.13.0'),
    classes: /^org\.joda\.time\.(?:format\.DateTimeFormatter|[^.]+)$/,
  },
  {
    name: 'guava',
    licence: 'Apache-2.0',
    artifacts: expandVersions('com.google.guava:guava', '18.0 33.4.0-jre'),
    classes:
      /^com\.google\.common\.(?:base\.Optional|collect\.(?:Immutable\w+|\w*Multimap|\w*Multiset(?:\$Entry)?|\w*BiMap|\w*Table(?:\$Cell)?|Range))$/,
  },
  {
    name: 'commons-lang',
    licence: 'Apache-2.0',
    artifacts: expandVersions('org.apache.commons:commons-lang3', '3.4 3.17.0'),
    classes: /^org\.apache\.commons\.lang3\.tuple\./,
  },
];
