package paper;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.quiddity.Quiddity;
import org.quiddity.junit.ClaimTests;
import org.quiddity.verdict.Result;

class PaperTest {
  /** All that an author needs: one test for each claim in the folder. */
  @TestFactory
  Stream<DynamicTest> claims() {
    return ClaimTests.in("claims");
  }

  @Test
  void checksAFile() {
    List<Result> results = Quiddity.standard().check(Path.of("claims", "sums.qd"));
    assertEquals(
        List.of("proved", "tested"), results.stream().map(r -> r.verdict().label()).toList());
  }

  @Test
  void checksText() {
    String claim =
        """
        claim dream
          var a, b
          show (a + b)^2 = a^2 + b^2
        """;
    assertEquals("refuted", Quiddity.standard().checkText(claim).get(0).verdict().label());
  }

  @Test
  void countsCycles() {
    assertEquals(BigInteger.valueOf(26), Quiddity.countCycles("Z/5", 5));
  }
}
