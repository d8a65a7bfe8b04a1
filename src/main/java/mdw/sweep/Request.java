package mdw.sweep;

import java.util.List;
import mdw.tabular.TableRows;
import org.jspecify.annotations.Nullable;

/**
 * What a sweep is asked to do, in the words of its options.
 *
 * @param set each is {@code NAME=VALUE}
 * @param show each holds names with commas between; if there is none, the answers are shown
 * @param best what the one case to be printed has least of
 */
public record Request(
    List<String> set,
    List<String> vary,
    @Nullable TableRows cases,
    List<String> show,
    @Nullable String best) {}
