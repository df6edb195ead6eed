package org.rebarbook.code.aisc;

import static org.rebarbook.units.Unit.INCH;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rebarbook.code.DataLine;
import org.rebarbook.units.Unit;

/** The sections of the AISC Shapes Database. */
public final class HssTable {
    /** Lightest first, and of equal weights the stiffest. */
    public static final List<Hss> ALL = load();

    private static final Pattern VULGAR_FRACTION = Pattern.compile("(?<=\\d)(?=[¼½¾⅛⅜⅝⅞])");
    private static final Pattern PREFIX = Pattern.compile("^HSS[ -]*");
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,2}|\\d{0,2}\\.\\d{1,4}");
    private static final Pattern FRACTION = Pattern.compile("(?:(\\d{1,2})[ -]+)?(\\d{1,2})/(\\d{1,2})");

    /** 3/16 is often written 0.188 or 0.19. */
    private static final double ROUNDING = 0.006 * INCH;

    private HssTable() {}

    /** Reads {@code HSS3-1/2X2X1/4} as people type it, such as {@code hss 3.5 x 2 x 0.25} or {@code 3½×2×¼}. */
    public static Optional<Hss> named(String typed) {
        String plain = Normalizer.normalize(VULGAR_FRACTION.matcher(typed).replaceAll(" "), Normalizer.Form.NFKC)
                .replace('⁄', '/')
                .replace("\"", "")
                .toUpperCase(Locale.ROOT)
                .strip();
        String[] sizes = PREFIX.matcher(plain).replaceFirst("").split("[X×*]", -1);
        if (sizes.length != 3) {
            return Optional.empty();
        }
        double depth = inches(sizes[0].strip()) * INCH;
        double width = inches(sizes[1].strip()) * INCH;
        double wall = inches(sizes[2].strip()) * INCH;
        return ALL.stream()
                .filter(hss -> Math.abs(hss.depth() - depth) < ROUNDING
                        && Math.abs(hss.width() - width) < ROUNDING
                        && Math.abs(hss.nominalWall() - wall) < ROUNDING)
                .findFirst();
    }

    /** NaN when it is no size. */
    private static double inches(String text) {
        if (DECIMAL.matcher(text).matches()) {
            return Double.parseDouble(text);
        }
        Matcher fraction = FRACTION.matcher(text);
        if (!fraction.matches()) {
            return Double.NaN;
        }
        double whole = fraction.group(1) == null ? 0 : Double.parseDouble(fraction.group(1));
        return whole + Double.parseDouble(fraction.group(2)) / Double.parseDouble(fraction.group(3));
    }

    private static List<Hss> load() {
        return DataLine.allOf(HssTable.class, "hss.csv").stream()
                .map(HssTable::section)
                .sorted(Comparator.comparingDouble(Hss::weight)
                        .thenComparingDouble(hss -> -hss.x().inertia()))
                .toList();
    }

    private static Hss section(DataLine line) {
        return new Hss(
                line.text("label"),
                value(line, "W", 0) * Unit.POUND / Unit.FOOT,
                value(line, "A", 2),
                value(line, "tdes", 1),
                value(line, "tnom", 1),
                value(line, "J", 4),
                axis(line, "x", "Ht", "b/t", "h/t"),
                axis(line, "y", "B", "h/t", "b/t"));
    }

    private static Hss.Axis axis(DataLine line, String name, String depth, String flange, String web) {
        return new Hss.Axis(
                name,
                value(line, depth, 1),
                value(line, "I" + name, 4),
                value(line, "Z" + name, 3),
                value(line, "S" + name, 3),
                value(line, "r" + name, 1),
                value(line, flange, 0),
                value(line, web, 0));
    }

    private static double value(DataLine line, String column, int powerOfInch) {
        return line.number(column) * Math.pow(INCH, powerOfInch);
    }
}
