package inkspline.format.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
  @Test
  void writesPlainly() {
    assertEquals("0", Decimals.exact(-0.0));
    assertEquals("-0.005", Decimals.exact(-0.005));
    assertEquals("1200", Decimals.exact(1200));
    assertEquals("0.0000000001", Decimals.exact(1e-10));
    assertEquals("0", Decimals.rounded(-0.004, 2));
    assertEquals("0.12", Decimals.rounded(0.125, 2));
  }

  @Test
  void theFastPathsAgreeWithTheJdk() {
    Random random = new Random(2);
    for (int i = 0; i < 20_000; i++) {
      BigDecimal decimal = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), i % 20);
      double value = decimal.doubleValue();
      assertEquals(Double.parseDouble(decimal.toString()), Decimals.parse(decimal.toString()));
      assertEquals(value, Double.parseDouble(Decimals.exact(value)));
      int places = random.nextInt(7);
      BigDecimal rounded = BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN);
      assertEquals(rounded.stripTrailingZeros().toPlainString(), Decimals.rounded(value, places));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", ".", "1.2.3", "1e", "e5", "1d", "0x10", "NaN", "1e999", "1 2"})
  void parsesNothingElse(String text) {
    assertEquals(Double.NaN, Decimals.parse(text));
  }
}
