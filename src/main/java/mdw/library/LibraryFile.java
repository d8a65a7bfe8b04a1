package mdw.library;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mdw.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * One file of the standard library. Its definitions are found by their first column and parsed one
 * by one when asked for, so a worksheet pays only for the formulas that it calls.
 */
public final class LibraryFile {
  private final Source source;
  private final List<String> modules = new ArrayList<>();
  private final List<String> parts = new ArrayList<>();
  private final Map<String, LibraryEntry> formulas = new LinkedHashMap<>();
  private final Map<String, LibraryEntry> tables = new LinkedHashMap<>();

  LibraryFile(Source source) {
    this.source = source;
    String text = source.text();
    int start = 0;
    for (int line = 2; line <= source.lineCount() + 1; line++) {
      int next = line <= source.lineCount() ? source.lineStart(line) : text.length();
      if (next == text.length() || opensStatement(text, next)) {
        index(text, start, next);
        start = next;
      }
    }
  }

  private static boolean opensStatement(String text, int at) {
    return " \n)]|".indexOf(text.charAt(at)) < 0 && !text.startsWith("end", at);
  }

  private void index(String text, int start, int end) {
    if (text.startsWith("def ", start)) {
      formulas.put(word(text, start + 4), new LibraryEntry(this, start, end));
    } else if (text.startsWith("table ", start)) {
      tables.put(word(text, start + 6), new LibraryEntry(this, start, end));
    } else if (text.startsWith("hide table ", start)) {
      tables.put(word(text, start + 11), new LibraryEntry(this, start, end));
    } else if (text.startsWith("use \"", start)) {
      parts.add(beside(text.substring(start + 5, text.indexOf('"', start + 5))));
    } else if (text.startsWith("use ", start)) {
      modules.add(word(text, start + 4));
    }
  }

  private static String word(String text, int start) {
    int end = start;
    while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
      end++;
    }
    return text.substring(start, end);
  }

  /** The resource that a path in this file leads to. */
  String beside(String path) {
    String folder = source.name().substring(0, source.name().lastIndexOf('/'));
    String rest = path;
    while (rest.startsWith("../")) {
      folder = folder.substring(0, folder.lastIndexOf('/'));
      rest = rest.substring(3);
    }
    return folder + "/" + rest;
  }

  /** Its name is its path from the project's root, such as {@code stdlib/belts.mdw}. */
  public Source source() {
    return source;
  }

  /** This file and those it takes in with {@code use "file"}, each once. */
  public List<LibraryFile> withParts() {
    List<LibraryFile> files = new ArrayList<>(List.of(this));
    for (int i = 0; i < files.size(); i++) {
      for (String part : files.get(i).parts) {
        LibraryFile file = Objects.requireNonNull(Library.file(part), part);
        if (!files.contains(file)) {
          files.add(file);
        }
      }
    }
    return files;
  }

  /** The tables, or else the formulas, that this one file defines. */
  public Map<String, LibraryEntry> entries(boolean table) {
    return Collections.unmodifiableMap(table ? tables : formulas);
  }

  /** What this file and its parts offer under the name. */
  public @Nullable LibraryEntry exported(String name, boolean table) {
    LibraryEntry own = (table ? tables : formulas).get(name);
    if (own != null) {
      return own;
    }
    for (LibraryFile file : withParts()) {
      LibraryEntry entry = (table ? file.tables : file.formulas).get(name);
      if (entry != null) {
        return entry;
      }
    }
    return null;
  }

  /** What the name means inside this file. */
  public @Nullable LibraryEntry visible(String name, boolean table) {
    LibraryEntry entry = exported(name, table);
    for (int i = 0; entry == null && i < modules.size(); i++) {
      entry =
          Objects.requireNonNull(Library.module(modules.get(i)), modules.get(i))
              .exported(name, table);
    }
    return entry;
  }
}
