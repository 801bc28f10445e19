package oracle;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Makes the web root of a project in Maven's layout into an unpacked war. */
final class War {
    private War() {}

    static Path build(Path project) throws IOException {
        Path webRoot = project.resolve("src/main/webapp");
        Path classes = Files.createDirectories(webRoot.resolve("WEB-INF/classes"));
        Path resources = project.resolve("src/main/resources");
        for (Path file : listFiles(resources, "")) Files.copy(file, place(classes.resolve(resources.relativize(file))));
        // As a service, so that an application's faces-config need not name it.
        Files.writeString(place(classes.resolve("META-INF/services/jakarta.faces.context.ExceptionHandlerFactory")), "oracle.Watch");
        compile(listFiles(project.resolve("src/main/java"), ".java"), listFiles(webRoot.resolve("WEB-INF/lib"), ".jar"), classes);
        return webRoot;
    }

    private static void compile(List<Path> sources, List<Path> jars, Path classes) {
        if (sources.isEmpty()) return;
        StringBuilder classPath = new StringBuilder(System.getProperty("java.class.path"));
        jars.forEach(jar -> classPath.append(File.pathSeparator).append(jar));
        // The component scanner of the pinned Spring releases rejects Java 25 class files.
        String release = jars.stream().anyMatch(jar -> jar.getFileName().toString().startsWith("spring-core-")) ? "17" : "25";
        List<String> arguments = new ArrayList<>(List.of("--release", release, "-proc:none", "-cp", classPath.toString(), "-d", classes.toString()));
        sources.forEach(source -> arguments.add(source.toString()));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        if (ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new)) != 0) {
            throw new IllegalArgumentException("The application does not compile:\n" + messages);
        }
    }

    private static Path place(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        return file;
    }

    private static List<Path> listFiles(Path directory, String suffix) throws IOException {
        if (!Files.isDirectory(directory)) return List.of();
        try (Stream<Path> paths = Files.walk(directory)) {
            return paths.filter(path -> Files.isRegularFile(path) && path.toString().endsWith(suffix)).toList();
        }
    }
}
