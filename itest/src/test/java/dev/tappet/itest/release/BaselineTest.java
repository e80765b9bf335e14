package dev.tappet.itest.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.header.Parameters;
import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Domain;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Type;
import aQute.bnd.version.Version;
import aQute.bnd.version.VersionRange;
import dev.tappet.itest.harness.Tappet;
import dev.tappet.launcher.spi.Folders;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Holds every bundle to the last release, which is built from the commit that {@code cnf/last-release} names. */
class BaselineTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    private String commit;
    private Path released;

    @BeforeEach
    void unpackRelease() throws IOException {
        assumeTrue(Files.exists(Tappet.CHECKOUT.resolve(".git")), "this is no Git checkout");
        List<String> lines = Files.readAllLines(Tappet.CHECKOUT.resolve("cnf/last-release"));
        commit = lines.get(lines.size() - 1);
        Path archive = tappet.folder().resolve("release.tar");
        git("archive", "-o", archive, commit);
        released = Files.createDirectory(tappet.folder().resolve("released"));
        tappet.startProgram("tar", "-xf", archive, "-C", released).finish().succeeded();
    }

    @Test
    void noExportedPackageBreaksAPluginAndEachThatGrowsHasANewVersion() throws Exception {
        assertThat(packageFaults(modules())).isEmpty();
    }

    @Test
    void everyBundleThatHasChangedHasANewVersion() throws Exception {
        assertThat(bundleFaults()).isEmpty();
    }

    @Test
    void eachKindOfFaultIsFound() throws Exception {
        Path api = released.resolve("runtime.api/src/main/java/dev/tappet/api");
        Files.writeString(api.resolve("io/Gone.java"), "package dev.tappet.api.io; public class Gone {}");
        Files.delete(api.resolve("text/Spelling.java"));
        Files.copy(
                Tappet.CHECKOUT.resolve(released.relativize(api.resolve("text/package-info.java"))),
                api.resolve("text/package-info.java"),
                StandardCopyOption.REPLACE_EXISTING);
        replace(api.resolve("value/ScriptFunction.java"), "boolean accepts(int argumentCount);", "");
        replace(released.resolve("runtime.api/pom.xml"), "1.0.0", "99.0.0");

        assertThat(packageFaults(List.of("runtime.api")))
                .anyMatch(fault -> fault.contains("breaks") && fault.contains("Gone"))
                .anyMatch(fault -> fault.contains("breaks") && fault.contains("accepts"))
                .anyMatch(fault -> fault.startsWith("dev.tappet.api.text has grown"));
        assertThat(bundleFaults()).anyMatch(fault -> fault.startsWith("runtime.api has changed"));
    }

    private List<String> modules() {
        return Folders.list(released, "").stream()
                .filter(module -> Files.isDirectory(module.resolve("src/main/java")))
                .map(module -> module.getFileName().toString())
                .toList();
    }

    /** A bundle has also changed if it now imports a later version of a package. */
    private List<String> bundleFaults() throws Exception {
        Map<String, Version> exportedThen = new HashMap<>();
        for (String module : modules()) {
            exportedThen.putAll(releasedExports(module));
        }
        List<String> faults = new ArrayList<>();
        for (String module : modules()) {
            Domain now = Domain.domain(built(module));
            String changes = git(
                    "diff", "--name-only", commit, "--", module + "/src/main", module + "/*.xml", module + "/*.bnd");
            boolean importsLater = now.getImportPackage().stream()
                    .filter((name, attributes) -> exportedThen.containsKey(name))
                    .anyMatch((name, attributes) -> !VersionRange.parseOSGiVersionRange(attributes.getVersion())
                            .includes(exportedThen.get(name)));
            Version then = new Version(first("\n  <version>(.*)</version>", released.resolve(module + "/pom.xml")));
            if ((importsLater || !changes.isBlank()) && new Version(now.getBundleVersion()).compareTo(then) <= 0) {
                faults.add(module + " has changed since the release, so it needs a version above " + then);
            }
        }
        return faults;
    }

    private List<String> packageFaults(List<String> modules) throws Exception {
        List<String> faults = new ArrayList<>();
        for (String module : modules) {
            Map<String, Version> exports = releasedExports(module);
            if (exports.isEmpty()) {
                continue;
            }
            try (Builder builder = new Builder();
                    Jar now = new Jar(built(module))) {
                builder.addClasspath(compile(module, exports).toFile());
                builder.setProperty("Export-Package", String.join(",", exports.keySet()));
                DiffPluginImpl differ = new DiffPluginImpl();
                Diff api = differ.tree(now).diff(differ.tree(builder.build())).get("<api>");
                Parameters offered = Domain.domain(now.getManifest()).getExportPackage();
                for (Map.Entry<String, Version> export : exports.entrySet()) {
                    List<Version> versions = offered.stream()
                            .filterKey(name ->
                                    Processor.removeDuplicateMarker(name).equals(export.getKey()))
                            .mapToObj((name, attributes) -> new Version(attributes.getVersion()))
                            .toList();
                    judge(module, api.get(export.getKey()), export.getValue(), versions, faults);
                }
            }
        }
        return faults;
    }

    private void judge(String module, Diff change, Version then, List<Version> now, List<String> faults)
            throws IOException {
        String name = change.getName();
        String broken = breaks(change);
        if (now.isEmpty() || !broken.isEmpty()) {
            faults.add(name + " breaks plugins:" + broken);
        } else if (grows(change) && now.stream().noneMatch(version -> version.compareTo(then.bumpMinor()) >= 0)) {
            faults.add(name + " has grown, so it needs the version " + then.bumpMinor());
        } else if (!now.contains(then) && hasProviderType(module, name)) {
            faults.add(name + " has a @ProviderType, so export it at " + then + " too, for plugins that implement it");
        }
    }

    /** An abstract method breaks whoever implements the type, be it a provider's or a consumer's. */
    private static String breaks(Diff diff) {
        StringBuilder text = new StringBuilder();
        for (Diff part : diff.getChildren()) {
            boolean isApi = part.getType() != Type.VERSION && part.getType() != Type.ANNOTATED;
            boolean obliges = part.getDelta() == Delta.ADDED
                    && part.getType() == Type.METHOD
                    && part.get("abstract") != null
                    && part.getChildren().stream().noneMatch(detail -> detail.getType() == Type.DEFAULT);
            boolean isLeaf = part.getDelta() == Delta.ADDED || part.getDelta() == Delta.REMOVED;
            if (isApi
                    && isLeaf
                    && (obliges
                            || (diff.getDelta() == Delta.MAJOR && part.getDelta() == Delta.REMOVED)
                            || (part.getType() == Type.ACCESS && diff.getDelta() == Delta.MAJOR))) {
                text.append("\n  %s %s in %s".formatted(part.getDelta(), part.getName(), diff.getName()));
            } else if (isApi && !isLeaf) {
                text.append(breaks(part));
            }
        }
        return text.toString();
    }

    private static boolean grows(Diff diff) {
        return diff.getChildren().stream()
                .filter(part -> part.getType() != Type.VERSION && part.getType() != Type.ANNOTATED)
                .anyMatch(part -> part.getDelta() == Delta.ADDED || grows(part));
    }

    private Map<String, Version> releasedExports(String module) throws IOException {
        Map<String, Version> exports = new HashMap<>();
        try (Stream<Path> files = Files.walk(released.resolve(module + "/src/main/java"))) {
            for (Path file :
                    files.filter(each -> each.endsWith("package-info.java")).toList()) {
                if (Files.readString(file).contains("\n@Export")) {
                    exports.put(first("\npackage (.*);", file), new Version(first("@Version\\(\"(.*)\"", file)));
                }
            }
        }
        return exports;
    }

    private boolean hasProviderType(String module, String name) throws IOException {
        for (Path source : sources(module, name)) {
            if (Files.readString(source).contains("@ProviderType")) {
                return true;
            }
        }
        return false;
    }

    private List<Path> sources(String module, String name) {
        return Folders.list(released.resolve(module + "/src/main/java/" + name.replace('.', '/')), ".java");
    }

    private Path compile(String module, Map<String, Version> exports) throws IOException {
        Path classes = Files.createDirectory(tappet.folder().resolve(module));
        String sourcePath = modules().stream()
                .map(each -> released.resolve(each + "/src/main/java").toString())
                .collect(Collectors.joining(File.pathSeparator));
        List<String> arguments = new ArrayList<>(List.of("--release", "17", "-proc:none", "-encoding", "UTF-8"));
        arguments.addAll(List.of("-Xprefer:source", "-sourcepath", sourcePath, "-d", classes.toString()));
        arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
        exports.keySet().forEach(name -> sources(module, name).forEach(file -> arguments.add(file.toString())));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(new String[0]));
        assertThat(status).as(messages.toString()).isZero();
        return classes;
    }

    private static File built(String module) {
        return Stream.of("boot", "system", "plugins")
                .map(folder -> Tappet.INSTALLATION
                        .resolve(folder + "/" + module + ".jar")
                        .toFile())
                .filter(File::exists)
                .findFirst()
                .orElseThrow(() -> new AssertionError(module + " was released, and is gone"));
    }

    private String git(Object... arguments) {
        return tappet.startProgram(Stream.concat(Stream.of("git", "-C", Tappet.CHECKOUT), Stream.of(arguments))
                        .toArray())
                .finish()
                .succeeded()
                .out();
    }

    private static String first(String pattern, Path file) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(file))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private static void replace(Path file, String old, String replacement) throws IOException {
        Files.writeString(file, Files.readString(file).replace(old, replacement));
    }
}
