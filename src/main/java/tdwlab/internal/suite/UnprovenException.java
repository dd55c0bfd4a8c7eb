package tdwlab.internal.suite;

import org.jspecify.annotations.Nullable;
import tdwlab.internal.certify.Certificate;
import tdwlab.model.Result;

/** The limits ended a solve, so an instance has no optimum to list. */
final class UnprovenException extends Exception {
  private UnprovenException(String message) {
    super(message);
  }

  /** Null stands for a certificate that was not sought. */
  static void unlessCertified(@Nullable Certificate certificate, String what)
      throws UnprovenException {
    if (certificate != null && !certificate.provesOptimum()) {
      throw new UnprovenException(
          "the optimum of %s is %s; --no-certify does without"
              .formatted(what, certificate.status()));
    }
  }

  static <S> Result<S> unlessOptimal(Result<S> result, String what) throws UnprovenException {
    if (!result.optimal()) {
      throw new UnprovenException(
          "the optimum of %s is only known to lie between %s and %s"
              .formatted(what, result.lower(), result.upper()));
    }
    return result;
  }
}
