package mdw.render.element;

import java.util.ArrayList;
import java.util.List;
import mdw.render.Captions;
import mdw.render.element.Element.Cell;
import mdw.render.element.Element.Group;
import mdw.render.element.Element.Paragraph;
import mdw.render.element.Element.Quantities;
import mdw.units.Unit;
import mdw.working.document.Block;
import mdw.working.document.Inline;
import mdw.working.document.Line;
import mdw.working.notation.Notation;
import org.jspecify.annotations.Nullable;

/** Says, for all formats at once, which elements and which words stand for each kind of block. */
final class Lowering implements Block.Visitor {
  private List<Element> out = new ArrayList<>();
  private boolean marked;

  List<Element> blocks(List<Block> blocks) {
    List<Element> outer = out;
    List<Element> elements = new ArrayList<>();
    out = elements;
    for (Block block : blocks) {
      block.accept(this);
    }
    out = outer;
    return elements;
  }

  /** Whether any block so far had marks. */
  boolean marked() {
    return marked;
  }

  @Override
  public void visit(Block.Heading heading) {
    out.add(new Element.Heading(heading.level(), heading.text()));
  }

  @Override
  public void visit(Block.Prose prose) {
    out.add(new Element.Prose(prose.parts(), prose.images()));
  }

  @Override
  public void visit(Block.Data data) {
    out.addAll(quantities(Quantities.Role.TITLED, data.title(), data.data(), 0));
  }

  @Override
  public void visit(Block.Step step) {
    List<Element> lines = List.of(new Element.Lines(step.lines(), null));
    out.add(new Group(Group.Role.STEP, step.label(), step.method(), marks(step.marks()), lines));
  }

  @Override
  public void visit(Block.Check check) {
    List<Element> lines = List.of(new Element.Lines(check.lines(), verdict(check.verdict())));
    out.add(new Group(Group.Role.STEP, check.title(), null, marks(check.marks()), lines));
  }

  @Override
  public void visit(Block.Answer answer) {
    out.addAll(quantities(Quantities.Role.BOXED, "Ans.", answer.values(), answer.marks()));
  }

  @Override
  public void visit(Block.Note note) {
    Paragraph.Role role = note.alarming() ? Paragraph.Role.ALARM : Paragraph.Role.NOTE;
    out.add(new Paragraph(role, note.title(), note.parts()));
  }

  @Override
  public void visit(Block.Procedure procedure) {
    List<Element> content = blocks(procedure.blocks());
    out.add(
        new Group(
            Group.Role.INSET,
            procedure.title(),
            procedure.method(),
            marks(procedure.marks()),
            content));
  }

  @Override
  public void visit(Block.Summary summary) {
    List<Element> content =
        new ArrayList<>(quantities(Quantities.Role.BARE, "Answer", summary.answers(), 0));
    if (!summary.checks().isEmpty()) {
      content.add(checks(summary.checks()));
    }
    for (String caution : summary.cautions()) {
      content.add(paragraph(Paragraph.Role.NOTE, "Caution", caution));
    }
    out.add(new Group(Group.Role.SECTION, "Summary", null, null, content));
  }

  @Override
  public void visit(Block.References references) {
    List<Element> content = new ArrayList<>();
    for (String entry : references.entries()) {
      content.add(paragraph(Paragraph.Role.ITEM, "", entry));
    }
    out.add(new Group(Group.Role.SECTION, "References", null, null, content));
  }

  @Override
  public void visit(Block.TotalMarks total) {
    marked = true;
    out.add(paragraph(Paragraph.Role.MARGIN, "", "Total: " + Captions.marks(total.marks())));
  }

  @Override
  public void visit(Block.Plot plot) {
    out.add(new Element.Figure("Plot", plot.title(), new PlotArt(plot)));
  }

  private static Element checks(List<Block.SummaryCheck> checks) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Block.SummaryCheck check : checks) {
      rows.add(
          List.of(
              Cell.of(check.label()),
              Cell.of(check.comparison()),
              Cell.of(check.utilisation()),
              Cell.of(verdict(check.verdict()))));
    }
    return new Element.Table(
        List.of(
            column("Check", null),
            column("Comparison", null),
            column("Used", Unit.ONE),
            column("Verdict", null)),
        rows);
  }

  private static Line.Heading column(String name, @Nullable Unit unit) {
    return new Line.Heading(new Notation.Word(name), unit, null);
  }

  /** Nothing for no data. */
  private List<Element> quantities(
      Quantities.Role role, String title, List<Block.Datum> data, double marks) {
    return data.isEmpty()
        ? List.of()
        : List.of(new Quantities(role, title, Element.Quantity.of(data), marks(marks)));
  }

  private static Paragraph paragraph(Paragraph.Role role, String title, String text) {
    return new Paragraph(role, title, List.of(new Inline.Words(text)));
  }

  private static Element.Verdict verdict(Block.Verdict verdict) {
    return new Element.Verdict(verdict.passed(), verdict.words());
  }

  private @Nullable String marks(double marks) {
    marked |= marks != 0;
    return marks == 0 ? null : Captions.marks(marks);
  }
}
