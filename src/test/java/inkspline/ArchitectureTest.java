package inkspline;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of("geometry", "ink", "fit", "brush", "solid", "figure", "format", "cli", "app");
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("inkspline");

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
          .allowEmptyShould(true)
          .check(SOURCE);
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
        .check(SOURCE);
  }

  private static String tree(String layer) {
    return "inkspline." + layer + "..";
  }
}
