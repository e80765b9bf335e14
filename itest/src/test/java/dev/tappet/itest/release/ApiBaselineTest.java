package dev.tappet.itest.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import dev.tappet.itest.harness.Tappet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Holds {@code runtime.api} to its last release, which is built from the Git tree that {@code cnf/api-baseline} names. */
class ApiBaselineTest {
    private static final Path API = Tappet.INSTALLATION.resolve("system/runtime.api.jar");

    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void nothingIsRemovedAndEveryAdditionRaisesItsPackagesVersion() throws Exception {
        assertThat(faults(releasedSource())).isEmpty();
    }

    @Test
    void aRemovalOrAnUnversionedAdditionIsFound() throws Exception {
        Path source = releasedSource();
        Files.writeString(
                source.resolve("dev/tappet/api/io/Gone.java"), "package dev.tappet.api.io; public class Gone {}");
        Files.delete(source.resolve("dev/tappet/api/text/Spelling.java"));
        Path versioned = source.resolve("dev/tappet/api/text/package-info.java");
        Files.copy(
                Tappet.CHECKOUT.resolve("runtime.api/src/main/java").resolve(source.relativize(versioned)),
                versioned,
                StandardCopyOption.REPLACE_EXISTING);

        assertThat(faults(source))
                .anyMatch(fault -> fault.contains("breaks") && fault.contains("Gone"))
                .anyMatch(fault -> fault.startsWith("dev.tappet.api.text needs the version"));
    }

    private Path releasedSource() throws IOException {
        assumeTrue(Files.exists(Tappet.CHECKOUT.resolve(".git")), "this is no Git checkout");
        List<String> lines = Files.readAllLines(Tappet.CHECKOUT.resolve("cnf/api-baseline"));
        Path archive = tappet.folder().resolve("api.tar");
        tappet.startProgram("git", "-C", Tappet.CHECKOUT, "archive", "-o", archive, lines.get(lines.size() - 1))
                .finish()
                .succeeded();
        Path source = Files.createDirectory(tappet.folder().resolve("source"));
        tappet.startProgram("tar", "-xf", archive, "-C", source).finish().succeeded();
        return source;
    }

    private List<String> faults(Path releasedSource) throws Exception {
        List<String> faults = new ArrayList<>();
        try (Builder builder = new Builder();
                Processor reporter = new Processor();
                Jar current = new Jar(API.toFile())) {
            builder.addClasspath(compile(releasedSource).toFile());
            builder.setProperty("Bundle-SymbolicName", current.getBsn());
            builder.setProperty("Private-Package", "dev.tappet.api.*");
            for (Baseline.Info info :
                    new Baseline(reporter, new DiffPluginImpl()).baseline(current, builder.build(), null)) {
                Delta change = info.packageDiff.getDelta();
                if (change == Delta.MAJOR || change == Delta.REMOVED) {
                    faults.add(info.packageName + " breaks plugins:" + describe(info.packageDiff));
                } else if (info.mismatch) {
                    faults.add(info.packageName + " needs the version " + info.suggestedVersion
                            + describe(info.packageDiff));
                }
            }
        }
        return faults;
    }

    private static String describe(Diff diff) {
        StringBuilder text = new StringBuilder();
        for (Diff part : diff.getChildren()) {
            if (part.getDelta() == Delta.ADDED || part.getDelta() == Delta.REMOVED) {
                text.append("\n  ").append(part.getDelta()).append(' ').append(part.getName());
                text.append(" in ").append(diff.getName());
            } else {
                text.append(describe(part));
            }
        }
        return text.toString();
    }

    private Path compile(Path source) throws IOException {
        Path classes = Files.createDirectory(tappet.folder().resolve("classes"));
        List<String> arguments = new ArrayList<>(List.of("--release", "17", "-proc:none", "-encoding", "UTF-8"));
        arguments.addAll(List.of("-d", classes.toString(), "-cp", System.getProperty("java.class.path")));
        try (Stream<Path> files = Files.walk(source)) {
            files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(new String[0]));
        assertThat(status).as(messages.toString()).isZero();
        return classes;
    }
}
