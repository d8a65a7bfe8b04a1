package mdw.render.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import mdw.render.FileProperties;
import mdw.render.Output;
import mdw.render.Page;
import mdw.render.Writer;
import mdw.render.Xml;
import mdw.render.element.Printout;
import mdw.working.document.Document;

/** One web page that holds its own style, font, pictures and script, and may load nothing. */
public final class HtmlWriter implements Writer {
  @Override
  public Output write(List<Document> documents, Page page) {
    return Output.of(page(documents, page, "", ""));
  }

  /**
   * The page for a live preview. There need be no documents.
   *
   * @param errors plain text for a banner over the working; empty for none
   * @param script trusted JavaScript to add, which may call the server that the page came from
   */
  public static String preview(List<Document> documents, String errors, String script) {
    String banner =
        errors.isEmpty()
            ? ""
            : "<pre class=\"banner\" role=\"alert\">"
                + String.join("\n", errors.lines().map(Xml::escape).toList())
                + "</pre>\n";
    return page(documents, new Page(false, false, null), banner, script);
  }

  private static String page(
      List<Document> documents, Page page, String banner, String previewScript) {
    String script = "\n" + text("page.js") + previewScript;
    String policy =
        "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'; "
            + ("base-uri 'none'; form-action 'none'; script-src 'sha256-" + hash(script) + "'")
            + (previewScript.isEmpty() ? "" : "; connect-src 'self'");
    FileProperties properties = FileProperties.of(documents);
    StringBuilder out = new StringBuilder("<!DOCTYPE html>\n");
    out.append("<html lang=\"" + Xml.escape(properties.language()) + "\">\n<head>\n");
    out.append("<meta charset=\"utf-8\"/>\n");
    out.append("<meta http-equiv=\"Content-Security-Policy\" content=\"" + policy + "\"/>\n");
    out.append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n");
    out.append("<title>").append(Xml.escape(properties.title())).append("</title>\n");
    if (!properties.author().isEmpty()) {
      out.append("<meta name=\"author\" content=\"" + Xml.escape(properties.author()) + "\"/>\n");
    }
    out.append("<link rel=\"icon\" href=\"data:,\"/>\n");
    out.append("<style>\n").append(style(page)).append("</style>\n</head>\n<body>\n");
    out.append(banner).append("<main>\n");
    if (documents.size() > 1) {
      contents(documents, out);
    }
    for (int i = 0; i < documents.size(); i++) {
      Document document = documents.get(i);
      String language =
          Objects.requireNonNullElse(document.origin().language(), properties.language());
      new HtmlArticle(out, id(i)).write(Printout.of(document, documents.size() > 1), language);
    }
    return out.append("</main>\n<script>" + script + "</script>\n</body>\n</html>\n").toString();
  }

  private static void contents(List<Document> documents, StringBuilder out) {
    out.append("<nav><h1>Contents</h1><ol>\n");
    for (int i = 0; i < documents.size(); i++) {
      out.append("<li><a href=\"#").append(id(i)).append("\">");
      out.append(Xml.escape(documents.get(i).title())).append("</a></li>\n");
    }
    out.append("</ol></nav>\n");
  }

  private static String id(int index) {
    return "sheet" + (index + 1);
  }

  // Without a math font, a browser cannot stretch a root or a bracket.
  private static String style(Page page) {
    return text("page.css")
        + ("@page { size: " + (page.letter() ? "letter" : "A4") + "; }\n")
        + "/* Part of STIX Two Math, (c) The STIX Fonts Project Authors, SIL Open Font License 1.1 */\n"
        + "@font-face { font-family: Working; src: url(data:font/woff2;base64,"
        + Base64.getEncoder().encodeToString(resource("math.woff2"))
        + "); }\n";
  }

  private static String hash(String script) {
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      return Base64.getEncoder()
          .encodeToString(sha.digest(script.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  // A browser drops carriage returns before it checks the script's hash.
  private static String text(String name) {
    return new String(resource(name), StandardCharsets.UTF_8).replace("\r", "");
  }

  private static byte[] resource(String name) {
    try (InputStream in = HtmlWriter.class.getResourceAsStream(name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
