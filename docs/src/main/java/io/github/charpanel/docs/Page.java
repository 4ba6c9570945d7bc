package io.github.charpanel.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** A Markdown page, read for its Java blocks, its links and the anchors of its headings. */
record Page(Path file, Node document) {
    private static final Parser PARSER = Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .build();
    private static final Pattern HTML_ADDRESS = Pattern.compile("\\b(?:src|href)=\"([^\"]*)\"");

    /** A piece of the page, and the line from 1 on which its Markdown begins. */
    record Excerpt(int line, String text) {}

    static Page read(Path file) throws IOException {
        return new Page(file, PARSER.parse(Files.readString(file)));
    }

    List<Excerpt> javaBlocks() {
        List<Excerpt> blocks = new ArrayList<>();
        for (Node node : within(document).toList()) {
            if (node instanceof FencedCodeBlock block && block.getInfo().matches("(?i)java\\b.*")) {
                blocks.add(excerpt(block, block.getLiteral()));
            }
        }
        return blocks;
    }

    List<Excerpt> links() {
        return within(document)
                .flatMap(node -> addresses(node).map(address -> excerpt(node, address)))
                .toList();
    }

    /** The anchors as GitHub makes them: lower case, no punctuation, and a number after a repeated heading. */
    Set<String> anchors() {
        Set<String> anchors = new HashSet<>();
        for (Node heading : within(document).filter(Heading.class::isInstance).toList()) {
            String plain = words(heading)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                    .replace(' ', '-');
            String anchor = plain;
            for (int repeat = 1; !anchors.add(anchor); repeat++) {
                anchor = plain + "-" + repeat;
            }
        }
        return anchors;
    }

    String problemAt(long line, String problem) {
        return file.getFileName() + ":" + line + ": " + problem;
    }

    @Override
    public String toString() {
        return file.getFileName().toString();
    }

    private static Stream<String> addresses(Node node) {
        if (node instanceof Link link) {
            return Stream.of(link.getDestination());
        } else if (node instanceof Image image) {
            return Stream.of(image.getDestination());
        } else if (node instanceof HtmlBlock html) {
            return addressesInHtml(html.getLiteral());
        } else if (node instanceof HtmlInline html) {
            return addressesInHtml(html.getLiteral());
        }
        return Stream.empty();
    }

    private static Stream<String> addressesInHtml(String html) {
        return HTML_ADDRESS.matcher(html).results().map(match -> match.group(1));
    }

    private static String words(Node heading) {
        StringBuilder words = new StringBuilder();
        for (Node node : within(heading).toList()) {
            if (node instanceof Text text) {
                words.append(text.getLiteral());
            } else if (node instanceof Code code) {
                words.append(code.getLiteral());
            }
        }
        return words.toString();
    }

    private static Excerpt excerpt(Node node, String text) {
        return new Excerpt(node.getSourceSpans().get(0).getLineIndex() + 1, text);
    }

    private static Stream<Node> within(Node parent) {
        return Stream.iterate(parent.getFirstChild(), child -> child != null, Node::getNext)
                .flatMap(child -> Stream.concat(Stream.of(child), within(child)));
    }
}
