package dev.tappet.cli.distribution;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.cli.authoring.PackManifest;
import dev.tappet.cli.authoring.Packer;
import dev.tappet.core.command.RunOptions;
import dev.tappet.core.command.UsageException;
import dev.tappet.core.home.Problems;
import dev.tappet.core.plugins.BundleManifest;
import dev.tappet.core.plugins.Dependency;
import dev.tappet.core.plugins.Installer;
import dev.tappet.core.plugins.LockFile;
import dev.tappet.core.plugins.Names;
import dev.tappet.core.plugins.Plugins;
import dev.tappet.core.plugins.Requirements;
import dev.tappet.core.plugins.Versions;
import dev.tappet.launcher.spi.Folders;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;
import org.osgi.framework.VersionRange;
import org.osgi.resource.Resource;

/** Turns what the user names into local jars with their expected digests. Closing it deletes what it downloaded. */
public final class Fetcher implements AutoCloseable {
    private static final Pattern SHA256 = Pattern.compile("\\b\\p{XDigit}{64}\\b");
    private static final Pattern NAME = Pattern.compile("(?:([\\w.-]+)/)?(\\w[^/\\\\:@]*)(?:@(.*))?");
    private static final int LARGEST_DIGEST_FILE = 4096;

    private final Plugins plugins;
    private final Invocation invocation;
    private final Downloads downloads;
    private final Offers offers;
    private final List<Path> scratch = new ArrayList<>();
    private final Map<String, List<Offer>> lockedIndexes = new HashMap<>();

    public Fetcher(Plugins plugins, Invocation invocation) {
        Repositories repositories = new Repositories(plugins, invocation);
        this.plugins = plugins;
        this.invocation = invocation;
        this.downloads = repositories.downloads();
        this.offers = new Offers(plugins, repositories);
    }

    public Offers offers() {
        return offers;
    }

    /**
     * Adds to a plan what the user has named: jars, folders, addresses, Maven coordinates, plugins and scripts.
     *
     * @param sha256 the digest that the one source must have, or empty
     */
    public void add(List<String> sources, String sha256, Plan plan) {
        if (!sha256.isEmpty() && (sources.size() > 1 || !SHA256.matcher(sha256).matches())) {
            throw new UsageException("--sha256 takes 64 hexadecimal digits, and goes with one source");
        }
        Path here = invocation.workingDirectory();
        plan.addJars(sources.stream()
                .filter(source -> !isScript(source) && !isName(source))
                .flatMap(source -> fetch(source, here, sha256).stream())
                .toList());
        for (String source : sources) {
            if (isScript(source)) {
                addWishesOf(source, plan);
            } else if (isName(source)) {
                plan.addFirst(choicesFor(source));
            }
        }
    }

    /**
     * The very build that a lock names: from any repository that has it, or else from where the lock says.
     *
     * @param ownRepositories whether to ignore where the lock says
     */
    public Arrival find(LockFile.Entry entry, Path folder, boolean ownRepositories) {
        boolean isOffered = ownRepositories || !entry.repository().isEmpty();
        List<Offer> namesakes =
                new ArrayList<>(offers.exist() && isOffered ? offers.anywhere(entry.name()) : List.of());
        if (isOffered
                && !ownRepositories
                && !entry.address().isEmpty()
                && namesakes.stream().noneMatch(offer -> isBuild(offer, entry))) {
            namesakes.addAll(lockedIndexes.computeIfAbsent(
                    entry.address(),
                    address -> RepositoryIndex.read(entry.repository(), Downloads.parse(address), downloads)));
        }
        namesakes.removeIf(offer -> !offer.toString().equalsIgnoreCase(entry.toString()));
        for (Offer offer : namesakes) {
            if (isBuild(offer, entry) || offer.sha256().isEmpty()) {
                return Arrival.of(new Offer(
                        offer.repository(),
                        offer.index(),
                        offer.resource(),
                        offer.symbolicName(),
                        offer.version(),
                        offer.address(),
                        entry.sha256()));
            }
        }
        if (isOffered) {
            throw new CommandException("refused " + entry + ": "
                    + (namesakes.isEmpty()
                            ? ownRepositories
                                    ? "no repository here has it"
                                    : "repository " + entry.repository() + " does not have it"
                            : "repository " + namesakes.get(0).repository()
                                    + " has other content under that version than the lock names"));
        }
        Installer.Candidate jar = fetch(
                        entry.address(), folder, entry.address().startsWith("mvn:") ? "" : entry.sha256())
                .get(0);
        return Arrival.of(new Installer.Candidate(jar.file(), jar.origin(), entry.sha256()));
    }

    /** Downloads it, unless it is at hand. {@code sha256} is a digest that it must have, or empty. */
    public Installer.Candidate jarOf(Arrival arrival, String sha256) {
        Offer offer = arrival.offer();
        if (offer == null) {
            return Objects.requireNonNull(arrival.jar());
        } else if (offer.index().isEmpty()) {
            Path file = Path.of(offer.address());
            return new Installer.Candidate(file, file.toString(), sha256.isEmpty() ? offer.sha256() : sha256);
        }
        return download(offer, sha256);
    }

    @Override
    public void close() {
        scratch.forEach(Folders::delete);
    }

    private static boolean isBuild(Offer offer, LockFile.Entry entry) {
        return offer.sha256().equalsIgnoreCase(entry.sha256());
    }

    private boolean isScript(String source) {
        return source.matches("(?is).*\\.au3")
                && Files.isRegularFile(invocation.workingDirectory().resolve(source));
    }

    /** {@code NAME} and {@code REPOSITORY/NAME} mean a plugin even if a folder is called so, as long as one is on offer. */
    private boolean isName(String source) {
        Matcher parts = NAME.matcher(source);
        if (!parts.matches() || source.endsWith(".jar") || GitSource.isOne(source)) {
            return false;
        } else if (parts.group(1) != null) {
            return offers.isRepository(parts.group(1));
        }
        Path file = invocation.workingDirectory().resolve(parts.group(2));
        return parts.group(3) != null
                || !Files.exists(file)
                || (Files.isDirectory(file)
                        && offers.exist()
                        && !offers.anywhere(source).isEmpty());
    }

    private List<Offer> choicesFor(String source) {
        MatchResult parts = NAME.matcher(source).results().findFirst().orElseThrow();
        Names.requireValid(parts.group(2));
        return choices(parts.group(1), parts.group(2), Versions.range(parts.group(3) == null ? "" : parts.group(3)));
    }

    private List<Offer> choices(@Nullable String repository, String name, VersionRange range) {
        if (offers.anywhere(name).isEmpty()) {
            throw offers.unknown(name);
        }
        List<Offer> all = repository == null ? offers.of(name, "") : offers.in(repository, name);
        if (all.isEmpty()) {
            throw new CommandException((repository == null
                            ? name + " came from repository " + offers.sourceOf(name) + ", which does not offer it now"
                            : "repository " + repository + " has no plugin named " + name)
                    + "; to take another's, run: tappet plugin install "
                    + offers.anywhere(name).get(0).repository() + "/" + name);
        }
        List<Offer> choices = all.stream()
                .filter(offer -> Versions.asksFor(range, offer.version()))
                .toList();
        if (choices.isEmpty()) {
            throw new CommandException("no repository has " + name
                    + (Versions.isAny(range) ? " as a release" : " in the range " + Versions.text(range))
                    + "; they have "
                    + all.stream()
                            .map(offer -> Versions.text(offer.version()))
                            .distinct()
                            .collect(Collectors.joining(", ")));
        }
        return choices;
    }

    private void addWishesOf(String script, Plan plan) {
        List<Dependency> wishes = ScriptWishes.of(
                invocation.workingDirectory().resolve(script),
                RunOptions.settings(invocation, invocation.in(), List.of(), false)
                        .includePath());
        for (Dependency wish : wishes) {
            if (!wish.plugin().isEmpty()
                    && plan.versionsOf(Names.key(wish.plugin())).stream()
                            .noneMatch(each -> wish.isMetBy(each.resource()))) {
                plan.addFirst(choices(null, wish.plugin(), wish.range()));
            }
        }
        for (Dependency wish : wishes) {
            if (wish.plugin().isEmpty() && !plan.addInclude(wish.include(), script, "")) {
                throw new CommandException(script + " needs " + wish + ", which is neither here nor in one repository");
            }
        }
    }

    /** The source's jar, and then any other plugins that come with it. */
    private List<Installer.Candidate> fetch(String source, Path base, String sha256) {
        if (GitSource.isOne(source)) {
            GitSource git = GitSource.of(source);
            Path folder = newFolder();
            return List.of(pack(folder, git.checkOut(folder, invocation), git.name(), git.version(), sha256));
        } else if (source.matches("(?is)(\\w+://|file:).*")) {
            return List.of(fromAddress(Downloads.parse(source), sha256));
        }
        Matcher coordinates = MavenArtifact.COORDINATES.matcher(source);
        if (coordinates.matches()) {
            return fromMaven(coordinates.group(1), sha256);
        }
        Path file = base.resolve(source).normalize();
        return List.of(
                Files.isDirectory(file)
                        ? pack(file, file.toString(), String.valueOf(file.getFileName()), "", sha256)
                        : fromAddress(file.toUri(), sha256));
    }

    /** If the jar needs more than is here, its POM is followed: plugins are installed beside it, and libraries into it. */
    private List<Installer.Candidate> fromMaven(String coordinates, String sha256) {
        Installer.Candidate jar = new Installer.Candidate(
                MavenArtifact.fetch(coordinates, newFolder(), invocation), "mvn:" + coordinates, sha256);
        Resource resource = Arrival.of(jar).resource();
        List<Resource> present = new ArrayList<>(plugins.resources(plugins.catalog()));
        present.add(resource);
        if (resource.getRequirements(null).stream()
                .allMatch(need -> !Requirements.isMandatory(need) || Requirements.isMetByAny(need, present))) {
            return List.of(jar);
        }
        List<Installer.Candidate> jars = new ArrayList<>(List.of(jar));
        List<Path> libraries = new ArrayList<>();
        for (Path dependency : MavenArtifact.dependenciesOf(coordinates, newFolder(), invocation)) {
            String name = String.valueOf(dependency.getFileName());
            if (isPlugin(dependency)) {
                jars.add(new Installer.Candidate(dependency, name + " of mvn:" + coordinates, ""));
            } else if (!name.matches("(dev\\.tappet\\.runtime|org\\.osgi)\\..*")) {
                libraries.add(dependency);
            }
        }
        for (int i = 0; i < jars.size() && !libraries.isEmpty(); i++) {
            Path whole = Embedding.of(jars.get(i).file(), libraries, newFolder().resolve("whole.jar"));
            jars.set(i, new Installer.Candidate(whole, jars.get(i).origin(), ""));
        }
        return jars;
    }

    private static boolean isPlugin(Path jar) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return BundleManifest.read(zip).header(Constants.PROVIDE_CAPABILITY).contains("tappet.");
        } catch (IOException e) {
            // It is no bundle.
            return false;
        }
    }

    /** The name and the version count only if the folder has no manifest that gives them. */
    private Installer.Candidate pack(Path folder, String origin, String name, String version, String sha256) {
        PackManifest manifest = PackManifest.in(folder)
                .otherwise("name", name.replaceAll("[^\\w.-]+|\\.{2,}", "-").replaceAll("^[.-]+|\\.$", ""))
                .otherwise("version", version.isEmpty() ? "0.0.0" : version);
        Path jar = newFolder().resolve("packed.jar");
        new Packer(plugins, folder, manifest)
                .pack(jar, warning -> invocation.err().println("tappet: warning: " + warning));
        return new Installer.Candidate(jar, origin, sha256);
    }

    private Installer.Candidate download(Offer offer, String sha256) {
        if (!SHA256.matcher(offer.sha256()).matches()) {
            throw new CommandException(
                    "refused " + offer + ": repository " + offer.repository() + " gives no SHA-256 for it");
        }
        Installer.Candidate jar = fromAddress(offer.address(), sha256.isEmpty() ? offer.sha256() : sha256);
        BundleManifest manifest = jar.check().manifest();
        if (!manifest.symbolicName().equals(offer.symbolicName())
                || !manifest.version().equals(offer.version())) {
            throw new CommandException("refused " + jar.origin() + ": the index calls it " + offer + ", but it is "
                    + manifest.symbolicName() + " " + manifest.version());
        }
        return jar;
    }

    private Installer.Candidate fromAddress(URI address, String sha256) {
        String expected = sha256.isEmpty() ? publishedDigest(address) : sha256;
        if (!Downloads.isRemote(address)) {
            return new Installer.Candidate(Path.of(address), Path.of(address).toString(), expected);
        }
        Path file = newFolder().resolve("download.jar");
        String actual = downloads.save(address, file, invocation.err());
        if (expected.isEmpty()) {
            throw new CommandException("refused " + address
                    + ": there is no .sha256 file beside it to verify it by. If its publisher confirms this digest, add: --sha256 "
                    + actual);
        }
        return new Installer.Candidate(file, address.toString(), expected);
    }

    /** The digest in the file beside a jar, or empty if there is no such file. */
    private String publishedDigest(URI jar) {
        URI address = URI.create(jar.toString().replaceFirst("(\\?.*)?(#.*)?$", ".sha256$1"));
        try {
            Matcher digest = SHA256.matcher(TextEncoding.read(
                    downloads.read(address, LARGEST_DIGEST_FILE).bytes()));
            if (!digest.find()) {
                throw new IOException("it holds no SHA-256");
            }
            return digest.group();
        } catch (NoSuchFileException | Downloads.ForbiddenException e) {
            return "";
        } catch (IOException e) {
            throw Problems.cannot("read " + address, e);
        }
    }

    private Path newFolder() {
        try {
            Path folder = Files.createTempDirectory("tappet-download-");
            scratch.add(folder);
            return folder;
        } catch (IOException e) {
            throw Problems.cannot("make a folder for downloads", e);
        }
    }
}
