package dev.tappet.cli.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.command.CommandException;
import dev.tappet.core.home.Problems;
import dev.tappet.core.plugins.Names;
import dev.tappet.launcher.spi.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a new plugin project from the templates in this bundle. */
public final class Scaffold {
    private static final String API_JAR = "runtime.api.jar";

    private final String name;
    private final String word;
    private final Path installation;

    public Scaffold(String name, Path installation) {
        if (!name.matches("[A-Za-z]\\w*([.-]\\w+)*") || !Names.isValid(name) || Names.isRuntime(name)) {
            throw new CommandException(
                    '"' + name
                            + "\" cannot name a new plugin: start with a letter, and use letters and digits with single - or . between words");
        }
        this.name = name;
        this.word = Stream.of(name.split("[.-]", -1))
                .map(part -> part.substring(0, 1).toUpperCase(Locale.ROOT) + part.substring(1))
                .collect(Collectors.joining());
        this.installation = installation;
    }

    /** Makes the project in a new folder within {@code parent}. */
    public void write(Path parent, boolean java) {
        Path project = parent.resolve(name);
        try {
            if (!Folders.list(project, "").isEmpty()) {
                throw new IOException("that folder already has files in it");
            }
            if (java) {
                String folder = "/java/" + javaPackage().replace('.', '/') + "/" + word;
                copy("java/README.md", project.resolve("README.md"));
                copy("java/pom.xml", project.resolve("pom.xml"));
                copy("java/Functions.java", project.resolve("src/main" + folder + "Functions.java"));
                copy("java/FunctionsTest.java", project.resolve("src/test" + folder + "FunctionsTest.java"));
                Files.copy(
                        installation.resolve("system").resolve(API_JAR),
                        Files.createDirectories(project.resolve("lib")).resolve(API_JAR));
            } else {
                copy("autoit/README.md", project.resolve("README.md"));
                copy("autoit/Library.au3", project.resolve("src/" + word + ".au3"));
                copy("autoit/tappet.ini", project.resolve(PackManifest.NAME));
                copy("autoit/test.au3", project.resolve(word + "_test.au3"));
            }
        } catch (IOException e) {
            throw Problems.cannot("make " + project, e);
        }
    }

    /** One word that is never a keyword. */
    private String javaPackage() {
        return word.toLowerCase(Locale.ROOT) + "plugin";
    }

    private void copy(String template, Path file) throws IOException {
        try (InputStream in =
                Objects.requireNonNull(Scaffold.class.getResourceAsStream("/templates/" + template + ".template"))) {
            String text = new String(in.readAllBytes(), UTF_8)
                    .replace("{{name}}", name)
                    .replace("{{Word}}", word)
                    .replace(
                            "{{command}}",
                            installation
                                    .resolve("bin/tappet")
                                    .normalize()
                                    .toString()
                                    .replace("&", "&amp;")
                                    .replace("<", "&lt;"))
                    .replace("{{package}}", javaPackage());
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
        }
    }
}
