package org.quiddity.prover.rewrite;

/** Why a rewrite did not return. These steer the search for a proof, and never leave the prover. */
public abstract sealed class Signal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private Signal(String message) {
    super(message, null, false, false);
  }

  /** The expression is undefined at every point of this case. */
  public static final class Undefined extends Signal {
    private static final long serialVersionUID = 1L;

    Undefined() {
      super("undefined");
    }
  }

  /** No sound rewrite applies. */
  public static final class Stuck extends Signal {
    private static final long serialVersionUID = 1L;

    private final String reason;

    public Stuck(String reason) {
      super(reason);
      this.reason = reason;
    }

    public String reason() {
      return reason;
    }
  }

  /** The rewrite goes on in each of several cases that together cover this one. */
  public static final class NeedsCases extends Signal {
    private static final long serialVersionUID = 1L;

    private final transient Split split;

    public NeedsCases(Split split) {
      super("needs cases");
      this.split = split;
    }

    public Split split() {
      return split;
    }
  }

  /** The value depends on a {@code var} otherwise than as a rational function does. */
  public static final class NotGeneric extends Signal {
    private static final long serialVersionUID = 1L;

    NotGeneric() {
      super("not generic");
    }
  }

  /** An anchor has moved, so the atoms made so far would not meet later ones. */
  public static final class Restart extends Signal {
    private static final long serialVersionUID = 1L;

    Restart() {
      super("restart");
    }
  }
}
