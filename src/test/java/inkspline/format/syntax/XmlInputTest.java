package inkspline.format.syntax;

import static inkspline.format.Reading.assertMentions;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlInputTest {
  @Test
  void readsReferencesSectionsAndLineEnds() throws IOException {
    XmlElement root =
        tree(
            "<?xml version='1.0'?>\r\n<!-- <x> -->\r<k:r k:a='1' a = \"&lt;&#x4e00;\r\n&#10;>\""
                + " k:b='\"'>a<!-- <b> -->&amp;<![CDATA[<&]]]><?p <?>\r\n<c/></k:r >\n<!-- -->");
    assertEquals("r", root.name());
    assertEquals("<一 \n>", root.attribute("a"));
    assertEquals("\"", root.attribute("b"));
    assertEquals("a&<&]\n", root.text());
    assertEquals(5, root.children().get(0).line());
  }

  @Test
  void expandsPlainEntitiesWithinALimit() throws IOException {
    XmlElement root =
        tree(
            "<!DOCTYPE r [<!-- <!ENTITY e 'no'> --><!ENTITY e 'x&#33;\"'><!ENTITY e 'no'>]>"
                + "<r a=\"&e;\">&e;&e;</r>");
    assertEquals("x!\"", root.attribute("a"));
    assertEquals("x!\"x!\"", root.text());
    String large = "<!DOCTYPE r [<!ENTITY e '" + "x".repeat(50_000) + "'>]><r>";
    assertRefusal(large + "&e;".repeat(201) + "</r>", "limit of 10 million characters");
  }

  @Test
  void expandsNoOtherEntity(@TempDir Path folder) throws IOException {
    Path outside = Files.writeString(folder.resolve("outside.txt"), "text");
    for (String value : List.of("SYSTEM '" + outside.toUri() + "'", "'&f;&f;'", "'<b/>'")) {
      assertRefusal(
          "<!DOCTYPE r [<!ENTITY f 'x'><!ENTITY e " + value + ">]>\n<r>&e;</r>",
          "line 2",
          "\"e\" is not plain text");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <s>2                            | [1]       | cut off
          <s a='                          | [1]       | cut off
          <s>2</s                         | [1]       | cut off
          <s>2</s><                       | [1, 2]    | cut off
          <s a=b>2</s><s>3</s></r>        | [1, 3]    | the tag "s" is broken
          <s a='2<s>3</s></r>             | [1, 3]    | the tag "s" is broken
          <s>2</t></s><s>3</s></r>        | [1, 3]    | the end tag "t" is out of place
          <s>2<b></s><s>3</s></r>         | [1, 3]    | the end tag "s" is out of place
          <s>2 < 3</s><s>3</s></r>        | [1, 3]    | begins no tag
          <s a='b&c'>2</s><s>3</s></r>    | [1, 2, 3] | begins no entity
          <s>&nbsp;</s></r>               | [1, &nbsp;] | "nbsp" is not plain text
          </r><s>2</s>                    | [1]       | more follows
          """)
  void keepsTheElementsThatAreWhole(String rest, String kept, String cause) throws IOException {
    String text = "<r><s>1</s>\n" + rest;
    Source source = Source.of(text.getBytes(UTF_8));
    assertEquals(kept, XmlInput.salvage(source, XmlInputTest::wholeTexts, all -> true).toString());
    assertEquals(1, source.notes().size());
    assertMentions(source.notes().get(0), "line 2", cause, "kept the strokes");
    assertRefusal(text, "line 2", cause);
  }

  @Test
  void damageIsTheRefusalWhereNothingIsKept() throws IOException {
    Source source = Source.of("<r>\n<s>1".getBytes(UTF_8));
    FormatException refusal =
        assertThrows(
            FormatException.class,
            () -> XmlInput.salvage(source, XmlInputTest::wholeTexts, all -> !all.isEmpty()));
    assertEquals("line 2: the file is cut off", refusal.getMessage());
  }

  private static List<String> wholeTexts(XmlInput xml) throws IOException {
    List<String> texts = new ArrayList<>();
    while (xml.nextChild(1)) {
      String text = xml.text();
      if (xml.wasWhole()) {
        texts.add(text);
      }
    }
    return texts;
  }

  private static XmlElement tree(String text) throws IOException {
    return XmlInput.salvage(Source.of(text.getBytes(UTF_8)), XmlInput::tree, root -> false);
  }

  private static void assertRefusal(String text, String... parts) {
    assertMentions(assertThrows(FormatException.class, () -> tree(text)).getMessage(), parts);
  }
}
