package dev.afp.bench.peers;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import dev.afp.model.Model;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** SCIP on one thread, through its C API. */
public final class Scip implements AutoCloseable {
    private static final int OKAY = 1;

    private final NativeLibrary library = NativeCode.load("libscip.so");
    private final PointerByReference reference = new PointerByReference();
    private final Pointer handle;
    private final double gap;

    public Scip(Path file, double seconds, double gap) {
        this.gap = gap;
        call("create", reference);
        handle = reference.getValue();
        call("includeDefaultPlugins", handle);
        call("setIntParam", handle, "display/verblevel", 0);
        call("setIntParam", handle, "limits/maxsol", 1000);
        call("setRealParam", handle, "limits/time", seconds);
        call("setRealParam", handle, "limits/gap", gap);
        call("readProb", handle, file.toString(), file.toString().endsWith(".lp") ? "lp" : "mps");
    }

    private void call(String name, Object... arguments) {
        if (library.getFunction("SCIP" + name).invokeInt(arguments) != OKAY) {
            throw new IllegalStateException("SCIP failed in " + name);
        }
    }

    private double real(String name, Object... arguments) {
        return library.getFunction("SCIP" + name).invokeDouble(arguments);
    }

    private Pointer pointer(String name, Object... arguments) {
        return library.getFunction("SCIP" + name).invokePointer(arguments);
    }

    private List<Pointer> solutions() {
        int count = library.getFunction("SCIPgetNSols").invokeInt(new Object[] {handle});
        return count == 0 ? List.of() : List.of(pointer("getSols", handle).getPointerArray(0, count));
    }

    /** Solves, and returns "optimal", "infeasible" or, for anything else, "limit". */
    public String run() {
        call("solve", handle);
        double bound = real("getDualbound", handle);
        if (solutions().isEmpty()) {
            return Math.abs(bound) >= 1e20 && bound == real("getPrimalbound", handle) ? "infeasible" : "limit";
        }
        return real("getGap", handle) <= Math.max(gap, 1e-4) && Math.abs(bound) < 1e20 ? "optimal" : "limit";
    }

    public double bound() {
        double bound = real("getDualbound", handle);
        return Math.abs(bound) < 1e20 ? bound : Double.NaN;
    }

    /** The time and the objective of each solution found. */
    public List<double[]> history() {
        return solutions().stream()
                .map(solution ->
                        new double[] {real("getSolTime", handle, solution), real("getSolOrigObj", handle, solution)})
                .toList();
    }

    /** The best solution's values for the model that the file holds. */
    public Optional<double[]> values(Model model) {
        return solutions().stream()
                .findFirst()
                .map(best -> model.variables().stream()
                        .mapToDouble(variable ->
                                real("getSolVal", handle, best, pointer("findVar", handle, variable.name())))
                        .toArray());
    }

    @Override
    public void close() {
        call("free", reference);
    }
}
