package org.quiddity;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> location.contains("/classes/"))
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_JARS)
          .importPackages("org.quiddity");

  /** Each layer, with the only layers that it may use. The API is the root package. */
  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          Map.entry("limits", ""),
          Map.entry("syntax", "limits"),
          Map.entry("claim", "limits syntax"),
          Map.entry("rings", "limits"),
          Map.entry("counting", "limits rings"),
          Map.entry("exact", "limits syntax claim rings counting"),
          Map.entry("prover", "limits syntax claim"),
          Map.entry("verdict", "syntax claim prover"),
          Map.entry("check", "limits syntax claim exact prover verdict"),
          Map.entry("latex", "limits syntax claim exact verdict check"),
          Map.entry("report", "limits syntax claim verdict check latex"),
          Map.entry("api", "limits syntax claim rings counting verdict check report"),
          Map.entry("junit", "limits syntax claim verdict check report api"),
          Map.entry("cli", "limits syntax claim rings counting prover verdict check latex report"));

  @Test
  void layersDependOneWay() {
    LayeredArchitecture layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String layer : MAY_USE.keySet()) {
      String packages = layer.equals("api") ? "org.quiddity" : "org.quiddity." + layer + "..";
      layers = layers.layer(layer).definedBy(packages);
    }
    for (Map.Entry<String, String> layer : MAY_USE.entrySet()) {
      LayeredArchitecture.LayerDependencySpecification rule = layers.whereLayer(layer.getKey());
      layers =
          layer.getValue().isEmpty()
              ? rule.mayNotAccessAnyLayer()
              : rule.mayOnlyAccessLayers(layer.getValue().split(" ", -1));
    }
    layers.ensureAllClassesAreContainedInArchitecture().check(PRODUCT);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.quiddity.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void symjaIsBehindOneClass() {
    noClasses()
        .that()
        .doNotHaveFullyQualifiedName("org.quiddity.prover.algebra.Symja")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.matheclipse..")
        .check(PRODUCT);
  }

  @Test
  void theEvaluatorAndTheProverShareNoArithmetic() {
    for (List<String> barred :
        List.of(
            List.of("org.quiddity.prover..", "org.jscience.."),
            List.of("org.quiddity.exact..", "org.hipparchus.."))) {
      noClasses()
          .that()
          .resideInAPackage(barred.get(0))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(barred.get(1))
          .check(PRODUCT);
    }
  }
}
