package proxima.knowledge.index;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import proxima.coq.graph.GlobalName;

/** How many learnt steps name each global. The libraries' counts are kept between searches. */
public final class Citations {
  private final Object2IntOpenHashMap<String> inFile = new Object2IntOpenHashMap<>();
  private final Object2IntOpenHashMap<String> inPackage = new Object2IntOpenHashMap<>();
  private final Object2IntOpenHashMap<String> elsewhere = new Object2IntOpenHashMap<>();
  private List<StepIndex> counted = List.of();

  public void update(Knowledge knowledge) {
    if (!counted.equals(knowledge.loaded())) {
      counted = knowledge.loaded();
      inPackage.clear();
      elsewhere.clear();
      String home = GlobalName.packageOf(knowledge.library());
      for (StepIndex library : counted) {
        boolean isHome = GlobalName.packageOf(library.source()).equals(home);
        library.countCitations(isHome ? inPackage : elsewhere);
      }
    }
    inFile.clear();
    for (StepIndex proof : knowledge.above()) {
      proof.countCitations(inFile);
    }
  }

  public int inFile(String name) {
    return inFile.getInt(name);
  }

  public int inPackage(String name) {
    return inPackage.getInt(name);
  }

  public int elsewhere(String name) {
    return elsewhere.getInt(name);
  }
}
