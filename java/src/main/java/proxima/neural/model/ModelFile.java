package proxima.neural.model;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.pytorch.DeviceOptional;
import org.bytedeco.pytorch.ExtraFilesMap;
import org.bytedeco.pytorch.global.torch;
import proxima.coq.graph.Hashing;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.Libtorch;
import proxima.neural.torch.TensorScopes;
import proxima.neural.torch.TorchModule;
import proxima.neural.torch.ZipChecksums;
import proxima.support.AtomicFile;

/**
 * A model's file, which is a TorchScript zip archive with a manifest in it. Opening it checks it
 * without libtorch and without running its code. Graph2Tac's trained definitions are in the buffers
 * {@code definition_hashes} and {@code definition_table}, in half precision.
 *
 * @param id equal for files with the same code and weights
 */
public record ModelFile(Path path, String id, Manifest manifest) {
  public static final String MANIFEST = "proxima.properties";
  private static final int LARGEST_MANIFEST = 1 << 26;

  /** Opens a model that must be of this kind. */
  public static ModelFile open(Path path, ModelKind kind) throws IOException {
    ModelFile file = open(path);
    ModelKind found = file.manifest.kind();
    if (found != kind) {
      throw new IOException(
          "%s is a model for %s, not for %s; choose another model, or the solver \"%s\""
              .formatted(path, found.title(), kind.title(), found));
    }
    return file;
  }

  public static ModelFile open(Path path) throws IOException {
    if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
      throw new IOException(
          Stream.of(ModelKind.values()).anyMatch(kind -> path.equals(kind.shipped()))
              ? "this installation has no model; make one with `proxima train`, and name it"
              : "there is no readable model at " + path + "; check the path");
    }
    try (ZipFile zip = new ZipFile(path.toFile())) {
      return read(path, zip);
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new IOException(
          path + " is truncated, damaged or not a model; copy or train it again", e);
    } catch (IOException e) {
      throw new IOException(path + " " + e.getMessage(), e);
    }
  }

  private static ModelFile read(Path path, ZipFile zip) throws IOException {
    Manifest manifest = null;
    long id = 0;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      ZipChecksums.verify(zip, entry);
      String name = entry.getName().substring(entry.getName().indexOf('/') + 1);
      if (name.equals("extra/" + MANIFEST)) {
        try (InputStream text = zip.getInputStream(entry)) {
          manifest = Manifest.read(text.readNBytes(LARGEST_MANIFEST));
        }
      } else if (name.startsWith("data/") || name.endsWith(".py")) {
        id = Hashing.mix(id, entry.getCrc());
      }
    }
    if (manifest == null) {
      throw new IOException("is not a model of Proxima's; use one that `proxima train` made");
    }
    return new ModelFile(path, Long.toHexString(id), manifest);
  }

  /**
   * Has a reader take what it needs from the manifest, and names this file if that is not there.
   */
  public <T> T fromManifest(Function<Manifest, T> reader) throws IOException {
    try {
      return reader.apply(manifest);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new IOException(path + " " + Manifest.damage(e), e);
    }
  }

  /** Loads the file onto a device, which runs its code, and has the reader make a model of it. */
  public <T> T load(ComputeDevice device, Function<TorchModule, T> reader) throws IOException {
    try {
      return reader.apply(
          new TorchModule(
              TensorScopes.keep(
                  () ->
                      torch.load(
                          Libtorch.pathOf(path),
                          new DeviceOptional(device.torchDevice()),
                          false))));
    } catch (RuntimeException e) {
      throw loadFailure(device, e);
    }
  }

  public IOException loadFailure(ComputeDevice device, RuntimeException error) {
    String cure = device.isCpu() ? "copy or train it again" : "try the device \"cpu\"";
    return new IOException(
        "%s does not load on %s (%s); %s".formatted(path, device, Libtorch.reason(error), cure),
        error);
  }

  /** Writes a module atomically. It must be on the CPU, from where any device can load it. */
  public static void write(Path path, TorchModule module, Manifest manifest) throws IOException {
    String text = manifest.write();
    try (AtomicFile draft = new AtomicFile(path)) {
      TensorScopes.run(
          () -> {
            ExtraFilesMap extra = new ExtraFilesMap();
            extra.put(new BytePointer(MANIFEST), text);
            module.module().save(Libtorch.pathOf(draft.path()), extra);
          });
      draft.publishDurably();
    } catch (RuntimeException e) {
      throw new IOException("cannot write " + path + " (" + Libtorch.reason(e) + ")", e);
    }
  }
}
