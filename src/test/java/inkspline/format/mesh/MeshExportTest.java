package inkspline.format.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import inkspline.fit.DocumentFitter;
import inkspline.format.FileException;
import inkspline.format.InkFiles;
import inkspline.format.SampleInk;
import inkspline.format.io.Contents;
import inkspline.format.io.ExportOptions;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.solid.print.MeshChecker;
import inkspline.solid.print.PrintOptions;
import inkspline.testing.Ink;
import inkspline.testing.SharedInk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class MeshExportTest {
  private static final Stroke ACROSS = Ink.stroke("0 50, 50 50, 100 50");
  private static final Stroke RED_DOWN =
      Ink.stroke("50 0, 50 50, 50 80").withStyle(Style.DEFAULT.withWidth(6).withArgb(0xffff0000));
  private static final Document CROSS = Ink.document(ACROSS, RED_DOWN);
  private static final PrintOptions SEAL =
      new PrintOptions(25, 3, PrintOptions.Relief.ENGRAVED, true);

  @TempDir Path folder;

  @Test
  void admeshFindsNothingToFixInTheSamples() throws Exception {
    List<PrintOptions> kinds =
        List.of(PrintOptions.DEFAULT, SEAL, PrintOptions.DEFAULT.withBaseMm(2));
    for (int i = 0; i < kinds.size(); i++) {
      save(SampleInk.all().get(i).open(), "sample.stl", kinds.get(i));
      assertEquals(List.of(), Judges.admeshRepairs(folder.resolve("sample.stl")));
    }
  }

  @Test
  void admeshFindsNothingToFixInRealInk() throws Exception {
    Document kanji = SharedInk.corpus("kanji");
    Document some = kanji.withPages(kanji.pages().subList(250, 254));
    save(
        some.withFitSettings(DocumentFitter.settingsFor(kanji)), "kanji.stl", PrintOptions.DEFAULT);
    assertEquals(List.of(), Judges.admeshRepairs(folder.resolve("kanji.stl")));
  }

  @Test
  void theJudgesDoNoticeDamage() throws Exception {
    byte[] stl = InkFiles.toBytes(CROSS, "stl", ExportOptions.DEFAULT);
    stl[84 + 12 + 2] ^= 0x10;
    assertFalse(Judges.admeshRepairs(Files.write(folder.resolve("bad.stl"), stl)).isEmpty());
    byte[] glb = InkFiles.toBytes(CROSS, "glb", ExportOptions.DEFAULT);
    glb[glb.length - 1] = 0x7f;
    assertFalse(Judges.gltfComplaints(Files.write(folder.resolve("bad.glb"), glb)).isEmpty());
  }

  @Test
  void pagesStandSideBySideInOneStl() throws Exception {
    Document pages = Document.of(List.of(CROSS.pages().get(0), Page.blank(), CROSS.pages().get(0)));
    byte[] stl = InkFiles.toBytes(pages, "stl", ExportOptions.DEFAULT);
    MeshChecker.Verdict verdict = MeshChecker.check(MeshChecker.soupOfStl(stl));
    assertEquals(Set.of(), verdict.defects());
    assertEquals(2, verdict.shells());
  }

  @Test
  void threeMfHoldsExactlyTheTrianglesOfTheStl() throws Exception {
    save(CROSS, "seal.stl", SEAL);
    save(CROSS, "seal.3mf", SEAL);
    try (ZipFile zip = new ZipFile(folder.resolve("seal.3mf").toFile())) {
      assertEquals(2, xml(zip, "[Content_Types].xml").getElementsByTagName("Default").getLength());
      Element start =
          (Element) xml(zip, "_rels/.rels").getElementsByTagName("Relationship").item(0);
      Element model = xml(zip, start.getAttribute("Target").substring(1));
      assertEquals("millimeter", model.getAttribute("unit"));
      double[] xyz = numbers(model, "vertex", "x", "y", "z");
      double[] corners = numbers(model, "triangle", "v1", "v2", "v3");
      float[] stl = MeshChecker.soupOfStl(Files.readAllBytes(folder.resolve("seal.stl")));
      assertEquals(stl.length, 3 * corners.length);
      for (int i = 0; i < stl.length; i++) {
        assertEquals(stl[i], xyz[3 * (int) corners[i / 3] + i % 3]);
      }
    }
  }

  @Test
  void objHasNamesNormalsAndColours() throws Exception {
    save(CROSS, "cross.obj", PrintOptions.DEFAULT.withSizeMm(40));
    List<String> lines = Files.readAllLines(folder.resolve("cross.obj"));
    assertEquals(
        List.of("o stroke-1", "o stroke-2"),
        lines.stream().filter(l -> l.startsWith("o ")).toList());
    List<double[]> vertices = rows(lines, "v ");
    assertEquals(20, vertices.stream().mapToDouble(v -> v[0]).max().orElseThrow(), 1e-3);
    assertEquals(0, vertices.stream().mapToDouble(v -> v[1]).min().orElseThrow());
    assertTrue(vertices.get(0)[3] < 0.3 && vertices.get(vertices.size() - 1)[3] == 1);
    List<double[]> normals = rows(lines, "vn ");
    assertEquals(vertices.size(), normals.size());
    int top =
        vertices.indexOf(vertices.stream().max((a, b) -> Double.compare(a[1], b[1])).orElseThrow());
    assertEquals(1, normals.get(top)[1], 0.02);
    assertEquals(
        vertices.size(),
        rows(lines, "f ").stream().flatMapToDouble(Arrays::stream).max().orElseThrow(),
        2);
    for (double[] face : rows(lines, "f ")) {
      assertEquals(
          3,
          Arrays.stream(face)
              .mapToObj(n -> Arrays.toString(vertices.get((int) n - 1)))
              .distinct()
              .count());
    }
  }

  @Test
  void glbHasANamedNodeAStrokeAndPassesTheValidator() throws Exception {
    Document pages =
        Document.of(List.of(CROSS.pages().get(0), Page.of(List.of(Ink.stroke("5 5")))));
    save(pages, "pages.glb", PrintOptions.DEFAULT);
    JsonObject gltf = Judges.gltfOf(Files.readAllBytes(folder.resolve("pages.glb")));
    assertEquals(
        List.of("ink", "page-1-stroke-1", "page-1-stroke-2", "page-2-stroke-1"),
        gltf.getAsJsonArray("nodes").asList().stream()
            .map(node -> node.getAsJsonObject().get("name").getAsString())
            .toList());
    assertEquals(2, gltf.getAsJsonArray("materials").size());
    JsonObject red = gltf.getAsJsonArray("materials").get(1).getAsJsonObject();
    JsonArray colour =
        red.getAsJsonObject("pbrMetallicRoughness").getAsJsonArray("baseColorFactor");
    assertTrue(
        colour.get(0).getAsDouble() > 0.5 && colour.get(1).getAsDouble() < 0.1, colour.toString());
    assertTrue(gltf.get("meshes").toString().contains("NORMAL"));
    assertEquals(List.of(), Judges.gltfComplaints(folder.resolve("pages.glb")));
  }

  @Test
  void warnsOfAThinStrokeWithASizeThatCuresIt() throws Exception {
    Document thin = Ink.document(ACROSS, RED_DOWN.withStyle(Style.DEFAULT.withWidth(0.4)));
    List<String> notes = save(thin, "thin.stl", PrintOptions.DEFAULT);
    assertEquals(1, notes.size());
    assertTrue(
        notes.get(0).matches("stroke 2 narrows to 0\\.\\d+ mm, thinner than 0\\.4 mm.*"),
        notes.get(0));
    double cure = Double.parseDouble(notes.get(0).replaceAll(".*a size of (.*) mm", "$1"));
    assertEquals(List.of(), save(thin, "thin.stl", PrintOptions.DEFAULT.withSizeMm(cure)));
  }

  @Test
  void saysThatAModelHasNoPlate() throws Exception {
    assertTrue(save(CROSS, "cross.obj", SEAL).get(0).contains("left out"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"stl", "3mf", "obj", "glb"})
  void refusesAnEmptyPageAndIgnoresTheLocale(String extension) throws Exception {
    String name = "empty." + extension;
    Exception refusal = assertThrows(FileException.class, () -> save(Document.blank(), name, SEAL));
    assertTrue(refusal.getMessage().contains("there is no ink"), refusal.getMessage());
    assertFalse(Files.exists(folder.resolve(name)));
    byte[] plain = InkFiles.toBytes(CROSS, extension, ExportOptions.DEFAULT);
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertArrayEquals(plain, InkFiles.toBytes(CROSS, extension, ExportOptions.DEFAULT));
    } finally {
      Locale.setDefault(before);
    }
  }

  private List<String> save(Document document, String name, PrintOptions print) throws Exception {
    ExportOptions options = ExportOptions.DEFAULT.withPrint(print);
    return InkFiles.save(Contents.of(document), folder.resolve(name), options, Progress.NONE);
  }

  private static Element xml(ZipFile zip, String name) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(zip.getInputStream(zip.getEntry(name)))
        .getDocumentElement();
  }

  private static double[] numbers(Element model, String tag, String... attributes) {
    NodeList elements = model.getElementsByTagName(tag);
    double[] numbers = new double[3 * elements.getLength()];
    Arrays.setAll(
        numbers,
        i -> Double.parseDouble(((Element) elements.item(i / 3)).getAttribute(attributes[i % 3])));
    return numbers;
  }

  private static List<double[]> rows(List<String> lines, String keyword) {
    return lines.stream()
        .filter(line -> line.startsWith(keyword))
        .map(
            line ->
                Arrays.stream(line.split("[ /]+"))
                    .skip(1)
                    .mapToDouble(Double::parseDouble)
                    .toArray())
        .toList();
  }
}
