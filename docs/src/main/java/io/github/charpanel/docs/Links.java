package io.github.charpanel.docs;

import io.github.charpanel.docs.Page.Excerpt;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Follows a page's relative links. Links to other sites are left alone, so that the build needs no network. */
final class Links {
    private Links() {}

    static List<String> problems(Page page) throws IOException {
        List<String> problems = new ArrayList<>();
        for (Excerpt link : page.links()) {
            URI address = URI.create(link.text());
            if (address.isAbsolute()) {
                continue;
            }
            Path target =
                    address.getPath().isEmpty() ? page.file() : page.file().resolveSibling(address.getPath());
            if (!Files.exists(target)) {
                problems.add(page.problemAt(link.line(), "no such file: " + link.text()));
            } else if (lacksHeading(target, address.getFragment())) {
                problems.add(page.problemAt(link.line(), "no such heading: " + link.text()));
            }
        }
        return problems;
    }

    private static boolean lacksHeading(Path target, String anchor) throws IOException {
        return anchor != null
                && target.toString().endsWith(".md")
                && !Page.read(target).anchors().contains(anchor);
    }
}
