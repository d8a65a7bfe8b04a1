package mdw.working.telling;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import mdw.program.Action;
import mdw.program.Program;
import mdw.working.document.Block;
import mdw.working.document.Detail;
import mdw.working.document.Document;
import mdw.working.document.Ledger;
import mdw.working.document.Line;

/** Makes a document of the told blocks: title block, summary, total marks, or just one part. */
final class DocumentAssembler {
  private static final List<String> SETTINGS =
      List.of("project", "author", "checker", "revision", "date", "source");
  private static final List<String> CAPTIONS =
      List.of("Project", "Author", "Checked by", "Revision", "Date", "Source");

  private final Program program;
  private final Settings settings;
  private final List<Block> told;
  private final Set<Line> dataTables;
  private final List<String> cautions;
  private final List<String> warnings;
  private final List<String> references;
  private final List<Ledger.Check> checks;
  private final Map<String, String> texts = new HashMap<>();

  DocumentAssembler(
      Narration narration, List<Block> told, List<Ledger.Check> checks, List<String> warnings) {
    this.warnings = warnings;
    this.program = narration.run.program();
    this.settings = narration.settings;
    this.cautions = List.copyOf(narration.cautions);
    this.references = narration.run.references();
    this.told = told;
    this.dataTables = narration.dataTables;
    this.checks = checks;
    for (Action action : Action.flattened(program.actions())) {
      if (action instanceof Action.Setting setting) {
        texts.put(setting.name(), setting.value());
      }
    }
  }

  Document whole() {
    List<Block> blocks = totalled(working(!titleBlock().isEmpty()));
    if (!references.isEmpty()) {
      blocks.add(new Block.References(references));
    }
    return document(blocks);
  }

  Document key() {
    return document(totalled(answers()));
  }

  /** What was told is then the solution, for its marks. */
  Document paper(List<Block> statement) {
    return document(totalled(statement));
  }

  private List<Document.Entry> titleBlock() {
    List<Document.Entry> titleBlock = new ArrayList<>();
    for (int i = 0; i < SETTINGS.size(); i++) {
      String text = texts.get(SETTINGS.get(i));
      if (text != null) {
        titleBlock.add(new Document.Entry(CAPTIONS.get(i), text));
      }
    }
    return titleBlock;
  }

  private List<Block> totalled(List<Block> blocks) {
    double marks = marks(told);
    if (marks > 0) {
      blocks.add(new Block.TotalMarks(marks));
    }
    return blocks;
  }

  private Document document(List<Block> blocks) {
    Document.Origin origin =
        new Document.Origin(texts.getOrDefault("author", ""), texts.get("language"));
    return new Document(title(), titleBlock(), blocks, settings.stacked, origin);
  }

  private String title() {
    for (Action action : program.actions()) {
      if (action instanceof Action.Heading heading) {
        return heading.text();
      }
    }
    Path path = program.source().path();
    return path == null ? program.source().name() : String.valueOf(path.getFileName());
  }

  private List<Block> working(boolean hasTitleBlock) {
    List<Block> blocks = new ArrayList<>(told);
    if (settings.detail == Detail.NUMBERS) {
      String system =
          settings.usData
              ? "lbf, in and s (stress in psi, moment in lbf·in, mass in lbf·s²/in)"
              : "N, mm and s (stress in MPa, moment in N·mm, mass in tonnes)";
      blocks.add(
          firstWorking(),
          new Block.Note(
              "Units",
              Sentences.of(
                  "Bare numbers are in " + system + ", with angles in radians unless marked."),
              false));
    }
    if (program.skippedExpectations() > 0) {
      blocks.add(
          new Block.Note(
              "Note",
              Sentences.of(
                  "Data were replaced, so the known figures that depend on them were not compared."),
              false));
    }
    String asked = texts.get("summary");
    List<Block.Datum> answers = answerValues();
    if ((asked == null ? hasTitleBlock || checks.size() > 1 : asked.equals("on"))
        && !(answers.isEmpty() && checks.isEmpty() && warnings.isEmpty())) {
      // A summary that nobody asked for need not repeat the answers just above it.
      boolean justGiven = asked == null && !hasTitleBlock && endsWithAll(answers);
      blocks.add(
          new Block.Summary(justGiven ? List.of() : answers, summaryChecks(), cautions, warnings));
    }
    return blocks;
  }

  private boolean endsWithAll(List<Block.Datum> answers) {
    int given = 0;
    for (int at = told.size() - 1; at >= 0; at--) {
      Block block = told.get(at);
      if (block instanceof Block.Answer answer) {
        given += answer.values().size();
      } else if (!(block instanceof Block.Note
          || block instanceof Block.Warning
          || isStatement(block))) {
        break;
      }
    }
    return given == answers.size();
  }

  private List<Block.SummaryCheck> summaryChecks() {
    List<Block.SummaryCheck> rows = new ArrayList<>();
    for (Ledger.Check check : checks) {
      boolean holds = check.verdict().passed();
      String used = VerdictWorking.used(check.utilisation(), holds);
      String label =
          check.erratum()
              ? "Known erratum"
              : Objects.requireNonNullElse(check.label(), "Check " + (rows.size() + 1));
      rows.add(
          new Block.SummaryCheck(
              label,
              check.comparison(),
              used,
              new Block.Verdict(holds, !holds ? "FAILS" : used.isEmpty() ? "satisfied" : "safe")));
    }
    return rows;
  }

  private List<Block.Datum> answerValues() {
    List<Block.Datum> answers = new ArrayList<>();
    for (Block block : told) {
      if (block instanceof Block.Answer answer) {
        answers.addAll(answer.values());
      }
    }
    return answers;
  }

  /** Where the statement and its data end. */
  private int firstWorking() {
    int at = 0;
    while (at < told.size() && isStatement(told.get(at))) {
      at++;
    }
    return at;
  }

  private boolean isStatement(Block block) {
    return block instanceof Block.Heading || block instanceof Block.Prose || isData(block);
  }

  private boolean isData(Block block) {
    return block instanceof Block.Data
        || (block instanceof Block.Step step
            && step.lines().stream().anyMatch(dataTables::contains));
  }

  private List<Block> answers() {
    List<Block> blocks = AnswerKey.of(told);
    if (!checks.isEmpty() || !cautions.isEmpty() || !warnings.isEmpty()) {
      blocks.add(new Block.Summary(List.of(), summaryChecks(), cautions, warnings));
    }
    return blocks;
  }

  private static double marks(List<Block> blocks) {
    double marks = 0;
    for (Block block : blocks) {
      if (block instanceof Block.Step step) {
        marks += step.marks();
      } else if (block instanceof Block.Check check) {
        marks += check.marks();
      } else if (block instanceof Block.Answer answer) {
        marks += answer.marks();
      } else if (block instanceof Block.Procedure procedure) {
        marks += procedure.marks() + marks(procedure.blocks());
      }
    }
    return marks;
  }
}
