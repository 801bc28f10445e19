package oracle;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;

/**
 * Serves applications, one after another. Each line of the first file is a project's directory, a page's path, the
 * parameters to add to its form, {@code requiresCommand} and {@code returnsHtml}, with tabs between, and the lines of a
 * project are together. A verdict a line is written to the second.
 */
public final class Serve {
    private record Request(String path, String parameters, boolean requiresCommand, boolean returnsHtml) {}

    public static void main(String[] args) throws Exception {
        // A deployment that fails leaves threads behind, which would keep the JVM alive.
        Thread.currentThread().setUncaughtExceptionHandler((thread, thrown) -> {
            thrown.printStackTrace();
            System.exit(1);
        });
        Map<Path, List<Request>> projects = new LinkedHashMap<>();
        for (String line : Files.readAllLines(Path.of(args[0]))) {
            String[] fields = line.split("\t", -1);
            projects.computeIfAbsent(Path.of(fields[0]), project -> new ArrayList<>()).add(new Request(fields[1], fields[2], Boolean.parseBoolean(fields[3]), Boolean.parseBoolean(fields[4])));
        }
        List<String> verdicts = new ArrayList<>();
        for (var project : projects.entrySet()) {
            // Faces and Weld keep state in the thread that starts them, which must not reach the next application.
            FutureTask<List<String>> task = new FutureTask<>(() -> visit(project.getKey(), project.getValue()));
            new Thread(task).start();
            verdicts.addAll(task.get());
        }
        Files.write(Path.of(args[1]), verdicts);
        System.exit(0);
    }

    private static List<String> visit(Path project, List<Request> requests) throws Exception {
        try (Server server = new Server(project.resolve("tomcat"))) {
            boolean isDeployed = server.deploy(War.build(project));
            Browser browser = new Browser(server.origin());
            List<String> verdicts = new ArrayList<>();
            for (Request request : requests) {
                if (!isDeployed) verdicts.add("fails on deploy");
                else if (request.returnsHtml()) verdicts.add(browser.readHtml(request.path()));
                else verdicts.add(browser.visit(request.path(), request.parameters(), request.requiresCommand()));
            }
            return verdicts;
        }
    }
}
