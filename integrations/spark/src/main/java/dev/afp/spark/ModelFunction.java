package dev.afp.spark;

import dev.afp.model.Model;
import java.io.Serializable;
import java.util.List;

/**
 * Builds the model of one group, on an executor.
 *
 * @param <K> the type of the groups' keys
 * @param <V> the type of their rows
 */
@FunctionalInterface
public interface ModelFunction<K, V> extends Serializable {
    /**
     * Builds the model.
     *
     * @param key the group's key
     * @param rows its rows, in no fixed order; sort them if the result must repeat
     * @return the model
     * @throws Exception if the data are at fault, which gives the group a row with the status {@code error}
     */
    Model build(K key, List<V> rows) throws Exception;
}
