package proxima.neural.torch;

import java.util.Collection;
import java.util.Map;
import org.bytedeco.pytorch.IValue;
import org.bytedeco.pytorch.Tensor;
import org.bytedeco.pytorch.TensorList;

/**
 * Makes lists and dictionaries of tensors, as arguments for TorchScript. JavaCPP has no constructor
 * for either. They belong to the caller's scope.
 */
public final class Containers {
  private static final TorchModule MAKER =
      TorchModule.of(Containers.class, "containers.torchscript");

  private Containers() {}

  public static IValue list(Collection<Tensor> tensors) {
    IValue list = MAKER.invoke("new_list");
    TensorList elements = list.toTensorList();
    tensors.forEach(elements::push_back);
    return list;
  }

  /** No name may hold a space. */
  public static IValue dictionary(Map<String, Tensor> tensors) {
    return MAKER.invoke(
        "dictionary", new IValue(String.join(" ", tensors.keySet())), list(tensors.values()));
  }
}
