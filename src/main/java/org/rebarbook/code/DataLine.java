package org.rebarbook.code;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A line of one of the program's own tables. They have no quoted cells, and a CSV parser is slow to start. */
public final class DataLine {
    private final Map<String, Integer> columns;
    private final String[] cells;

    private DataLine(Map<String, Integer> columns, String[] cells) {
        this.columns = columns;
        this.cells = cells;
    }

    /** The lines under the headers of a resource that stands beside a class. Comments begin with #. */
    public static List<DataLine> allOf(Class<?> owner, String resource) {
        String text;
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(resource))) {
            text = new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, Integer> columns = new HashMap<>();
        List<DataLine> lines = new ArrayList<>();
        for (String line : text.lines().filter(line -> !line.startsWith("#")).toList()) {
            String[] cells = line.split(",", -1);
            if (columns.isEmpty()) {
                for (String header : cells) {
                    columns.put(header, columns.size());
                }
            } else {
                lines.add(new DataLine(columns, cells));
            }
        }
        return lines;
    }

    public String text(String column) {
        return cells[Objects.requireNonNull(columns.get(column))];
    }

    public double number(String column) {
        return Double.parseDouble(text(column));
    }
}
