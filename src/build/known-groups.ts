import { splitOnWhitespace } from '../support/collections.js';

/**
 * Maven groups, including their subgroups, whose jars define no EL names except those listed in src/frameworks/known.
 * Most are also the packages of their classes.
 */
const KNOWN_GROUPS = new Set(
  splitOnWhitespace(`
  java javax jakarta com.sun sun org.glassfish fish.payara io.openliberty com.ibm org.wildfly org.jboss org.eclipse
  org.apache org.springframework org.hibernate org.codehaus io.quarkus io.quarkiverse io.smallrye io.undertow io.netty
  org.mortbay io.projectreactor io.reactivex io.vertx io.micrometer io.prometheus io.opentelemetry io.opentracing
  io.dropwizard com.codahale io.grpc io.sentry io.swagger io.github.resilience4j org.osgi org.reactivestreams
  org.sonatype net.java org.picketlink

  org.primefaces org.omnifaces org.joinfaces org.richfaces org.ajax4jsf org.icefaces com.icesoft org.ocpsoft com.ocpsoft
  net.bootsfaces org.butterfaces de.larmic.butterfaces org.webjars org.mvnpm org.thymeleaf org.freemarker
  org.tuckey opensymphony com.opensymphony displaytag taglibs jstl myfaces

  org.jetbrains org.scala-lang org.projectlombok org.mapstruct org.modelmapper org.aspectj org.ow2 org.javassist
  org.objenesis net.bytebuddy org.reflections io.github.classgraph org.checkerframework org.jspecify net.jcip
  com.github.spotbugs edu.umd org.mozilla org.graalvm org.python org.jruby org.beanshell org.mvel org.antlr
  com.github.jnr io.vavr org.functionaljava com.googlecode cyclops com.oath one.util org.jooq com.querydsl
  com.mysema org.immutables org.joda org.threeten org.quartz-scheduler com.cronutils it.unimi

  org.slf4j ch.qos org.tinylog net.logstash com.lmax biz.paluch.logging org.fusesource net.bull.javamelody

  com.google com.fasterxml tools.jackson org.json org.yaml org.jdom org.dom4j com.thoughtworks net.sf net.sourceforge
  org.jsoup org.ccil org.owasp com.jayway net.minidev com.networknt org.everit com.github.erosb org.jvnet org.w3c org.xml
  com.squareup org.commonmark com.vladsch com.atlassian.commonmark com.opencsv com.univocity org.supercsv org.xmlunit de.odysseus
  org.simpleframework org.msgpack com.esotericsoftware com.typesafe com.beust info.picocli com.rometools org.mnode
  com.io7m com.ctc com.helger com.jamesmurty de.schlichtherle com.cedarsoftware com.ximpleware

  org.postgresql com.mysql org.mariadb com.oracle com.microsoft com.h2database org.hsqldb org.xerial org.firebirdsql
  com.zaxxer com.mchange org.flywaydb org.liquibase org.mybatis org.mongodb redis.clients org.redisson io.lettuce
  org.neo4j com.datastax org.elasticsearch co.elastic org.opensearch org.ehcache org.infinispan com.hazelcast
  com.github.ben-manes org.jgroups com.rabbitmq com.atomikos com.vladmihalcea io.hypersistence org.jadira

  com.amazonaws software.amazon com.azure io.minio com.stripe com.paypal com.braintreepayments com.twilio com.sendgrid
  org.twitter4j com.restfb com.jcraft com.github.mwiede com.hierynomus org.simplejavamail ca.uhn org.hl7

  org.bouncycastle org.mindrot at.favre de.mkammerer org.jasypt com.auth0 io.jsonwebtoken com.nimbusds org.bitbucket.b_c
  org.keycloak org.opensaml org.openid4java com.github.scribejava org.scribe org.passay com.unboundid org.jasig org.apereo

  com.itextpdf com.lowagie com.github.librepdf org.xhtmlrenderer com.openhtmltopdf org.jfree org.docx4j org.jxls
  fr.opensagres ar.com.fdvs com.twelvemonkeys com.github.jai-imageio com.drewnoakes net.coobird org.imgscalr
  org.im4java org.geotools org.locationtech com.maxmind com.github.javafaker net.datafaker
  jfree com.adobe.xmp com.aspose com.jaspersoft com.keypoint com.mortennobel com.levigo com.monitorjbl

  org.junit org.testng org.mockito org.hamcrest org.assertj org.easymock org.powermock org.seleniumhq org.testcontainers
  org.dbunit org.jacoco io.rest-assured org.htmlunit org.awaitility org.skyscreamer
`),
);

/** Whether `name`, a Maven group, a package or a class name, is in one of `KNOWN_GROUPS`. */
export function isInKnownGroup(name: string): boolean {
  for (let end = name.indexOf('.'); end >= 0; end = name.indexOf('.', end + 1)) {
    if (KNOWN_GROUPS.has(name.slice(0, end))) return true;
  }
  return KNOWN_GROUPS.has(name);
}

/** Words in an artifact name that mark an add-on to a web or injection framework. Such add-ons often contain beans. */
export const FRAMEWORK_WORDS = new Set(
  splitOnWhitespace(`
  facelets cdi seam spring bean beans ejb web webapp ui admin template theme layout portal framework platform shared
  components widgets services backend starter
`),
);
