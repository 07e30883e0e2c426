package proxima.neural.torch;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.bytedeco.pytorch.Tensor;
import org.junit.jupiter.api.Test;

class TensorScopesTest {
  @Test
  void noGraphIsRecordedWithoutGradientsAndTrainingThenGoesOn() throws Exception {
    ComputeDevice cpu = ComputeDevice.cpu();
    TensorScopes.run(
        () -> {
          Tensor parameter = cpu.floats(new float[] {1}, 1);
          parameter.set_requires_grad(true);
          assertFalse(TensorScopes.withoutGradients(() -> parameter.exp().requires_grad()));
          assertTrue(parameter.exp().requires_grad());
        });
  }
}
