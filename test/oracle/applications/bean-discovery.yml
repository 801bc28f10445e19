# Filters, names and registrations that determine which classes are beans. An unresolved name renders as [].

CDI:
  on: [mojarra-2.3, myfaces-4.1]
  imports: [jakarta.inject.*, jakarta.enterprise.context.*, jakarta.enterprise.inject.*]
  files:
    WEB-INF/beans.xml: >-
      <beans $BEANS_SCHEMA bean-discovery-mode="all"><scan>
      <exclude name="shop.old.**"/><exclude name="shop.flat.*"/><exclude name="shop.Single"/>
      <exclude name="shop.Guarded"><if-system-property name="closed"/></exclude>
      </scan><trim/></beans>
    shop/Single.java: '@Model public class Single { $NAME }'
    shop/Guarded.java: '@Model public class Guarded { $NAME }'
    shop/old/deep/Below.java: '@Model public class Below { $NAME }'
    shop/flat/Within.java: '@Model public class Within { $NAME }'
    shop/flat/deep/Beneath.java: '@Model public class Beneath { $NAME }'
    shop/PseudoScope.java: '@Named @Singleton public class PseudoScope { $NAME }'
    shop/Renamed.java: '@Named("other") @RequestScoped public class Renamed { $NAME }'
    shop/Bare.java: 'public class Bare { $NAME }'
  cases:
    read:
      each: { BEAN: [single, guarded, below, within, beneath, pseudoScope, renamed, other, bare] }
      page: &read '[#{$BEAN.name}]'

managed properties:
  on: [mojarra-2.3, myfaces-2.3]
  each:
    MEMBERS:
      inherited with no setter: ''
      a setter that is not public: 'void setSize(String size) {}'
      a setter in the subclass: 'public void setSize(String size) {}'
  imports: [jakarta.faces.bean.*]
  files:
    WEB-INF/beans.xml: &annotated <beans $BEANS_SCHEMA bean-discovery-mode="annotated"/>
    # Weld needs at least one bean to start, and Faces 2.3 and later needs Weld.
    cdi/Visit.java: &cdiBean '@jakarta.inject.Named @jakarta.enterprise.context.Dependent public class Visit { $NAME }'
    shop/Base.java: 'public class Base { @ManagedProperty("1") String size; $NAME }'
    shop/Heir.java: '@ManagedBean public class Heir extends Base { $MEMBERS }'
  cases:
    read:
      each: { BEAN: [heir] }
      page: *read

Spring:
  on: [mojarra-2.3, myfaces-4.1]
  libraries: [spring]
  imports: [org.springframework.stereotype.*, org.springframework.context.annotation.*]
  files:
    WEB-INF/beans.xml: *annotated
    cdi/Visit.java: *cdiBean
    WEB-INF/web.xml: >-
      <web-app $WEB_SCHEMA>
      <listener><listener-class>org.springframework.web.context.ContextLoaderListener</listener-class></listener>
      $FACES_SERVLET</web-app>
    WEB-INF/faces-config.xml: >-
      <faces-config $FACES_SCHEMA><application>
      <el-resolver>org.springframework.web.jsf.el.SpringBeanFacesELResolver</el-resolver></application></faces-config>
    WEB-INF/applicationContext.xml: >-
      <beans xmlns="http://www.springframework.org/schema/beans" xmlns:context="http://www.springframework.org/schema/context"
      xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="
      http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd
      http://www.springframework.org/schema/context http://www.springframework.org/schema/context/spring-context.xsd">
      <context:component-scan base-package="shop, mall.**.hall">
      <context:include-filter type="regex" expression=".*Page"/>
      <context:exclude-filter type="annotation" expression="org.springframework.stereotype.Controller"/>
      </context:component-scan>
      <context:component-scan base-package="formal"
      name-generator="org.springframework.context.annotation.FullyQualifiedAnnotationBeanNameGenerator"/>
      <bean class="depot.Declared"/><alias name="homePage" alias="start"/></beans>
    shop/HomePage.java: 'public class HomePage { $NAME }'
    shop/Excluded.java: '@Controller public class Excluded { $NAME }'
    mall/east/hall/Matched.java: '@Component public class Matched { $NAME }'
    mall/east/Unmatched.java: '@Component public class Unmatched { $NAME }'
    formal/Qualified.java: '@Component public class Qualified { $NAME }'
    formal/Given.java: '@Component("given") public class Given { $NAME }'
    shop/Setup.java: >-
      @Configuration @Import({depot.Imported.class, depot.ImportedWithName.class})
      @ComponentScan(value = "yard", useDefaultFilters = false,
      includeFilters = @ComponentScan.Filter(type = FilterType.ASSIGNABLE_TYPE, classes = yard.Tool.class))
      public class Setup extends depot.Base { @Bean({"first", "second"}) public HomePage make() { return new HomePage(); } }
    yard/Tool.java: 'public interface Tool {}'
    yard/Spade.java: 'public class Spade implements Tool { $NAME }'
    yard/Unfiltered.java: '@Component public class Unfiltered { $NAME }'
    depot/Imported.java: '@Component public class Imported { $NAME }'
    depot/ImportedWithName.java: '@Component("importedWithName") public class ImportedWithName { $NAME }'
    depot/Base.java: 'public class Base { @Bean public Imported ofSuperclass() { return new Imported(); } }'
    depot/Declared.java: >-
      @Configuration public class Declared { @Bean public Imported ofDeclared() { return new Imported(); } $NAME }
  cases:
    scans:
      each: { BEAN: [homePage, start, excluded, matched, unmatched, spade, unfiltered] }
      page: *read
    names:
      each:
        {
          BEAN: [qualified, given, imported, importedWithName, first, second, make, declared, ofDeclared, ofSuperclass],
        }
      page: *read
