package dev.tappet.itest;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.classfile.ClassFile;
import dev.tappet.itest.harness.Tappet;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The JVM says nothing of a compiler command that matches no method, so a rename would only make scripts slower. */
class JvmOptionsTest {
    private static final Pattern OURS = Pattern.compile("dev\\.tappet\\.[\\w.$]+::[\\w*]+");

    static Stream<String> commands() throws IOException {
        return OURS.matcher(Files.readString(Tappet.INSTALLATION.resolve("share/jvm.options")))
                .results()
                .map(found -> found.group());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void namesAMethodThatExists(String command) throws IOException {
        String[] parts = command.split("::");

        assertThat(methodsOf(parts[0])).anyMatch(name -> name.matches(parts[1].replace("*", ".*")));
    }

    private static List<String> methodsOf(String className) throws IOException {
        List<String> names = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Tappet.INSTALLATION, 2)) {
            for (Path jar :
                    files.filter(file -> file.toString().endsWith(".jar")).toList()) {
                try (ZipFile zip = new ZipFile(jar.toFile())) {
                    ZipEntry entry = zip.getEntry(className.replace('.', '/') + ".class");
                    if (entry != null) {
                        ClassFile parsed = ClassFile.parseClassFile(new DataInputStream(zip.getInputStream(entry)));
                        Stream.of(parsed.methods).forEach(method -> names.add(method.name));
                    }
                }
            }
        }
        return names;
    }
}
