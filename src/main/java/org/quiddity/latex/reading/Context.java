package org.quiddity.latex.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quiddity.latex.reading.Fact.Sort;

/**
 * What is known at one sentence.
 *
 * @param facts those in force, newest first
 * @param habits for each letter, the last few-valued declaration of it, in force or not
 */
record Context(List<Fact> facts, List<Fact.Choice> habits) {

  <T extends Fact> Stream<T> all(Class<T> kind) {
    return facts.stream().filter(kind::isInstance).map(kind::cast);
  }

  Context with(List<? extends Fact> newer) {
    List<Fact> all = new ArrayList<>(newer);
    all.addAll(facts);
    return new Context(all, habits);
  }

  Optional<Fact.Defined> definition(Notation use) {
    return all(Fact.Defined.class).filter(defined -> defined.head().covers(use)).findFirst();
  }

  boolean declares(String name, Sort sort) {
    return all(Fact.Declared.class).anyMatch(it -> it.sort() == sort && it.name().equals(name));
  }

  boolean isNumber(String name) {
    return Stream.of(Sort.PRIME, Sort.INTEGER, Sort.NUMBER).anyMatch(sort -> declares(name, sort));
  }
}
