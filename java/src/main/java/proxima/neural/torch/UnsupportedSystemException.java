package proxima.neural.torch;

import java.io.IOException;

/** libtorch cannot run on this system, so installing Proxima again would not help. */
public final class UnsupportedSystemException extends IOException {
  private static final long serialVersionUID = 1;

  UnsupportedSystemException(String cause) {
    super("libtorch cannot load: " + cause + ". All but the network works without it");
  }
}
