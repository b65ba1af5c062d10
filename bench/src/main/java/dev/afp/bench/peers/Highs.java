package dev.afp.bench.peers;

import com.sun.jna.Callback;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import dev.afp.problem.Problem;
import dev.afp.sparse.SparseMatrix;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** HiGHS on one thread, through its C API. */
public final class Highs implements AutoCloseable {
    public static final int DUAL_SIMPLEX = 1;
    public static final int PRIMAL_SIMPLEX = 4;

    private static final int BY_COLUMN = 1;
    private static final int IMPROVING_SOLUTION = 4;

    private final NativeLibrary library = NativeCode.load("libhighs.so");
    private final Pointer handle = library.getFunction("Highs_create").invokePointer(new Object[0]);

    /** The C type of HiGHS's callbacks. */
    public interface Event extends Callback {
        void invoke(int kind, Pointer message, Pointer data, Pointer reply, Pointer user);
    }

    public Highs() {
        call("setBoolOptionValue", "output_flag", 0);
        set("threads", 1);
    }

    private int call(String name, Object... arguments) {
        Object[] all = new Object[arguments.length + 1];
        all[0] = handle;
        System.arraycopy(arguments, 0, all, 1, arguments.length);
        return library.getFunction("Highs_" + name).invokeInt(all);
    }

    private Highs require(String name, Object... arguments) {
        if (call(name, arguments) < 0) {
            throw new IllegalStateException("HiGHS refused " + name + " " + arguments[0]);
        }
        return this;
    }

    public Highs set(String option, Object value) {
        return require(
                value instanceof Integer
                        ? "setIntOptionValue"
                        : value instanceof Double ? "setDoubleOptionValue" : "setStringOptionValue",
                option,
                value);
    }

    public Highs relax() {
        return require("setBoolOptionValue", "solve_relaxation", 1);
    }

    public Highs read(Path file) {
        return require("readModel", file.toString());
    }

    public Highs load(Problem problem) {
        int[] integrality = IntStream.range(0, problem.columnCount)
                .map(j -> problem.integer[j] ? 1 : 0)
                .toArray();
        SparseMatrix matrix = problem.columns;
        return require(
                "passMip",
                problem.columnCount,
                problem.rowCount,
                matrix.nonzeros(),
                BY_COLUMN,
                1,
                problem.offset,
                problem.cost,
                problem.lower,
                problem.upper,
                problem.rowLower,
                problem.rowUpper,
                matrix.start,
                matrix.index,
                matrix.value,
                integrality);
    }

    public void setCosts(double[] costs) {
        require("changeColsCostByRange", 0, costs.length - 1, costs);
    }

    public void setBounds(int[] columns, double[] lower, double[] upper) {
        require("changeColsBoundsBySet", columns.length, columns, lower, upper);
    }

    /** Solves, and returns the status in AFP's words. */
    public String run() {
        call("run");
        return switch (call("getModelStatus")) {
            case 7 -> "optimal";
            case 8 -> "infeasible";
            case 9 -> "infeasible_or_unbounded";
            case 10 -> "unbounded";
            default -> "limit";
        };
    }

    /** Solves, and reports each improving solution's objective. */
    public String run(DoubleConsumer improved) {
        Event event = (kind, message, data, reply, user) ->
                improved.accept(library.getFunction("Highs_getCallbackDataOutItem")
                        .invokePointer(new Object[] {data, "objective_function_value"})
                        .getDouble(0));
        require("setCallback", event, handle);
        require("startCallback", IMPROVING_SOLUTION);
        try {
            return run();
        } finally {
            Reference.reachabilityFence(event);
        }
    }

    public double objective() {
        return library.getFunction("Highs_getObjectiveValue").invokeDouble(new Object[] {handle});
    }

    /** NaN unless it has solved a model with integers. */
    public double bound() {
        double[] bound = new double[1];
        boolean known =
                call("getDoubleInfoValue", "mip_dual_bound", bound) == 0 && Math.abs(bound[0]) < 1e20 && bound[0] != 0;
        return known ? bound[0] : Double.NaN;
    }

    public int iterations() {
        int[] count = new int[1];
        require("getIntInfoValue", "simplex_iteration_count", count);
        return count[0];
    }

    public double[] values() {
        double[] x = new double[call("getNumCol")];
        double[] rows = new double[call("getNumRow")];
        require("getSolution", x, x.clone(), rows, rows.clone());
        return x;
    }

    @Override
    public void close() {
        call("destroy");
    }
}
