package proxima.engine.connection;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import proxima.coq.wire.Frames;
import proxima.coq.wire.MalformedMessageException;
import proxima.coq.wire.Wire;
import proxima.script.ParsedScript;

/** Sends messages to one Coq, and receives its answers. */
public final class Connection {
  private final InputStream input;
  private final OutputStream output;
  private final int mostBytes;

  public Connection(InputStream input, OutputStream output, int mostBytes) {
    this.input = new BufferedInputStream(input, 1 << 16);
    this.output = output;
    this.mostBytes = mostBytes;
  }

  /** Returns null when Coq has hung up. */
  public Wire.@Nullable ToEngine receive() {
    return receive(mostBytes);
  }

  public Wire.@Nullable ToEngine receive(int limit) {
    try {
      byte[] message = Frames.read(input, limit);
      return message == null ? null : Wire.decodeToEngine(message);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void send(Wire.ToCoq message) {
    try {
      output.write(Wire.encodeToCoq(message));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public <T extends Wire.ToEngine> T ask(Wire.ToCoq question, Class<T> expected) {
    send(question);
    Wire.ToEngine answer = receive();
    if (answer == null) {
      throw new UncheckedIOException(new EOFException("Coq has hung up"));
    } else if (!expected.isInstance(answer)) {
      throw new MalformedMessageException("Coq did not answer with " + expected.getSimpleName());
    }
    return expected.cast(answer);
  }

  /** Has Coq parse one tactic, or the sentences of a proof. */
  public ParsedScript parse(byte[] text, boolean isProof) {
    Wire.ParseScript request = new Wire.ParseScript(text, isProof);
    return new ParsedScript(request, ask(request, Wire.Syntax.class));
  }

  /** Shows the user a warning while the request goes on. */
  public void warn(String text) {
    send(new Wire.Say(true, text));
  }

  /** Shows the user a message while the request goes on. */
  public void say(String text) {
    send(new Wire.Say(false, text));
  }
}
