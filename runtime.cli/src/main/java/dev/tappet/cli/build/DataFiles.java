package dev.tappet.cli.build;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.runtime.Diagnostic;
import dev.tappet.api.runtime.ScriptNeeds;
import dev.tappet.core.home.Problems;
import dev.tappet.core.home.RowFile;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The files that go beside a program's launcher, where {@code @ScriptDir} finds them as it did beside the script. */
public final class DataFiles {
    private final ScriptNeeds needs;
    private final Path home;
    private final Path output;
    private final Set<Path> files = new TreeSet<>();

    /** Takes those that the script declares and {@code extra}, each a file or a folder within the script's folder. */
    public DataFiles(ScriptNeeds needs, List<Path> extra, Path output) {
        this.needs = needs;
        this.home = needs.sources().get(0).resolveSibling("").normalize();
        this.output = output;
        Stream.concat(needs.data().stream(), extra.stream()).forEach(this::add);
    }

    /** A warning for each path that the script spells out, and that the program will not find. */
    public List<Diagnostic> leftOut() {
        return needs.mentions().stream()
                .filter(mention -> !isPacked(mention.path()) && !isOutput(mention.path()))
                .map(mention -> new Diagnostic(
                        Diagnostic.Severity.WARNING,
                        mention.file(),
                        mention.line(),
                        mention.column(),
                        "%1$s is beside the script, but is not packed (to pack it, add the line: #tappet-data %1$s)"
                                .formatted(home.relativize(mention.path()))))
                .toList();
    }

    /** The paths that they will have, beside the launcher. */
    Stream<Path> targets() {
        return files.stream().map(this::target);
    }

    /**
     * Copies them, but over no file that the program or its user has changed since the earlier build.
     *
     * @param earlier the earlier build's installation, which has the digests of what it copied
     */
    void write(Path earlier, Path draft, Consumer<String> warnings) throws IOException {
        List<List<String>> before = digests(earlier).read();
        List<List<String>> rows = new ArrayList<>();
        for (Path file : files) {
            Path copy = target(file);
            String name = home.relativize(file).toString();
            List<String> row = List.of(name, digest(file));
            List<String> present = Files.isRegularFile(copy) ? List.of(name, digest(copy)) : List.of();
            if (!Files.exists(copy) || (before.contains(present) && !present.equals(row))) {
                Copies.file(file, copy);
            } else if (!present.equals(row)) {
                warnings.accept("kept " + copy + ", which has been changed; delete it to get the script's own");
            }
            rows.add(row);
        }
        if (!rows.isEmpty()) {
            digests(draft).write(rows);
        }
    }

    private void add(Path named) {
        Path path = named.normalize();
        if (!path.startsWith(home)) {
            throw new CommandException(named + " is not within the script's folder, so it has no place in the program");
        }
        try (Stream<Path> tree = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
            tree.filter(file -> Files.isRegularFile(file) && !isOutput(file)).forEach(files::add);
        } catch (IOException | UncheckedIOException e) {
            throw Problems.cannot("pack " + named, e);
        }
    }

    private boolean isPacked(Path path) {
        return files.stream().anyMatch(file -> file.startsWith(path))
                || needs.named().containsValue(path)
                || needs.sources().contains(path)
                || home.equals(output);
    }

    private boolean isOutput(Path path) {
        return path.startsWith(output) && !home.startsWith(output);
    }

    private Path target(Path file) {
        return output.resolve(home.relativize(file));
    }

    private static RowFile digests(Path installation) {
        return new RowFile(installation.resolve("data"), "tappet-data", 1);
    }

    private static String digest(Path file) throws IOException {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
