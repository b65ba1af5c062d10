package dev.afp.formulation;

import dev.afp.model.Constraint;
import dev.afp.model.Indicator;
import dev.afp.model.Model;
import dev.afp.model.OrderedSet;
import dev.afp.model.Variable;
import dev.afp.numerics.CompensatedSum;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.problem.RowScale;
import dev.afp.problem.RowsBuilder;
import dev.afp.problem.Switches;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Expresses indicator rows, semi-continuous variables and ordered sets. Each comes down to sums that must be within sides
 * while a binary has a given value. Where the bounds, or those that the other rows imply, keep such a sum near its side,
 * a big-M row says that. Elsewhere a {@linkplain Switches switch} does, which needs no bound.
 */
final class Logic {

    /** An M of the size of the model's own amounts still tightens the relaxation, so its row is kept beside the switch. */
    private static final double USEFUL_M_OVER_SIDES = 100;

    /**
     * With more runs of neighbours than this, a set of type 1 or 2 gets one integer for the chosen run. Below it a binary for each
     * run does better, since cuts and local search see those.
     */
    private static final int MOST_SINGLES = 500;

    private static final int MOST_PAIRS = 20;

    private static final double NONE = Double.POSITIVE_INFINITY;

    private final Problem plain;
    private final double leeway;
    private final double usefulM;
    private final SumBounds sumBounds;
    private final DoubleArrayList lower;
    private final DoubleArrayList upper;
    private final BitSet integers = new BitSet();
    private final RowsBuilder rows = new RowsBuilder();
    private final Switches.Builder switches = new Switches.Builder();
    private final List<Helper> helpers = new ArrayList<>();

    /**
     * @param plain the model without its logic
     * @param scale what its rows have been multiplied by
     * @param leeway by how much each requirement may be missed
     * @param without constraints to leave out, and after those sets
     */
    Logic(Model model, Problem plain, RowScale scale, double leeway, BitSet without) {
        this.plain = plain;
        this.leeway = leeway;
        usefulM = USEFUL_M_OVER_SIDES * plain.largestSide();
        lower = new DoubleArrayList(plain.lower);
        upper = new DoubleArrayList(plain.upper);
        sumBounds = new SumBounds(plain);
        for (Constraint row : model.constraints()) {
            Indicator condition = row.indicator().orElse(null);
            if (condition == null) {
                rows.add(plain.constraints(), row.index());
            } else if (!without.get(row.index())) {
                int i = row.index();
                require(
                        Terms.of(plain.rows, i),
                        scale.factor(i) * row.lower() - leeway * scale.tolerance(i),
                        scale.factor(i) * row.upper() + leeway * scale.tolerance(i),
                        condition.variable().index(),
                        condition.whenOne());
            }
        }
        for (Variable variable : model.variables()) {
            if (variable.isSemiContinuous()) {
                addSemiContinuous(variable);
            }
        }
        for (int k = 0; k < model.orderedSets().size(); k++) {
            if (!without.get(plain.rowCount + k)) {
                addSet(model.orderedSets().get(k));
            }
        }
    }

    List<Helper> helpers() {
        return helpers;
    }

    Problem problem() {
        int columns = lower.size();
        boolean[] integer = Arrays.copyOf(plain.integer, columns);
        for (int j = plain.columnCount; j < columns; j++) {
            integer[j] = integers.get(j);
        }
        Problem.Columns variables = new Problem.Columns(lower.toDoubleArray(), upper.toDoubleArray(), integer);
        return new Problem(rows.build(columns), variables, Arrays.copyOf(plain.cost, columns), 0)
                .withSwitches(switches.build(columns));
    }

    private void addSemiContinuous(Variable variable) {
        int inUse = addBinary();
        helpers.add(new Helper.InUse(inUse, variable.index()));
        require(Terms.single(variable.index()), variable.lower() - leeway, variable.upper() + leeway, inUse, true);
        require(Terms.single(variable.index()), 0 - leeway, leeway, inUse, false);
    }

    /** One binary for each run of neighbours that may be nonzero; a member is zero unless one of its runs is chosen. */
    private void addSet(OrderedSet set) {
        int[] members = new int[set.members().size()];
        for (int k = 0; k < members.length; k++) {
            members[k] = set.members().get(k).index();
        }
        int windows = members.length - set.type() + 1;
        if (windows < 2) {
            return;
        }
        if (windows > (set.type() == 1 ? MOST_SINGLES : MOST_PAIRS)) {
            addLongSet(members, set.type());
            return;
        }
        int first = lower.size();
        for (int k = 0; k < windows; k++) {
            addBinary();
        }
        helpers.add(new Helper.Windows(first, members, set.type()));
        addRow(Terms.range(first, first + windows), 1, 1);
        for (int k = 0; k < members.length; k++) {
            Terms own = Terms.range(first + Math.max(0, k - set.type() + 1), first + Math.min(k + 1, windows));
            require(
                    Terms.single(members[k]),
                    0 - leeway,
                    leeway,
                    own.columns().length == 1 ? own.columns()[0] : addTotal(own),
                    false);
        }
    }

    /** The number of the chosen run switches off the members before and after it, so that a branch halves the set (Beale and Tomlin, 1970). */
    private void addLongSet(int[] members, int width) {
        int last = members.length - width;
        integers.set(lower.size());
        int run = addColumn(0, last);
        helpers.add(new Helper.Run(run, members, width));
        for (int k = 0; k < members.length; k++) {
            if (k < last) {
                keepAtZero(members[k], run, k, true);
            }
            if (k >= width) {
                keepAtZero(members[k], run, k - width, false);
            }
        }
        limitShares(members, width, plain.upper, 1);
        limitShares(members, width, plain.lower, -1);
    }

    private void keepAtZero(int member, int control, int split, boolean above) {
        double allowed = plain.integer[member] ? 0 : leeway;
        if (plain.upper[member] > allowed) {
            switches.add(control, split, above, member, true, allowed);
        }
        if (plain.lower[member] < -allowed) {
            switches.add(control, split, above, member, false, 0 - allowed);
        }
    }

    /** What the LP can know of such a set: its members' shares of their bounds in one direction sum to at most its width. */
    private void limitShares(int[] members, int width, double[] bound, double direction) {
        int[] limited = Arrays.stream(members)
                .filter(j -> direction * bound[j] >= 1 / Tolerances.SAFE_M && direction * bound[j] <= Tolerances.SAFE_M)
                .toArray();
        double[] shares = Arrays.stream(limited).mapToDouble(j -> 1 / bound[j]).toArray();
        if (limited.length > width) {
            addRow(
                    new Terms(limited, shares),
                    -NONE,
                    width + leeway * direction * Arrays.stream(shares).sum());
        }
    }

    private int addTotal(Terms terms) {
        int total = addBinary();
        helpers.add(new Helper.Total(total, terms));
        addRow(terms.plus(-1, total), 0, 0);
        return total;
    }

    /** The sum must be within the sides while the binary has the given value. */
    private void require(Terms terms, double least, double most, int binary, boolean whenOne) {
        double below = reachBeyond(terms, least, -1);
        double above = reachBeyond(terms, most, 1);
        addBigM(terms, least, -below, binary, whenOne);
        addBigM(terms, most, above, binary, whenOne);
        if (Math.max(below, above) > Tolerances.SAFE_M) {
            addSwitches(
                    terms,
                    below > Tolerances.SAFE_M ? least : -NONE,
                    above > Tolerances.SAFE_M ? most : NONE,
                    binary,
                    whenOne);
        }
    }

    /** How far the sum can get beyond a side in the direction ±1, rounded up; zero if it cannot. */
    private double reachBeyond(Terms terms, double side, double direction) {
        if (Double.isInfinite(side)) {
            return 0;
        }
        double value = sumBounds.greatest(terms, side, direction);
        // Propagation rounds its bounds outwards, which would otherwise spoil a whole M.
        boolean whole = value >= 1 && Tolerances.fractionality(value) <= Tolerances.SOLVE_NOISE * Math.min(value, 1e3);
        // Any larger M will do, and one that is mere rounding would make a row that rounding decides.
        double least = Tolerances.LEAST_M * Math.max(1, Math.min(Math.abs(side), Tolerances.SAFE_M));
        return whole ? Math.rint(value) : value > 0 ? Math.max(Math.nextUp(value), least) : 0;
    }

    /** Moves an upper side up by M, or a lower side down by −M, while the binary is off. */
    private void addBigM(Terms terms, double side, double m, int binary, boolean whenOne) {
        if (m == 0 || Math.abs(m) > Math.max(Tolerances.SAFE_M, usefulM)) {
            return;
        }
        double moved = whenOne ? side + m : side;
        if (whenOne && Math.abs(m) > Tolerances.SAFE_M && CompensatedSum.sumError(side, m) * m > 0) {
            moved = Math.nextAfter(moved, m * NONE);
        }
        addRow(terms.plus(whenOne ? m : -m, binary), m > 0 ? -NONE : moved, m > 0 ? moved : NONE);
    }

    private void addSwitches(Terms terms, double least, double most, int binary, boolean whenOne) {
        boolean isBound = terms.columns().length == 1 && terms.coefficients()[0] == 1;
        int target = isBound ? terms.columns()[0] : addColumn(least > -NONE ? -NONE : 0, most < NONE ? NONE : 0);
        boolean whole = isBound && plain.integer[target];
        if (!isBound) {
            helpers.add(new Helper.Excess(target, terms, least, most));
            addRow(terms.plus(-1, target), least, most);
        }
        if (least > -NONE) {
            switches.add(binary, 0, whenOne, target, false, !isBound ? 0 : whole ? Tolerances.roundUp(least) : least);
        }
        if (most < NONE) {
            switches.add(binary, 0, whenOne, target, true, !isBound ? 0 : whole ? Tolerances.roundDown(most) : most);
        }
    }

    private int addBinary() {
        integers.set(lower.size());
        return addColumn(0, 1);
    }

    private int addColumn(double least, double most) {
        lower.add(least);
        upper.add(most);
        return lower.size() - 1;
    }

    private void addRow(Terms terms, double least, double most) {
        for (int k = 0; k < terms.columns().length; k++) {
            if (terms.coefficients()[k] != 0) {
                rows.term(terms.columns()[k], terms.coefficients()[k]);
            }
        }
        rows.endRow(least, most);
    }
}
