package dev.afp.bench.modelling;

import static examples.Roster.DAYS;
import static examples.Roster.SHIFTS;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.afp.model.Solution;
import examples.Roster;
import examples.Roster.Nurse;
import examples.Roster.Shift;
import java.util.Arrays;
import java.util.List;

/** The roster of the examples in CP-SAT's API. */
public final class RosterTwin {
    private RosterTwin() {}

    /** What the twin makes a plan cost. */
    public static double cost(Roster ward, Solution plan) {
        List<Nurse> nurses = ward.nurses;
        // The model begins.
        CpModel model = new CpModel();
        BoolVar[][][] works = new BoolVar[nurses.size()][DAYS.size() + 1][SHIFTS.size()];
        for (BoolVar[][] ofNurse : works) {
            for (int day : DAYS) {
                Arrays.setAll(ofNurse[day], s -> model.newBoolVar(""));
            }
        }
        LinearExprBuilder cost = LinearExpr.newBuilder();
        for (int day : DAYS) {
            for (int s = 0; s < SHIFTS.size(); s++) {
                IntVar missing = model.newIntVar(0, nurses.size(), "");
                LinearExprBuilder staff = LinearExpr.newBuilder().add(missing);
                for (BoolVar[][] ofNurse : works) {
                    staff.add(ofNurse[day][s]);
                }
                model.addGreaterOrEqual(staff, SHIFTS.get(s).demand(day));
                cost.addTerm(missing, 500);
            }
        }
        IntVar worst = model.newIntVar(0, 280, "");
        for (int n = 0; n < nurses.size(); n++) {
            Nurse nurse = nurses.get(n);
            LinearExprBuilder hours = LinearExpr.newBuilder();
            IntVar extraNights = model.newIntVar(0, 28, "");
            LinearExprBuilder nights = LinearExpr.newBuilder().addTerm(extraNights, -1);
            for (int day : DAYS) {
                model.addAtMostOne(works[n][day]);
                if (day > 1) {
                    model.addLessOrEqual(LinearExpr.sum(works[n][day]), works[n][day][2])
                            .onlyEnforceIf(works[n][day - 1][2]);
                }
                if (day > 5) {
                    model.addLessOrEqual(
                            LinearExpr.sum(Arrays.stream(works[n], day - 5, day + 1)
                                    .map(LinearExpr::sum)
                                    .toArray(LinearExpr[]::new)),
                            5);
                }
                hours.addWeightedSum(
                        works[n][day], SHIFTS.stream().mapToLong(Shift::hours).toArray());
                nights.add(works[n][day][2]);
            }
            for (int day : nurse.wishedOff()) {
                cost.addTerm(LinearExpr.sum(works[n][day]), 40);
            }
            model.addLessOrEqual(nights, 4);
            IntVar overtime = model.newIntVar(0, 280, "");
            model.addLessOrEqual(hours, LinearExpr.affine(overtime, 1, nurse.contractHours()));
            model.addLessOrEqual(overtime, worst);
            cost.addTerm(hours, nurse.wage()).addTerm(overtime, 12).addTerm(extraNights, 60);
        }
        model.minimize(cost.addTerm(worst, 30));
        // The model ends.
        return costWith(model, works, ward, plan);
    }

    private static double costWith(CpModel model, BoolVar[][][] works, Roster ward, Solution plan) {
        List<Nurse> nurses = ward.nurses;
        for (int n = 0; n < nurses.size(); n++) {
            for (int k = 0; k < DAYS.size() * SHIFTS.size(); k++) {
                int day = DAYS.get(k / SHIFTS.size());
                model.addEquality(works[n][day][k % SHIFTS.size()], (long)
                        plan.value(ward.works.get(nurses.get(n), day, SHIFTS.get(k % SHIFTS.size()))));
            }
        }
        CpSolver solver = new CpSolver();
        return solver.solve(model) == CpSolverStatus.OPTIMAL ? WholeObjective.of(solver) : Double.NaN;
    }
}
