package mdw;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import mdw.working.document.Block;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Data goes one way: a package may use only those before it. */
  private static final List<String> ORDER =
      List.of(
          "mdw.source..",
          "mdw.units..",
          "mdw.tabular..",
          "mdw.syntax..",
          "mdw.program..",
          "mdw.library..",
          "mdw.check..",
          "mdw.algebra..",
          "mdw.eval..",
          "mdw.working.notation..",
          "mdw.working.document..",
          "mdw.working.telling..",
          "mdw.render..",
          "mdw",
          "mdw.doc..",
          "mdw.sweep..",
          "mdw.lsp..",
          "mdw.diff..",
          "mdw.serve..",
          "mdw.cli..");

  /** Found by its location, so that tests are left out wherever they were compiled to. */
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Worksheet.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void aPackageUsesOnlyThoseBeforeIt() {
    for (int i = 0; i < ORDER.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(ORDER.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(ORDER.subList(i + 1, ORDER.size()).toArray(String[]::new))
          .allowEmptyShould(true)
          .check(PRODUCT);
    }
  }

  @Test
  void everyPackageHasItsPlaceInTheOrder() {
    classes().should().resideInAnyPackage(ORDER.toArray(String[]::new)).check(PRODUCT);
  }

  @Test
  void theApiShowsNoInternalType() {
    List<String> shown =
        PRODUCT.stream()
            .filter(
                type ->
                    type.getPackageName().equals("mdw")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream())
            .map(JavaClass::getPackageName)
            .toList();
    assertThat(shown)
        .contains("mdw")
        .allMatch(name -> name.equals("mdw") || name.startsWith("java."));
  }

  @Test
  void whatRunsOrPrintsAProgramNeedsNoChecker() {
    noClasses()
        .that()
        .resideInAnyPackage("mdw.algebra..", "mdw.eval..", "mdw.working..", "mdw.render..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("mdw.check..")
        .check(PRODUCT);
  }

  @Test
  void noWriterSeesABlock() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "mdw.render.text..",
            "mdw.render.markdown..",
            "mdw.render.html..",
            "mdw.render.latex..",
            "mdw.render.docx..",
            "mdw.render.pdf..",
            "mdw.render.tex..",
            "mdw.render.layout..")
        .should()
        .dependOnClassesThat(JavaClass.Predicates.belongToAnyOf(Block.class))
        .check(PRODUCT);
  }

  @Test
  void aClassNameIsUsedOnce() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .contains("Worksheet")
        .doesNotHaveDuplicates();
  }

  @Test
  void onlySyntaxSeesAntlr() {
    noClasses()
        .that()
        .resideOutsideOfPackage("mdw.syntax..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.antlr..", "mdw.syntax.generated..")
        .check(PRODUCT);
  }
}
