import java.beans.Introspector;
import java.io.File;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.CodeElement;
import java.lang.classfile.MethodModel;
import java.lang.classfile.Opcode;
import java.lang.classfile.instruction.ConstantInstruction;
import java.lang.classfile.instruction.InvokeInstruction;
import java.lang.classfile.instruction.NewObjectInstruction;
import java.lang.constant.ConstantDescs;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;

/**
 * Prints facts about the classes of jars, as tab-separated lines: argument index, class name, key, value.
 * Each argument is a class path whose first entry is the jar to inspect.
 */
public class InspectClasses {
  private static final StringBuilder OUTPUT = new StringBuilder();
  private static int argumentIndex;

  public static void main(String[] classPaths) throws Exception {
    for (; argumentIndex < classPaths.length; argumentIndex++) {
      inspectJar(classPaths[argumentIndex].split(File.pathSeparator));
    }
    System.out.print(OUTPUT);
  }

  private static void printFact(String className, String key, Object value) {
    OUTPUT.append(argumentIndex + "\t" + className + "\t" + key + "\t" + value + "\n");
  }

  private static String getClassName(ClassModel model) {
    return model.thisClass().asInternalName().replace('/', '.');
  }

  private static void inspectJar(String[] classPath) throws Exception {
    var models = new ArrayList<ClassModel>();
    try (var jar = new JarFile(classPath[0])) {
      for (var entry : jar.stream().filter(e -> e.getName().matches("(?!META-INF|com/sun/).*/.*\\.class")).toList()) {
        models.add(ClassFile.of().parse(jar.getInputStream(entry).readAllBytes()));
      }
    }
    Set<String> facetReaders = findFacetReaders(models);
    var urls = new ArrayList<URL>();
    for (String path : classPath) urls.add(Path.of(path).toUri().toURL());
    try (var loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      for (ClassModel model : models) {
        String name = getClassName(model);
        model.superclass().ifPresent(s -> printFact(name, "superclass", s.asInternalName().replace('/', '.')));
        for (MethodModel method : model.methods()) inspectCode(name, method, facetReaders);
        try {
          inspectClass(Class.forName(name, false, loader));
        } catch (LinkageError | ReflectiveOperationException | TypeNotPresentException | UnsupportedOperationException error) {
          // The class needs an optional dependency or a FacesContext, or cannot enumerate its events.
          // The facts that are missing stay unknown.
          printFact(name, "failure", error.getClass().getSimpleName());
        }
      }
    }
  }

  private static List<CodeElement> getInstructions(MethodModel method) {
    return method.code().map(code -> code.elementList()).orElse(List.of());
  }

  /** Returns the names of the methods that may pass a String parameter to getFacet. */
  private static Set<String> findFacetReaders(List<ClassModel> models) {
    var names = new HashSet<>(Set.of("getFacet"));
    for (ClassModel model : models) {
      for (MethodModel method : model.methods()) {
        if (!method.methodTypeSymbol().parameterList().contains(ConstantDescs.CD_String)) continue;
        CodeElement previous = null;
        for (CodeElement element : getInstructions(method)) {
          if (element instanceof InvokeInstruction call && call.name().equalsString("getFacet")
              && !(previous instanceof ConstantInstruction)) {
            names.add(method.methodName().stringValue());
          }
          previous = element;
        }
      }
    }
    return names;
  }

  /** Prints the event classes that `method` instantiates, and the constants that it uses as facet or attribute names. */
  private static void inspectCode(String className, MethodModel method, Set<String> facetReaders) {
    var constants = new ArrayList<String>();
    String previousCall = "";
    boolean hasBranched = false;
    for (CodeElement element : getInstructions(method)) {
      switch (element) {
        case ConstantInstruction constant when constant.constantValue() instanceof String text -> {
          if (text.matches("[\\w-]+")) constants.add(text);
        }
        case NewObjectInstruction creation when creation.className().asInternalName().endsWith("Event") ->
          printFact(className, "creates", creation.className().asInternalName().replace('/', '.'));
        case InvokeInstruction call -> {
          String name = call.name().stringValue();
          boolean isFacetKey = className.endsWith("$FacetKeys") && name.equals("<init>");
          if (facetReaders.contains(name) || previousCall.equals("getFacets") || isFacetKey) {
            constants.forEach(text -> printFact(className, "facet", text));
          }
          if (name.equals("getRequiredAttribute") && method.methodName().equalsString("<init>") && !hasBranched) {
            constants.forEach(text -> printFact(className, "required", text));
          }
          constants.clear();
          previousCall = name;
        }
        case java.lang.classfile.Instruction instruction -> hasBranched |= instruction.opcode().kind() == Opcode.Kind.BRANCH;
        default -> {}
      }
    }
  }

  private static void collectSupertypes(Class<?> type, Set<String> simpleNames) {
    if (type == null) return;
    if (type.getName().matches("(javax|jakarta)\\.faces\\..*")) simpleNames.add(type.getSimpleName());
    collectSupertypes(type.getSuperclass(), simpleNames);
    for (Class<?> supertype : type.getInterfaces()) collectSupertypes(supertype, simpleNames);
  }

  private static void inspectClass(Class<?> type) throws Exception {
    if (Modifier.isAbstract(type.getModifiers())) return;
    String name = type.getName();
    var supertypes = new HashSet<String>();
    collectSupertypes(type, supertypes);
    supertypes.forEach(supertype -> printFact(name, "supertype", supertype));
    if (type.isAnnotationPresent(Deprecated.class)) printFact(name, "deprecated", true);
    if (!supertypes.contains("UIComponent")) return;
    for (var annotation : type.getAnnotations()) {
      if (!annotation.annotationType().getSimpleName().equals("FacesComponent")) continue;
      printFact(name, "componentType", annotation.annotationType().getMethod("value").invoke(annotation));
    }
    for (var property : Introspector.getBeanInfo(type).getPropertyDescriptors()) {
      var setter = property.getWriteMethod();
      if (setter == null) continue;
      printFact(name, "property", property.getName() + "=" + property.getPropertyType().getSimpleName());
      var getter = property.getReadMethod();
      if (setter.isAnnotationPresent(Deprecated.class) || getter != null && getter.isAnnotationPresent(Deprecated.class)) {
        printFact(name, "deprecatedProperty", property.getName());
      }
    }
    if (supertypes.contains("ClientBehaviorHolder")) inspectEvents(type);
  }

  private static void inspectEvents(Class<?> type) throws ReflectiveOperationException {
    Object component = type.getConstructor().newInstance();
    var events = (Collection<?>) type.getMethod("getEventNames").invoke(component);
    Object defaultEvent = type.getMethod("getDefaultEventName").invoke(component);
    if (events == null) return;
    events.forEach(event -> printFact(type.getName(), "event", event));
    if (defaultEvent != null) printFact(type.getName(), "defaultEvent", defaultEvent);
    for (var method : type.getMethods()) {
      if (!method.getName().equals("getBehaviorEventMapping") || !(method.invoke(component) instanceof Map<?, ?> mapping)) continue;
      mapping.forEach((event, eventClass) -> {
        if (eventClass instanceof Class<?> c) printFact(type.getName(), "eventClass", event + "=" + c.getName());
      });
    }
  }
}
