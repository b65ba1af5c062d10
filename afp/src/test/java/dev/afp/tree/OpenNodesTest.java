package dev.afp.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class OpenNodesTest {
    /** Solving a node raises its bound. That once broke the heap which still held it, and the tree's bound passed the optimum. */
    @Property(seed = "1", tries = 100)
    void theLowestBoundIsThatOfAPlainListWhileTakenNodesChange(@ForAll Random random) {
        OpenNodes open = new OpenNodes();
        List<Double> bounds = new ArrayList<>();
        for (int step = 0; step < 500; step++) {
            if (bounds.isEmpty() || random.nextInt(5) < 3) {
                Node node = new Node(random.nextInt(100));
                node.estimate = node.bound + random.nextInt(1000);
                bounds.add(node.bound);
                open.add(node);
            } else {
                Node node = open.take(random.nextInt(4) == 0);
                assertThat(bounds.remove(node.bound)).isTrue();
                node.bound += random.nextInt(100);
                node.estimate = node.bound;
            }
            assertThat(open.size()).isEqualTo(bounds.size());
            assertThat(open.lowestBound())
                    .isEqualTo(bounds.stream().min(Double::compare).orElse(Double.POSITIVE_INFINITY));
        }
    }
}
