package proxima.neural.torch;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.bytedeco.pytorch.IValue;
import org.bytedeco.pytorch.IValueVector;
import org.bytedeco.pytorch.JitModule;
import org.bytedeco.pytorch.NamedTensor;
import org.bytedeco.pytorch.QualifiedName;
import org.bytedeco.pytorch.Tensor;
import org.bytedeco.pytorch.TupleElements;
import org.bytedeco.pytorch.global.torch;
import org.bytedeco.pytorch.named_parameter_iterator;
import org.bytedeco.pytorch.named_parameter_list;

/** A TorchScript module. What its methods return belongs to the caller's scope. */
public record TorchModule(JitModule module) implements AutoCloseable {
  /** Makes a module that has the methods of a resource, and no state. The caller closes it. */
  public static TorchModule of(Class<?> owner, String resource) {
    TorchModule made =
        new TorchModule(
            TensorScopes.keep(() -> new JitModule(new QualifiedName(owner.getSimpleName()))));
    made.define(owner, resource);
    return made;
  }

  /** Adds the methods of a resource that lies beside a class. */
  public void define(Class<?> owner, String resource) {
    try (InputStream source = Objects.requireNonNull(owner.getResourceAsStream(resource))) {
      module.define(new String(source.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Each argument is a tensor, an integer, a double or one of the {@link Containers}. A tuple comes
   * back as its tensors.
   */
  public Tensor[] call(String method, Object... arguments) {
    IValue result = invoke(method, arguments);
    if (!result.isTuple()) {
      return new Tensor[] {result.toTensor()};
    }
    TupleElements elements = result.toTupleRef().elements();
    Tensor[] tensors = new Tensor[(int) elements.size()];
    for (int i = 0; i < tensors.length; i++) {
      tensors[i] = new Tensor(elements.get(i).toTensor());
    }
    return tensors;
  }

  IValue invoke(String method, Object... arguments) {
    IValueVector stack = new IValueVector();
    for (Object argument : arguments) {
      stack.push_back(valueOf(argument));
    }
    torch.setGraphExecutorOptimize(false);
    return module.get_method(method).apply(stack);
  }

  private static IValue valueOf(Object argument) {
    if (argument instanceof IValue value) {
      return value;
    }
    if (argument instanceof Tensor tensor) {
      return new IValue(tensor);
    }
    return argument instanceof Integer number
        ? new IValue(number.longValue())
        : new IValue(((Double) argument).doubleValue());
  }

  public Tensor tensor(String attribute) {
    return new Tensor(module.attr(attribute).toTensor());
  }

  /** Returns the parameters by their dotted names, in the order in which they were made. */
  public Map<String, Tensor> parameters() {
    Map<String, Tensor> parameters = new LinkedHashMap<>();
    named_parameter_list all = module.named_parameters();
    for (named_parameter_iterator at = all.begin(); at.notEquals(all.end()); at.increment()) {
      NamedTensor parameter = at.access();
      parameters.put(parameter.name().getString(), new Tensor(parameter.value()));
    }
    return parameters;
  }

  @Override
  public void close() {
    module.close();
  }

  /** Copies each parameter of the other module into the first rows of the one of the same name. */
  public void copyWeights(TorchModule other) {
    TensorScopes.run(
        () -> {
          Map<String, Tensor> own = parameters();
          other
              .parameters()
              .forEach(
                  (name, weights) ->
                      Objects.requireNonNull(own.get(name), name)
                          .detach()
                          .narrow(0, 0, weights.size(0))
                          .copy_(weights.detach()));
        });
  }
}
