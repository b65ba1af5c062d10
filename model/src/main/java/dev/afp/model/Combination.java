package dev.afp.model;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** {@code a·left + b·right + constant}, which shares its parts in place of copying them. */
final class Combination extends Expression {
    private final double leftFactor;
    private final Expression left;
    private final double rightFactor;
    private final @Nullable Expression right;
    private final double constant;
    private final long size;
    private final int longestList;

    private record Scaled(double factor, Expression part) {}

    Combination(double leftFactor, Expression left, double rightFactor, @Nullable Expression right, double constant) {
        this.leftFactor = leftFactor;
        this.left = left;
        this.rightFactor = rightFactor;
        this.right = right;
        this.constant = constant;
        size = 1 + left.size() + (right == null ? 0 : right.size());
        longestList = Math.max(left.longestList(), right == null ? 0 : right.longestList());
    }

    @Override
    long size() {
        return size;
    }

    @Override
    int longestList() {
        return longestList;
    }

    /** Without recursion, since a sum that was built term by term is as deep as it is long. */
    @Override
    double addTo(TermSink sink, double factor) {
        Deque<Scaled> waiting = new ArrayDeque<>();
        double sum = 0;
        for (Scaled next = new Scaled(factor, this); next != null; next = waiting.poll()) {
            Expression part = next.part();
            double scale = next.factor();
            while (part instanceof Combination both) {
                sum += scale * both.constant;
                if (both.right != null) {
                    waiting.push(new Scaled(scale * both.rightFactor, both.right));
                }
                scale *= both.leftFactor;
                part = both.left;
            }
            sum += part.addTo(sink, scale);
        }
        return sum;
    }
}
