package proxima.neural.graph2tac;

import proxima.coq.graph.Hashing;
import proxima.support.StandardFolders;
import proxima.neural.torch.ZipChecksums;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * A model's file, checked without libtorch and without running its code. A TorchScript file is a
 * zip archive.
 *
 * @param id equal for files with the same code and weights
 */
public record ModelFile(Path path, String id, Manifest manifest) {
  static final String MANIFEST = "proxima.properties";
  private static final int LARGEST_MANIFEST = 1 << 26;

  public static Path shipped() {
    return StandardFolders.installed("graph2tac.pt");
  }

  public static ModelFile open(Path path) throws IOException {
    if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
      throw new IOException(
          path.equals(shipped())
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
}
