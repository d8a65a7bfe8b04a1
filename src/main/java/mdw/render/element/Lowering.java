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

/** Says, for all formats at once, which elements and which words stand for each block and line. */
final class Lowering implements Block.Visitor, Line.Visitor {
  private final boolean stacked;
  private final List<Line.Equation> run = new ArrayList<>();
  private List<Element> out = new ArrayList<>();
  private boolean marked;

  Lowering(boolean stacked) {
    this.stacked = stacked;
  }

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
    List<Element> lines = lines(step.lines(), null);
    out.add(new Group(Group.Role.STEP, step.label(), step.method(), marks(step.marks()), lines));
  }

  @Override
  public void visit(Block.Check check) {
    List<Element> lines = lines(check.lines(), verdict(check.verdict()));
    out.add(new Group(Group.Role.STEP, check.title(), null, marks(check.marks()), lines));
  }

  @Override
  public void visit(Block.Answer answer) {
    out.addAll(quantities(Quantities.Role.BOXED, "Ans.", answer.values(), answer.marks()));
  }

  @Override
  public void visit(Block.Note note) {
    Paragraph.Role role = note.alarming() ? Paragraph.Role.ALARM : Paragraph.Role.NOTE;
    out.add(new Paragraph(role, note.title(), note.parts(), null));
  }

  @Override
  public void visit(Block.Warning warning) {
    out.add(warning(warning.text()));
  }

  private static Paragraph warning(String text) {
    return paragraph(Paragraph.Role.WARNING, "Warning", text);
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
    for (String warning : summary.warnings()) {
      content.add(warning(warning));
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

  private List<Element> lines(List<Line> lines, Element.@Nullable Verdict verdict) {
    List<Element> outer = out;
    List<Element> elements = new ArrayList<>();
    out = elements;
    for (Line line : lines) {
      line.accept(this);
    }
    if (!run.isEmpty() || verdict == null) {
      endRun(verdict);
    } else if (!out.isEmpty() && out.get(out.size() - 1) instanceof Paragraph last) {
      out.set(out.size() - 1, new Paragraph(last.role(), last.title(), last.parts(), verdict));
    } else {
      out.add(new Paragraph(Paragraph.Role.REMARK, "", List.of(), verdict));
    }
    out = outer;
    return elements;
  }

  @Override
  public void visit(Line.Equation equation) {
    run.add(equation);
  }

  @Override
  public void visit(Line.Remark remark) {
    Line.Equation relation = Relations.in(remark);
    if (relation != null) {
      visit(relation);
    } else {
      endRun(null);
      out.add(new Paragraph(Paragraph.Role.REMARK, "", remark.parts(), null));
    }
  }

  @Override
  public void visit(Line.Table table) {
    endRun(null);
    if (!table.columns().isEmpty()) {
      out.add(TableCells.of(table));
    }
  }

  @Override
  public void visit(Line.Values values) {
    endRun(null);
    out.addAll(quantities(Quantities.Role.FLOWING, "", values.data(), 0));
  }

  private void endRun(Element.@Nullable Verdict verdict) {
    if (!run.isEmpty()) {
      out.add(new Element.Equations(List.copyOf(run), stacked, verdict));
      run.clear();
    }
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
        Element.Table.Role.OVERVIEW,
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
    List<Element.Quantity> items = new ArrayList<>();
    for (Block.Datum datum : data) {
      items.add(new Element.Quantity(datum.symbol(), datum.value(), datum.label(), datum.anchor()));
    }
    return items.isEmpty() ? List.of() : List.of(new Quantities(role, title, items, marks(marks)));
  }

  private static Paragraph paragraph(Paragraph.Role role, String title, String text) {
    return new Paragraph(role, title, List.of(new Inline.Words(text)), null);
  }

  private static Element.Verdict verdict(Block.Verdict verdict) {
    return new Element.Verdict(verdict.passed(), verdict.words());
  }

  private @Nullable String marks(double marks) {
    marked |= marks != 0;
    return marks == 0 ? null : Captions.marks(marks);
  }
}
