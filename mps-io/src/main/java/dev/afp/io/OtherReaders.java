package dev.afp.io;

import dev.afp.io.text.BadInput;
import dev.afp.model.Constraint;
import dev.afp.model.Model;
import dev.afp.model.Sense;
import dev.afp.model.Term;
import dev.afp.model.Variable;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Warns of what HiGHS, SCIP, CBC or GLPK would refuse or misread in a written model, because no form suits them all. */
final class OtherReaders {
    /** They hold every row to about 1e-6, however small its coefficients are. */
    private static final double SMALL_ROW = 1e-4;

    /** Coefficients up to this size are dropped. */
    private static final double TINY = 1e-9;

    private static final double HUGE = 1e15;

    private final Model model;
    private final Consumer<String> warnings;

    private OtherReaders(Model model, Consumer<String> warnings) {
        this.model = model;
        this.warnings = warnings;
    }

    /** For a model that needs no expansion. */
    static void warn(Model model, ModelFiles.Format format, Consumer<String> warnings) {
        boolean mps = format == ModelFiles.Format.MPS;
        if (mps && model.sense() == Sense.MAXIMIZE) {
            warnings.accept(
                    "in MPS, CBC ignores that the model is maximised unless it is given -max, and GLPK refuses it; all solvers read that from an LP file");
        }
        if (!mps && model.constraints().isEmpty()) {
            warnings.accept("GLPK refuses an LP file without rows");
        }
        if (model.objectives().get(0).isQuadratic()) {
            warnings.accept("GLPK refuses a quadratic objective, CBC may leave it out"
                    + (model.isContinuous() ? "" : ", and HiGHS refuses one with integers"));
        }
        if (!model.orderedSets().isEmpty()) {
            warnings.accept("HiGHS and GLPK refuse ordered sets");
        }
        OtherReaders readers = new OtherReaders(model, warnings);
        readers.warnOfRows(mps);
        readers.warnOfVariables();
    }

    private void warnOfRows(boolean mps) {
        List<Constraint> rows = model.constraints();
        first(
                rows,
                row -> row.indicator().isPresent(),
                mps
                        ? "HiGHS, CBC and GLPK refuse indicator rows"
                        : "CBC misreads indicator rows without a word, and HiGHS and GLPK refuse them");
        first(rows, row -> areSmall(sizes(row)), "HiGHS, SCIP, CBC and GLPK may overlook small coefficients");
        first(rows, row -> sizes(row).getMax() >= HUGE, "HiGHS refuses coefficients of 1e15 or more");
    }

    private static boolean areSmall(DoubleSummaryStatistics sizes) {
        return sizes.getCount() > 0 && (sizes.getMax() < SMALL_ROW || sizes.getMin() <= TINY);
    }

    private DoubleSummaryStatistics sizes(Constraint row) {
        DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
        for (Term term : model.terms(row)) {
            sizes.accept(Math.abs(term.coefficient()));
        }
        return sizes;
    }

    private void warnOfVariables() {
        List<Variable> variables = model.variables();
        first(variables, Variable::isSemiContinuous, "GLPK refuses semi-continuous variables");
        first(
                variables,
                x -> x.isSemiContinuous() && Double.isInfinite(x.upper()),
                "CBC fails on a semi-continuous variable without an upper bound");
        first(
                variables,
                x -> x.isSemiContinuous() && x.lower() < 0,
                "HiGHS, SCIP and CBC refuse or misread a semi-continuous variable below zero");
        first(
                variables,
                x -> x.isInteger() && (x.lower() != Math.rint(x.lower()) || x.upper() != Math.rint(x.upper())),
                "GLPK refuses an integer variable with a fractional bound");
        first(variables, x -> x.lower() > x.upper(), "CBC and GLPK refuse bounds that cross");
    }

    private <T> void first(List<T> items, Predicate<T> troubles, String trouble) {
        items.stream()
                .filter(troubles)
                .findFirst()
                .ifPresent(item -> warnings.accept(BadInput.printable(trouble + ", as in '" + item + "'")));
    }
}
