package inkspline.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SampleInkTest {
  @Test
  void eachSampleIsWhatItsDesignGives() throws IOException {
    for (SampleInk sample : SampleInk.all()) {
      assertTrue(SampleDesign.perform(sample).equals(sample.open()), sample.name());
    }
  }

  @Test
  void theCharactersHaveTheirStrokeCounts() throws IOException {
    List<Long> counts = new ArrayList<>();
    for (SampleInk sample : SampleInk.all().subList(0, 4)) {
      counts.add(sample.open().strokes().count());
    }
    assertEquals(List.of(5L, 8L, 6L, 4L + 11L), counts);
  }
}
