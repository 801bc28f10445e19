import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;

/** For each class named on standard input, prints a line: its name, then each property with its accessors. */
public class Introspect {
  public static void main(String[] args) throws Exception {
    PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String name : in.lines().toList()) {
      Class<?> type = Class.forName(name, false, Introspect.class.getClassLoader());
      Map<String, String> properties = new TreeMap<>();
      PropertyDescriptor[] descriptors;
      try {
        descriptors = Introspector.getBeanInfo(type).getPropertyDescriptors();
      } catch (StackOverflowError error) {
        // The JDK's TypeResolver recurses without end on some generic hierarchies.
        out.println(name + " StackOverflowError");
        continue;
      }
      for (PropertyDescriptor property : descriptors) {
        String getter = property.getReadMethod() == null ? "" : property.getReadMethod().getName();
        String setter = property.getWriteMethod() == null ? "" : property.getWriteMethod().getName();
        if (!(getter + setter).isEmpty()) properties.put(property.getName(), getter + "/" + setter);
      }
      StringBuilder line = new StringBuilder(name);
      properties.forEach((property, accessors) -> line.append(' ').append(property).append('=').append(accessors));
      out.println(line);
    }
  }
}
