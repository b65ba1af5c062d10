package dev.afp.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ExpressionTest {
    private record Lane(String from, int to) {}

    private final ModelBuilder builder = Model.builder();
    private final Variable x = builder.integer("x", 0, 5);
    private final Variable y = builder.continuous("y", -1, 1);

    @Test
    void aSumThatIsAMillionDeepNeedsNoStack() {
        Expression left = Expression.of(0);
        Expression right = Expression.of(0);
        for (int k = 0; k < 500_000; k++) {
            left = left.plus(x).plus(1);
            right = y.plus(right);
        }
        assertThat(left.minus(right)).hasToString("500000 x - 500000 y + 500000");
    }

    @Test
    void reuseDoesNotMultiplyTheWork() {
        Expression doubled = x.minus(y);
        Expression summed = doubled;
        for (int k = 0; k < 200; k++) {
            doubled = doubled.plus(doubled).times(0.5);
            summed = Expression.sum(List.of(summed, summed), half -> 0.5, half -> half);
        }
        assertThat(doubled.plus(summed).terms()).containsExactly(new Term(2, x), new Term(-2, y));
    }

    @Test
    void aRunningMaximumNestsToAnyDepth() {
        Expression running = y;
        for (int k = 0; k < 20_000; k++) {
            running = Functions.max(running, x.minus(k));
        }
        assertThat(builder.build().solution(new double[] {4, 1}).value(running)).isEqualTo(4);
    }

    @Test
    void indexedVariablesAreSlicedAndReadBackByKey() {
        Variables3<String, Integer, Boolean> z = builder.binaries("z")
                .over(List.of("a", "b"), List.of(1, 2), List.of(true, false), (a, b, c) -> c || b == 2);
        assertThat(z.sliceSecond(1)).extracting(Variable::name).containsExactly("z[a,1,true]", "z[b,1,true]");
        assertThat(z.sliceThird(false).sum((a, b) -> b)).hasToString("2 z[a,2,false] + 2 z[b,2,false]");
        assertThat(z.slice("c")).isEmpty();
        assertThatThrownBy(() -> z.get("a", 1, false)).hasMessage("there is no variable z[a,1,false]");
        assertThat(builder.build()
                        .solution(new double[] {0, 0, 1, 0, 1, 0, 1, 0})
                        .valuesOf(z))
                .hasToString("{a={1={true=1.0}, 2={true=0.0, false=1.0}}, b={1={true=0.0}, 2={true=1.0, false=0.0}}}");
        List<Lane> lanes = List.of(new Lane("p,q", 2));
        assertThat(builder.reals("f", 0, 1).over(lanes))
                .extracting(Variable::name)
                .containsExactly("f[p;q_2]");
        assertThat(builder.reals("g", 0, 1).forEach(lanes, Lane::from, Lane::to).contains("p,q", 2))
                .isTrue();
    }

    @Test
    void oldHandlesWorkOnAnEditedModelAndTheOldModelStays() {
        Constraint gone = builder.constraint("gone").add(x).atMost(1);
        Constraint kept = builder.constraint("kept").add(x).addConstant(1).atMost(3);
        builder.minimize().add(x);
        Model old = builder.build();
        ModelBuilder edit = old.toBuilder().remove(gone).fix(x, 4).clearObjectives();
        Variable added = edit.binary("added");
        edit.edit(kept).add(y).soft(10).atMost(2);
        edit.maximize().add(added);
        Solution point = edit.build().solution(new double[] {4, 1, 1});

        assertThat(point.brokenConstraints()).isEqualTo(Map.of(kept, 3.0));
        assertThat(List.of(
                        point.objective(),
                        point.activity(kept),
                        point.model().own(x).lower()))
                .containsExactly(-29.0, 5.0, 4.0);
        assertThatThrownBy(() -> point.activity(gone)).hasMessageContaining("another model");
        assertThatThrownBy(() -> point.value(old.toBuilder().binary("added"))).hasMessageContaining("another model");
        assertThat(old.solution(new double[] {1, 1}).check().isFeasible()).isTrue();
    }

    @Test
    void aMistakeNamesItsRow() {
        ConstraintBuilder row = builder.constraint("cover", "mon", 2);
        Variable stranger = Model.builder().binary("x");
        assertThatThrownBy(() -> row.add(2, (Variable) null))
                .hasMessage("in constraint 'cover[mon,2]', a variable is null");
        assertThatThrownBy(() -> row.add(Functions.abs(y.plus(stranger))))
                .hasMessage("in constraint 'cover[mon,2]', variable 'x' belongs to another model");
        assertThatThrownBy(() -> row.atMostOne(List.of(x))).hasMessageContainingAll("cover[mon,2]", "not binary");
    }

    @Test
    void aConditionCannotBeEditedIntoAnInteger() {
        Variable on = builder.binary("on");
        builder.minimize().add(Functions.product(on, y));
        assertThatThrownBy(builder.setBounds(on, 0, 2)::build).hasMessageContaining("not binary");
    }
}
