package oracle;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Opens a page in a new session and, if it has a form, fills in each field and presses each button. */
final class Browser {
    private static final Pattern FORM = Pattern.compile("(?s)<form .*?</form>");
    private static final Pattern FIELD = Pattern.compile("<(?:input|button|select|textarea) [^>]*>");
    private static final Pattern SCRIPT = Pattern.compile("(?s)<script.*?</script>");
    private static final Pattern SHOWN = Pattern.compile("\\[[^\\[\\]<>\\n]*\\]");
    private static final Pattern IDENTITY = Pattern.compile("[\\w.$]+@\\p{XDigit}+");
    private static final String TYPED = "1";
    private static final String BOUNDARY = "oracle-boundary";

    private final String origin;
    private final CookieManager cookies = new CookieManager();
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1).proxy(HttpClient.Builder.NO_PROXY).cookieHandler(cookies).build();

    Browser(String origin) {
        this.origin = origin;
    }

    /**
     * The verdict: how it failed, or what the page showed in square brackets and what it called. With
     * {@code requiresCommand}, each form that has a submit button is submitted; otherwise the first form is.
     */
    String visit(String path, String parameters, boolean requiresCommand) throws IOException, InterruptedException {
        cookies.getCookieStore().removeAll();
        Trace.clear();
        String html = send(request(path));
        if (Trace.failure() != null) return "fails on render: " + Trace.failure();
        List<String> forms = FORM.matcher(html).results().map(MatchResult::group).toList();
        if (requiresCommand && forms.stream().anyMatch(form -> form.lastIndexOf("<form ") > 0)) return "fails in the browser: nested form";
        Stream<String> submittedForms = requiresCommand ? forms.stream().filter(form -> form.contains("type=\"submit\"")) : forms.stream().limit(1);
        for (String form : submittedForms.toList()) send(submission(path, form, parameters));
        if (Trace.failure() != null) return "fails on submit: " + Trace.failure();
        String shown = SHOWN.matcher(SCRIPT.matcher(html).replaceAll("")).results().map(MatchResult::group).collect(Collectors.joining());
        return (("ok " + IDENTITY.matcher(shown).replaceAll("object")).strip() + " " + Trace.calls()).strip();
    }

    /** Returns the response to {@code path} on one line, or how it failed. Submits no form. */
    String readHtml(String path) throws IOException, InterruptedException {
        cookies.getCookieStore().removeAll();
        Trace.clear();
        String html = send(request(path));
        return Trace.failure() == null ? html.replaceAll("\\R", " ") : "fails on render: " + Trace.failure();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(origin + path)).timeout(Duration.ofMinutes(2));
    }

    private String send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != 200) Trace.failed("status " + response.statusCode());
        return response.body();
    }

    private HttpRequest.Builder submission(String path, String form, String parameters) {
        Map<String, String> fields = new LinkedHashMap<>();
        String file = null;
        for (String tag : FIELD.matcher(form).results().map(MatchResult::group).toList()) {
            String name = attribute(tag, "name");
            String type = attribute(tag, "type");
            // The script of PrimeFaces posts a file under the component's id, and not the field's name.
            if (type.equals("file")) file = name.replaceFirst("_input$", "");
            else if (!name.isEmpty()) fields.put(name, type.equals("hidden") ? attribute(tag, "value") : TYPED);
        }
        for (String pair : parameters.split("&")) {
            if (!pair.isEmpty()) fields.put(pair.split("=")[0], pair.split("=")[1]);
        }
        HttpRequest.Builder request = request(path);
        if (fields.containsKey("jakarta.faces.partial.ajax")) request.header("Faces-Request", "partial/ajax");
        return file == null
                ? request.header("Content-Type", "application/x-www-form-urlencoded").POST(HttpRequest.BodyPublishers.ofString(urlEncoded(fields)))
                : request.header("Content-Type", "multipart/form-data; boundary=" + BOUNDARY).POST(HttpRequest.BodyPublishers.ofString(multipart(fields, file)));
    }

    private static String attribute(String tag, String name) {
        Matcher matcher = Pattern.compile(" " + name + "=\"([^\"]*)\"").matcher(tag);
        return matcher.find() ? matcher.group(1) : "";
    }

    private static String urlEncoded(Map<String, String> fields) {
        return fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
    }

    private static String multipart(Map<String, String> fields, String file) {
        String part = "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n%s\r\n";
        StringBuilder body = new StringBuilder();
        fields.forEach((name, value) -> body.append(part.formatted(name, "", value)));
        body.append(part.formatted(file, "; filename=\"a.txt\"\r\nContent-Type: text/plain", TYPED));
        return body + "--" + BOUNDARY + "--\r\n";
    }
}
