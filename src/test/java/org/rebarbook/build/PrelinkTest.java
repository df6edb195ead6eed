package org.rebarbook.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tests' own classes are not rewritten, so Java's linking of {@link Samples} gives the expected values. */
class PrelinkTest {
    @TempDir
    Path root;

    private Path folder;

    @BeforeEach
    void rewriteTheSamples() throws Exception {
        folder = Files.createDirectories(root.resolve("org/rebarbook/build"));
        compile("Samples.*");
        prelink();
    }

    @Test
    void theRewrittenCodeDoesWhatJavasOwnDoes() throws Exception {
        assertThat(new Samples().get()).contains(NullPointerException.class, ClassCastException.class, 10.0);
        assertThat(Samples.linkedAtRunTime()).isTrue();
        assertSameAsJava();
    }

    @Test
    void aSecondRunChangesNothing() throws Exception {
        Map<Path, byte[]> before = contents();

        prelink();

        assertThat(contents()).usingRecursiveComparison().isEqualTo(before);
    }

    @Test
    void aRunCutShortIsFinishedByTheNext() throws Exception {
        compile("Samples\\$.*");

        prelink();

        assertSameAsJava();
    }

    private void assertSameAsJava() throws Exception {
        try (URLClassLoader loader = new URLClassLoader(new URL[] {root.toUri().toURL()}, null)) {
            Class<?> rewritten = loader.loadClass(Samples.class.getName());
            assertThat(rewritten.getMethod("linkedAtRunTime").invoke(null)).isEqualTo(false);
            assertThat(((Supplier<?>) rewritten.getConstructor().newInstance()).get())
                    .isEqualTo(new Samples().get());
        }
    }

    private void compile(String names) throws Exception {
        Path compiled = Path.of(Samples.class.getResource("Samples.class").toURI());
        for (Path file : filesIn(compiled.getParent())) {
            if (file.getFileName().toString().matches(names)) {
                Files.copy(file, folder.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private void prelink() throws IOException {
        Prelink.main(new String[] {root.toString()});
    }

    private Map<Path, byte[]> contents() throws IOException {
        Map<Path, byte[]> contents = new TreeMap<>();
        for (Path file : filesIn(folder)) {
            contents.put(file, Files.readAllBytes(file));
        }
        return contents;
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
