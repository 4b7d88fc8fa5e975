package org.quiddity.prover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Atoms;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.facts.Facts;
import org.quiddity.prover.facts.Signs;

/** Sets the reasoning about signs against a search of all small integer points. */
class FactsTest {
  private final Random random = new Random(20261221);
  private final Atoms atoms = new Atoms(Set.of());
  private final Atom m = atoms.declare("m", Atom.Domain.INTEGER);
  private final Atom n = atoms.declare("n", Atom.Domain.INTEGER);

  @Test
  void everySignThatOccursIsAllowed() {
    int narrowed = 0;
    for (int round = 0; round < 300; round++) {
      List<Polynomial> atLeastZero = new ArrayList<>();
      Facts facts = new Facts(atoms, Set.of());
      for (int count = 1 + random.nextInt(3); count > 0; count--) {
        Polynomial form = linear();
        atLeastZero.add(form);
        facts = facts.withAtLeastZero(form, false);
      }
      Polynomial asked = random.nextBoolean() ? linear() : linear().times(linear()).plus(linear());
      Signs claimed = facts.signs(asked);
      narrowed += claimed == Signs.ANY ? 0 : 1;
      for (int point = 0; point < 13 * 13; point++) {
        int x = point / 13 - 6;
        int y = point % 13 - 6;
        if (atLeastZero.stream().allMatch(form -> signum(form, x, y) >= 0)) {
          assertThat(facts.inequalitiesConflict()).as("round %d", round).isFalse();
          assertThat(claimed.meets(Signs.of(signum(asked, x, y)))).as("round %d", round).isTrue();
        }
      }
    }
    assertThat(narrowed).as("rounds in which some sign was ruled out").isGreaterThan(60);
  }

  private Polynomial linear() {
    return Polynomial.of(m)
        .times(Polynomial.of(random.nextInt(5) - 2))
        .plus(Polynomial.of(n).times(Polynomial.of(random.nextInt(5) - 2)))
        .plus(random.nextInt(9) - 4);
  }

  private int signum(Polynomial form, int x, int y) {
    return form.replace(m, Polynomial.of(x)).replace(n, Polynomial.of(y)).constantTerm().signum();
  }
}
