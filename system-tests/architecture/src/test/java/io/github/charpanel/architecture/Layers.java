package io.github.charpanel.architecture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The table of layers. Its file explains the notation. */
final class Layers {
    private static final List<String> ALWAYS_ALLOWED = List.of("java.*", "org.jspecify.*");

    private final Map<String, List<String>> rows = new LinkedHashMap<>();

    Layers(List<String> lines) {
        for (String line : lines) {
            String[] row = line.replaceFirst("#.*", "").strip().split(":?\\s+|:$");
            if (!row[0].isEmpty()) {
                rows.put(row[0], List.of(row).subList(1, row.length));
            }
        }
    }

    static String shorten(String name) {
        return name.replaceFirst("^io\\.github\\.charpanel\\.", "");
    }

    List<String> packages() {
        return rows.keySet().stream()
                .filter(name -> !name.matches(".*\\.[A-Z].*"))
                .toList();
    }

    /** Returns where a package is allowed to use one that stands later in the table. */
    List<String> forwardReferences() {
        List<String> found = new ArrayList<>();
        List<String> later = new ArrayList<>(packages());
        for (String user : packages()) {
            later.remove(user);
            later.stream()
                    .filter(used -> allows(user + ".Any", used + ".Any"))
                    .forEach(used -> found.add(user + " -> " + used));
        }
        return found;
    }

    boolean allows(String user, String used) {
        List<String> terms = new ArrayList<>(ALWAYS_ALLOWED);
        terms.add(packageOf(user));
        terms.addAll(rows.getOrDefault(packageOf(user), List.of()));
        terms.addAll(rows.getOrDefault(user, List.of()));
        return terms.stream().anyMatch(term -> covers(term, used))
                && terms.stream().noneMatch(term -> term.startsWith("!") && covers(term.substring(1), used));
    }

    private static boolean covers(String term, String type) {
        return term.endsWith("*")
                ? type.startsWith(term.substring(0, term.length() - 1))
                : term.equals(type) || term.equals(packageOf(type));
    }

    private static String packageOf(String type) {
        return type.substring(0, type.lastIndexOf('.'));
    }
}
