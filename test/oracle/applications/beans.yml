# Which classes are beans at run time. An unresolved name evaluates to null, and renders as [].

CDI:
  on: &cdi [mojarra-2.3, myfaces-3.0, mojarra-4.0, myfaces-4.1]
  libraries: [other-platform]
  each:
    BEANS:
      annotated: >-
        <beans $BEANS_SCHEMA bean-discovery-mode="annotated">
        <alternatives><class>shop.SelectedAlternative</class></alternatives></beans>
      all: >-
        <beans $BEANS_SCHEMA bean-discovery-mode="all">
        <alternatives><class>shop.SelectedAlternative</class></alternatives></beans>
  imports: &imports [jakarta.inject.*, jakarta.enterprise.context.*, jakarta.enterprise.inject.*]
  files:
    WEB-INF/beans.xml: $BEANS
    shop/Scoped.java: &scoped '@Named @RequestScoped public class Scoped { $NAME }'
    shop/NoScope.java: &noScope '@Named public class NoScope { $NAME }'
    shop/NoName.java: '@RequestScoped public class NoName { $NAME }'
    shop/DependentScope.java: '@Named @Dependent public class DependentScope { $NAME }'
    shop/InjectSingleton.java: '@Named @Singleton public class InjectSingleton { $NAME }'
    shop/Stereotyped.java: '@Model public class Stereotyped { $NAME }'
    shop/InheritedScope.java: '@Named public class InheritedScope extends NoName {}'
    shop/FacesViewScope.java: >-
      @Named @jakarta.faces.view.ViewScoped public class FacesViewScope implements java.io.Serializable { $NAME }
    shop/ScopedFactory.java: >-
      @Dependent public class ScopedFactory { @Produces @Named Scoped ofScoped() { return new Scoped(); } }
    shop/PlainFactory.java: 'public class PlainFactory { @Produces @Named Scoped ofUnscoped() { return new Scoped(); } }'
    shop/ForeignName.java: '@javax.inject.Named @RequestScoped public class ForeignName { $NAME }'
    shop/ForeignScope.java: '@Named @javax.enterprise.context.RequestScoped public class ForeignScope { $NAME }'
    shop/ForeignManagedBean.java: '@javax.faces.bean.ManagedBean @RequestScoped public class ForeignManagedBean { $NAME }'
    shop/VetoedClass.java: '@Named @RequestScoped @Vetoed public class VetoedClass { $NAME }'
    shop/closed/package-info.java: '@jakarta.enterprise.inject.Vetoed'
    shop/closed/InVetoedPackage.java: '@Named @RequestScoped public class InVetoedPackage { $NAME }'
    shop/closed/below/BelowVetoedPackage.java: '@Named @RequestScoped public class BelowVetoedPackage { $NAME }'
    shop/IdleAlternative.java: '@Named @RequestScoped @Alternative public class IdleAlternative { $NAME }'
    shop/SelectedAlternative.java: '@Named @RequestScoped @Alternative public class SelectedAlternative { $NAME }'
    shop/PriorityAlternative.java: >-
      @Named @RequestScoped @Alternative @jakarta.annotation.Priority(1) public class PriorityAlternative { $NAME }
    shop/PlainParameter.java: '@Named @Dependent public class PlainParameter { public PlainParameter(NoScope a) {} $NAME }'
    shop/Part.java: '@Dependent public class Part {}'
    shop/InjectedParameter.java: >-
      @Named @Dependent public class InjectedParameter { @Inject InjectedParameter(Part a) {} $NAME }
    shop/InjectedAndProxied.java: >-
      @Named @RequestScoped public class InjectedAndProxied { @Inject InjectedAndProxied(Part a) {} $NAME }
    shop/PrivateConstructor.java: '@Named @Dependent public class PrivateConstructor { private PrivateConstructor() {} $NAME }'
    shop/PrivateAndProxied.java: '@Named @RequestScoped public class PrivateAndProxied { private PrivateAndProxied() {} $NAME }'
    shop/FinalClass.java: '@Named @Dependent public final class FinalClass { $NAME }'
    shop/FinalAndProxied.java: '@Named @RequestScoped public final class FinalAndProxied { $NAME }'
    shop/AbstractClass.java: '@Named @RequestScoped public abstract class AbstractClass { $NAME }'
    shop/Outer.java: >-
      public class Outer { @Named("innerClass") @Dependent public class Inner { $NAME }
      @Named("nestedClass") @Dependent public static class Nested { $NAME } }
  cases:
    discovery:
      each:
        BEAN:
          - [scoped, noScope, noName, dependentScope, injectSingleton, stereotyped, inheritedScope, facesViewScope]
          - [ofScoped, ofUnscoped]
      page: &read '[#{$BEAN.name}]'
    the other platform:
      each: { BEAN: [foreignName, foreignScope, foreignManagedBean] }
      page: *read
    vetoes:
      each: { BEAN: [vetoedClass, inVetoedPackage, belowVetoedPackage] }
      page: *read
    alternatives:
      each: { BEAN: [idleAlternative, selectedAlternative, priorityAlternative] }
      page: *read
    constructors:
      each:
        BEAN:
          - [plainParameter, injectedParameter, injectedAndProxied, privateConstructor, privateAndProxied]
          - [finalClass, finalAndProxied, abstractClass, innerClass, nestedClass]
      page: *read
    an action:
      each: { BEAN: [scoped, vetoedClass] }
      page: '<h:form><h:commandButton action="#{$BEAN.getName}"/></h:form>'

beans.xml:
  on: *cdi
  each:
    BEANS:
      absent: $ABSENT
      empty: ''
      no version and no mode: <beans/>
      no mode: <beans $BEANS_SCHEMA/>
      none: <beans $BEANS_SCHEMA bean-discovery-mode="none"/>
      trimmed: <beans $BEANS_SCHEMA bean-discovery-mode="all"><trim/></beans>
  imports: *imports
  files:
    WEB-INF/beans.xml: $BEANS
    shop/Scoped.java: *scoped
    shop/NoScope.java: *noScope
  cases:
    read:
      each: { BEAN: [scoped, noScope] }
      page: *read

annotations of Faces:
  on: &managed [mojarra-2.2, mojarra-2.3, mojarra-3.0, myfaces-2.2, myfaces-2.3, myfaces-3.0]
  imports: [jakarta.faces.bean.*, jakarta.inject.Named]
  files:
    WEB-INF/beans.xml: &annotated <beans $BEANS_SCHEMA bean-discovery-mode="annotated"/>
    # Weld needs at least one bean to start, and Faces 2.3 and later needs Weld.
    cdi/Visit.java: &cdiBean '@jakarta.inject.Named @jakarta.enterprise.context.Dependent public class Visit { $NAME }'
    shop/Managed.java: '@ManagedBean @RequestScoped public class Managed { $NAME }'
    shop/NoScope.java: '@ManagedBean public class NoScope { $NAME }'
    shop/ManagedInCdiScope.java: >-
      @ManagedBean @jakarta.enterprise.context.RequestScoped public class ManagedInCdiScope { $NAME }
    shop/NamedInFacesScope.java: '@Named @RequestScoped public class NamedInFacesScope { $NAME }'
    shop/CommonAnnotation.java: >-
      @jakarta.annotation.ManagedBean("commonAnnotation") @RequestScoped public class CommonAnnotation { $NAME }
    shop/WithSetter.java: >-
      @ManagedBean public class WithSetter { @ManagedProperty("#{managed}") private Managed other;
      public void setOther(Managed other) {} $NAME }
  cases:
    read:
      each: { BEAN: [managed, noScope, managedInCdiScope, namedInFacesScope, commonAnnotation, withSetter] }
      page: *read

# Each invalid declaration has a separate deployment, because it may also break the valid ones.
an annotated managed bean:
  on: &few [mojarra-2.3, myfaces-2.3]
  each:
    MEMBER:
      a property with no setter: '@ManagedProperty("#{managed}") private Managed other;'
      a constructor with a parameter: 'public Broken(Managed other) {}'
  imports: [jakarta.faces.bean.*]
  files:
    WEB-INF/beans.xml: *annotated
    cdi/Visit.java: *cdiBean
    shop/Managed.java: '@ManagedBean public class Managed { $NAME }'
    shop/Broken.java: '@ManagedBean public class Broken { $MEMBER $NAME }'
  cases:
    read:
      each: { BEAN: [managed, broken] }
      page: *read

faces-config:
  on: [*few, [mojarra-3.0, myfaces-3.0, mojarra-4.0, myfaces-4.0, mojarra-4.1, myfaces-4.1]]
  each:
    DECLARED:
      a property with a setter: >-
        <managed-bean-class>shop.Thing</managed-bean-class><managed-bean-scope>request</managed-bean-scope>
        <managed-property><property-name>size</property-name><value>1</value></managed-property>
  files: &declared
    WEB-INF/beans.xml: *annotated
    cdi/Visit.java: *cdiBean
    WEB-INF/faces-config.xml: >-
      <faces-config $FACES_SCHEMA>
      <managed-bean><managed-bean-name>plain</managed-bean-name><managed-bean-class>shop.Thing</managed-bean-class>
      <managed-bean-scope>request</managed-bean-scope></managed-bean>
      <managed-bean><managed-bean-name>declared</managed-bean-name>$DECLARED</managed-bean>
      </faces-config>
    shop/Thing.java: 'public class Thing { public void setSize(int size) {} $NAME }'
  cases: &declaredCases
    read:
      each: { BEAN: [plain, declared, visit] }
      page: *read

a broken faces-config:
  on: *few
  each:
    DECLARED:
      a class that is gone: <managed-bean-class>shop.Gone</managed-bean-class><managed-bean-scope>request</managed-bean-scope>
      a property with no setter: >-
        <managed-bean-class>shop.Thing</managed-bean-class><managed-bean-scope>request</managed-bean-scope>
        <managed-property><property-name>name</property-name><value>a</value></managed-property>
  files: *declared
  cases: *declaredCases

Spring:
  on: [mojarra-2.3, myfaces-4.1]
  libraries: [spring, other-platform]
  each:
    RESOLVER:
      with its resolver: <el-resolver>org.springframework.web.jsf.el.SpringBeanFacesELResolver</el-resolver>
      with no resolver: ''
  imports: [org.springframework.stereotype.*, org.springframework.context.annotation.*]
  files:
    WEB-INF/beans.xml: *annotated
    cdi/Visit.java: *cdiBean
    WEB-INF/web.xml: >-
      <web-app $WEB_SCHEMA>
      <listener><listener-class>org.springframework.web.context.ContextLoaderListener</listener-class></listener>
      $FACES_SERVLET</web-app>
    WEB-INF/faces-config.xml: <faces-config $FACES_SCHEMA><application>$RESOLVER</application></faces-config>
    WEB-INF/applicationContext.xml: >-
      <beans xmlns="http://www.springframework.org/schema/beans" xmlns:context="http://www.springframework.org/schema/context"
      xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="
      http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd
      http://www.springframework.org/schema/context http://www.springframework.org/schema/context/spring-context.xsd">
      <context:component-scan base-package="shop"/><bean id="inXml" class="depot.InXml"/></beans>
    shop/Scanned.java: '@Component public class Scanned { $NAME }'
    shop/till/InSubpackage.java: '@Service public class InSubpackage { $NAME }'
    shopping/SamePrefix.java: '@Component public class SamePrefix { $NAME }'
    depot/NotScanned.java: '@Component public class NotScanned { $NAME }'
    depot/InXml.java: 'public class InXml { $NAME }'
    shop/Setup.java: '@Configuration @ComponentScan("yard") @Import(depot.Imported.class) public class Setup {}'
    yard/ScannedFromJava.java: '@Component public class ScannedFromJava { $NAME }'
    depot/Imported.java: '@Configuration public class Imported { @Bean public InXml ofImported() { return new InXml(); } }'
    depot/Unused.java: '@Configuration public class Unused { @Bean public InXml ofNotImported() { return new InXml(); } }'
    shop/NamedOnly.java: '@jakarta.inject.Named public class NamedOnly { $NAME }'
    shop/ForeignName.java: '@javax.inject.Named public class ForeignName { $NAME }'
    shop/OneConstructor.java: '@Component public class OneConstructor { OneConstructor(Scanned a) {} $NAME }'
  cases:
    read:
      each:
        BEAN:
          - [scanned, inSubpackage, samePrefix, notScanned, inXml, scannedFromJava, ofImported, ofNotImported]
          - [namedOnly, foreignName, oneConstructor]
      page: *read
