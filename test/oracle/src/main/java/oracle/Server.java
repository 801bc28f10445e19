package oracle;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.startup.Tomcat;
import org.apache.catalina.valves.ValveBase;
import org.apache.tomcat.JarScanType;

/** A Tomcat on loopback, with one application. */
final class Server implements AutoCloseable {
    private static final String HOST = "127.0.0.1";
    private static final String MYFACES_LISTENER = "org.apache.myfaces.webapp.StartupServletContextListener";

    private final Tomcat tomcat = new Tomcat();

    Server(Path workDirectory) throws LifecycleException {
        // Tomcat would otherwise keep the directory of the JVM's first server as its home.
        System.setProperty("catalina.home", workDirectory.toString());
        tomcat.setBaseDir(workDirectory.toString());
        tomcat.setAddDefaultWebXmlToWebapp(ClassPath.has("org.apache.jasper.servlet.JspServlet"));
        tomcat.setPort(0);
        tomcat.getConnector().setProperty("address", HOST);
        // An application is started by hand, once it is set up.
        ((StandardHost) tomcat.getHost()).setStartChildren(false);
        tomcat.start();
    }

    /** Whether the application started. */
    boolean deploy(Path webRoot) {
        Context context = tomcat.addWebapp("", webRoot.toString());
        context.addParameter("jakarta.faces.PROJECT_STAGE", System.getProperty("oracle.stage"));
        // MyFaces 1.2 would answer a failure with a page of its own, and the status 200.
        if (!ClassPath.has("jakarta.faces.context.ExceptionHandler")) context.addParameter("org.apache.myfaces.ERROR_HANDLING", "false");
        // Reading every class of every jar takes longer than all the rest of a deployment.
        context.getJarScanner().setJarScanFilter((type, jar) -> type == JarScanType.TLD);
        // MyFaces declares its listener in a web-fragment.xml, which is thus not read.
        if (ClassPath.has(MYFACES_LISTENER)) context.addApplicationListener(MYFACES_LISTENER);
        context.getPipeline().addValve(new Failures());
        try {
            context.start();
        } catch (LifecycleException e) {
            Trace.failed(e);
        }
        return context.getState().isAvailable();
    }

    String origin() {
        return "http://" + HOST + ":" + tomcat.getConnector().getLocalPort();
    }

    @Override
    public void close() throws LifecycleException {
        tomcat.stop();
        tomcat.destroy();
    }

    /** Sees the failures that reach the container, such as those of a JSP. */
    private static final class Failures extends ValveBase {
        @Override
        public void invoke(Request request, Response response) throws IOException, ServletException {
            getNext().invoke(request, response);
            if (request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof Throwable thrown) Trace.failed(thrown);
        }
    }
}
