package inkspline;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "geometry",
          "ink",
          "fit",
          "brush",
          "edit",
          "practice",
          "scan",
          "solid",
          "figure",
          "format",
          "cli",
          "app");
  private static JavaClasses source;

  @BeforeAll
  static void importSource() {
    // Only the names of other libraries' classes matter, and reading them takes most of the time.
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    source =
        new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());
  }

  @Test
  void eachPackageUsesOnlyThoseAboveIt() {
    for (int i = 0; i + 1 < LAYERS.size(); i++) {
      String[] below =
          LAYERS.stream().skip(i + 1).map(ArchitectureTest::tree).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(tree(LAYERS.get(i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(below)
          .check(source);
    }
  }

  @Test
  void onlyTheWindowUsesJavaFx() {
    noClasses()
        .that()
        .resideOutsideOfPackage(tree("app"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx..")
        .check(source);
  }

  @Test
  void drawingAndModellingNeedNoFit() {
    noClasses()
        .that()
        .resideInAnyPackage(tree("brush"), tree("solid"), tree("figure"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(tree("fit"), tree("edit"))
        .check(source);
  }

  @Test
  void noTwoPackagesUseEachOther() {
    slices().matching("inkspline.(**)").should().beFreeOfCycles().check(source);
  }

  private static String tree(String layer) {
    return "inkspline." + layer + "..";
  }
}
