package proxima.search.prediction;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import proxima.neural.ranker.RankerModel;
import proxima.neural.ranker.SearchRecord;

/**
 * What a search needs to go by a learnt ranker, or to leave a record that one can learn from.
 *
 * @param model without one, the search goes by the costs of its predictions
 */
public record Guide(
    Describer describer,
    Optional<RankerModel> model,
    SearchNoise noise,
    Optional<Consumer<List<SearchRecord.Visit>>> log) {}
