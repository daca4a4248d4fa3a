package inkspline.format.knots;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class VotesTest {
  /** A logit of 2, in 256ths. */
  private static final int CONFIDENT = 512;

  @Test
  void noMatchesHaveNoOpinion() {
    assertEquals(0, vote(matchesAt(), 0, 100, 10));
  }

  @Test
  void aMatchVotesForItsSideOfASplitUnlessItIsRuledOut() {
    Votes votes = matchesAt(20);
    assertTrue(vote(votes, 0, 64, 16) > CONFIDENT);
    assertTrue(vote(votes, 0, 64, 25) < -CONFIDENT);
    assertEquals(0, vote(votes, 32, 64, 48));
  }

  @Test
  void mirroredAndScaledNumbersStandForTheSameValues() {
    Votes votes = matchesAt(-41);
    votes.scale(1, 2);
    votes.mirror();
    // The number 20 is now 1 + 2 × (−1 − 20).
    assertTrue(vote(votes, 0, 64, 19) > CONFIDENT);
    assertTrue(vote(votes, 0, 64, 22) < -CONFIDENT);
  }

  @Test
  void aMatchThatWasWrongCountsForLess() {
    Votes votes = matchesAt(10, 50);
    assertEquals(0, vote(votes, 0, 64, 30));
    votes.observe(50);
    assertTrue(vote(votes, 0, 64, 30) > CONFIDENT);
  }

  @Test
  void aDirectionMeetsAnotherRingInProportion() {
    Move upRight = Move.of(8, -8, Move.Kind.SMOOTH);
    assertEquals(7 * 32, upRight.placeOnRing(32, 0, 0));
    assertEquals(-32, upRight.placeOnRing(32, 0, 4));
    assertEquals(32, upRight.placeOnRing(32, 3, 4));
  }

  /** Each has a spread of half a cell. */
  private static Votes matchesAt(long... values) {
    Votes votes = new Votes();
    for (long value : values) {
      votes.add(Move.of(value, 0, Move.Kind.SMOOTH), 2048);
    }
    votes.expect(Move::dx, match -> 8);
    return votes;
  }

  private static int vote(Votes votes, long low, long high, long least) {
    votes.open(low, high);
    return votes.split(least);
  }
}
