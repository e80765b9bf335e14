package dev.tappet.itest.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Jar;
import dev.tappet.api.processor.LibraryProcessor;
import dev.tappet.launcher.spi.Folders;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Builds a plugin from Java source as an author would: with javac, the API's processor and bnd. */
public final class PluginFixture {
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final String IMPORTS =
            "import dev.tappet.api.*; import dev.tappet.api.command.*; import org.osgi.service.component.annotations.*;\n";

    private final String name;
    private final List<String> sources = new ArrayList<>();
    private final List<Path> dependencies = new ArrayList<>();
    private final Properties instructions = new Properties();

    /** A plugin whose symbolic name and Java package are both {@code name}. */
    public PluginFixture(String name) {
        this.name = name;
        instructions.putAll(Map.of("Bundle-SymbolicName", name, "Bundle-Version", "1.0.0", "Private-Package", name));
    }

    /** Adds the component {@code Functions}, with these members. */
    public PluginFixture library(String members) {
        return type("@Component public class Functions implements FunctionLibrary {\n" + members + "\n}");
    }

    /** Adds a public type. The API and the component annotations are imported. */
    public PluginFixture type(String source) {
        sources.add("package " + name + ";\n" + IMPORTS + source);
        return this;
    }

    /** Sets a manifest header or a bnd instruction. */
    public PluginFixture header(String header, String value) {
        instructions.setProperty(header, value);
        return this;
    }

    public PluginFixture against(Path jar) {
        dependencies.add(jar);
        return this;
    }

    /** Writes {@code NAME-VERSION.jar} into a folder. */
    public Path build(Path folder) {
        try (Builder bnd = new Builder()) {
            Path work = Files.createTempDirectory(Files.createDirectories(folder), "build");
            bnd.setProperties(instructions);
            bnd.addClasspath(compile(work).toFile());
            for (String entry : classPath()) {
                if (entry.matches(".*(runtime\\.api|org\\.osgi|osgi\\.|felix\\.framework).*")
                        || dependencies.contains(Path.of(entry))) {
                    bnd.addClasspath(new File(entry));
                }
            }
            bnd.setProperty("-includeresource", work.resolve("classes").toString());
            Jar jar = bnd.build();
            assertThat(bnd.getErrors()).isEmpty();
            Path file = folder.resolve(name + "-" + instructions.getProperty("Bundle-Version") + ".jar");
            jar.write(file.toFile());
            Folders.delete(work);
            return file;
        } catch (Exception e) {
            throw new AssertionError("cannot build " + name, e);
        }
    }

    /** Copies a jar with one header changed, which is far quicker than building it again. */
    public static Path restamp(Path jar, String header, String value, Path copy) {
        return edit(jar, copy, root -> {
            Path file = root.resolve(JarFile.MANIFEST_NAME);
            Manifest manifest = new Manifest(new ByteArrayInputStream(Files.readAllBytes(file)));
            manifest.getMainAttributes().putValue(header, value);
            try (OutputStream out = Files.newOutputStream(file)) {
                manifest.write(out);
            }
        });
    }

    /** Changes the files within a jar. */
    public interface Edit {
        void apply(Path root) throws IOException;
    }

    /** Copies a jar, and edits the copy. */
    public static Path edit(Path jar, Path copy, Edit edit) {
        try {
            Files.createDirectories(copy.getParent());
            try (java.nio.file.FileSystem zip = FileSystems.newFileSystem(Files.copy(jar, copy))) {
                edit.apply(zip.getPath("/"));
            }
            return copy;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path compile(Path work) throws IOException {
        Path classes = Files.createDirectory(work.resolve("classes"));
        List<String> arguments = new ArrayList<>(List.of(
                "--release",
                "17",
                "-processor",
                LibraryProcessor.class.getName(),
                "-d",
                classes.toString(),
                "-s",
                work.toString(),
                "-cp",
                String.join(File.pathSeparator, classPath())));
        for (String source : sources) {
            String type = Pattern.compile("public (?:final )?(?:class|interface) (\\w+)")
                    .matcher(source)
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
            arguments.add(
                    Files.writeString(work.resolve(type + ".java"), source).toString());
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(new String[0]));
        assertThat(status).as(messages.toString(UTF_8)).isZero();
        return classes;
    }

    private List<String> classPath() {
        return Stream.concat(
                        Stream.of(CLASS_PATH.split(File.pathSeparator)),
                        dependencies.stream().map(Path::toString))
                .toList();
    }
}
