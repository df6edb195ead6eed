package org.rebarbook.zip;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.function.Predicate;

/** The names of a workbook's parts, which ignore case and the slant of their slashes. The package's own is empty. */
public final class PartNames {
    public static final String CONTENT_TYPES = "[Content_Types].xml";

    private PartNames() {}

    /** The same for every spelling of a name. */
    public static String key(String name) {
        return tidy(name).toLowerCase(Locale.ROOT);
    }

    public static String tidy(String name) {
        String slashed = name.replace('\\', '/');
        return slashed.startsWith("/") ? slashed.substring(1) : slashed;
    }

    public static String folderOf(String part) {
        return part.substring(0, part.lastIndexOf('/') + 1);
    }

    /** The part that lists what this one refers to. */
    public static String relationsOf(String owner) {
        String folder = folderOf(owner);
        return folder + "_rels/" + owner.substring(folder.length()) + ".rels";
    }

    /** The part that a relation points to. Some programs encode its name as a web address, and some do not. */
    public static String resolve(String owner, String target, Predicate<String> exists) {
        String slashed = target.replace('\\', '/');
        Deque<String> path = new ArrayDeque<>();
        for (String step : ((slashed.startsWith("/") ? "" : folderOf(owner)) + slashed).split("/", -1)) {
            if (step.equals("..")) {
                path.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                path.add(step);
            }
        }
        String name = String.join("/", path);
        boolean encoded = !exists.test(name) && name.matches("[^%]*(%\\p{XDigit}{2}[^%]*)+");
        return encoded ? URLDecoder.decode(name.replace("+", "%2B"), UTF_8) : name;
    }
}
