package org.rebarbook.member.twoway;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.rebarbook.code.DataLine;

/** The coefficients of ACI 318-63 Method 3, interpolated in m. */
final class Method3 {
    static final double LEAST_RATIO = 0.5;

    private static final double STEP = 0.05;
    private static final int ROWS = 11;

    /** The four tables, named as in the resource. */
    enum Table {
        NEGATIVE,
        DEAD_POSITIVE,
        LIVE_POSITIVE,
        LOAD_RATIO
    }

    /** One case's coefficients, by table, direction and row of m. */
    private static final class Case {
        final int number;
        final double[][][] coefficients = new double[Table.values().length][2][ROWS];

        Case(int number) {
            this.number = number;
        }
    }

    /** By the numbers of long and of short edges that are continuous. */
    private static final Map<List<Integer>, Case> CASES = load();

    private Method3() {}

    @SuppressWarnings("EnumOrdinal") // The indices never leave this class.
    private static Map<List<Integer>, Case> load() {
        Map<List<Integer>, Case> cases = new HashMap<>();
        for (DataLine line : DataLine.allOf(Method3.class, "method3.csv")) {
            Case own = cases.computeIfAbsent(
                    List.of(
                            Integer.valueOf(line.text("long_edges_continuous")),
                            Integer.valueOf(line.text("short_edges_continuous"))),
                    edges -> new Case(Integer.parseInt(line.text("case"))));
            Table table = Table.valueOf(line.text("table").toUpperCase(Locale.ROOT));
            Direction direction = Direction.valueOf(line.text("direction").toUpperCase(Locale.ROOT));
            int row = (int) Math.round((line.number("m") - LEAST_RATIO) / STEP);
            own.coefficients[table.ordinal()][direction.ordinal()][row] = line.number("coefficient");
        }
        return Map.copyOf(cases);
    }

    private static Case find(Plan plan) {
        return Objects.requireNonNull(CASES.get(List.of(plan.longContinuous(), plan.shortContinuous())));
    }

    static int caseOf(Plan plan) {
        return find(plan).number;
    }

    @SuppressWarnings("EnumOrdinal")
    static double coefficient(Table table, Direction direction, Plan plan) {
        double[] column = find(plan).coefficients[table.ordinal()][direction.ordinal()];
        double position = Math.max(0, (plan.ratio() - LEAST_RATIO) / STEP);
        int below = Math.min((int) position, ROWS - 2);
        return column[below] + (position - below) * (column[below + 1] - column[below]);
    }
}
