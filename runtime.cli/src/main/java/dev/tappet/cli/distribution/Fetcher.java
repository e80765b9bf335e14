package dev.tappet.cli.distribution;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.core.command.UsageException;
import dev.tappet.core.home.Problems;
import dev.tappet.core.plugins.BundleManifest;
import dev.tappet.core.plugins.Catalog;
import dev.tappet.core.plugins.Installer;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.VersionRange;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;
import org.osgi.service.resolver.Resolver;

/** Turns what the user names into local jars with their expected digests. Closing it deletes what it downloaded. */
public final class Fetcher implements AutoCloseable {
    private static final Pattern SHA256 = Pattern.compile("\\b\\p{XDigit}{64}\\b");
    private static final int LARGEST_DIGEST_FILE = 4096;

    private final Plugins plugins;
    private final Resolver resolver;
    private final Invocation invocation;
    private final Repositories repositories;
    private final List<Path> scratch = new ArrayList<>();
    private @Nullable List<Offer> offers;

    public Fetcher(Plugins plugins, Resolver resolver, Invocation invocation) {
        this.plugins = plugins;
        this.resolver = resolver;
        this.invocation = invocation;
        this.repositories = new Repositories(plugins.home());
    }

    /**
     * The jars for files, addresses, Maven coordinates and names, then whatever they need from the repositories.
     *
     * @param sha256 the digest that the one source must have, or empty
     */
    public List<Installer.Candidate> fetch(List<String> sources, String sha256) {
        if (!sha256.isEmpty() && (sources.size() > 1 || !SHA256.matcher(sha256).matches())) {
            throw new UsageException("--sha256 takes 64 hexadecimal digits, and goes with one source");
        }
        Map<Installer.Candidate, Resource> wanted = new LinkedHashMap<>();
        for (String source : sources) {
            Installer.Candidate jar = fetchOne(source, sha256);
            wanted.put(jar, jar.check().manifest().resource());
        }
        List<Installer.Candidate> jars = new ArrayList<>(wanted.keySet());
        if (!repositories.list().isEmpty()) {
            List<Resource> present = new ArrayList<>(plugins.resources(plugins.catalog()));
            present.addAll(wanted.values());
            wanted.forEach((jar, resource) -> bring(jar.origin(), resource, present, jars));
        }
        return jars;
    }

    /** The versions that the repositories have of a plugin, highest first. */
    public List<Offer> offersOf(String name) {
        return offers().stream()
                .filter(offer -> Names.key(offer.symbolicName()).equals(Names.key(name)))
                .toList();
    }

    /** Every bundle of the repositories, highest version first. */
    public List<Offer> offers() {
        if (offers == null) {
            if (repositories.list().isEmpty()) {
                throw new CommandException("there is no repository to look in; add one with: tappet repo add NAME URL");
            }
            offers = repositories.offers(invocation.err());
        }
        return offers;
    }

    /** The first of these offers that can work here, or else the reason why the very first cannot. */
    public Offer firstThatResolves(List<Offer> choices) {
        List<Resource> present = plugins.resources(plugins.catalog());
        List<CommandException> failures = new ArrayList<>();
        for (Offer offer : choices) {
            try {
                Installer.refusing(
                        offer.toString(), () -> Dependencies.of(offer.resource(), present, offers(), resolver));
                failures.forEach(failure -> invocation.err().println("tappet: warning: " + failure.getMessage()));
                return offer;
            } catch (CommandException e) {
                failures.add(e);
            }
        }
        throw failures.get(0);
    }

    @Override
    public void close() {
        scratch.forEach(Folders::delete);
    }

    /** Downloads what a bundle cannot start without, and then what its functions need as far as that can be had. */
    private void bring(String origin, Resource resource, List<Resource> present, List<Installer.Candidate> jars) {
        List<Resource> arrivals = new ArrayList<>(List.of(resource));
        for (Offer needed : Installer.refusing(origin, () -> needs(resource, present))) {
            arrivals.add(needed.resource());
            present.add(needed.resource());
            jars.add(download(needed, ""));
        }
        for (Resource arrival : arrivals) {
            for (Requirement need : arrival.getRequirements(null)) {
                Offer provider = isLacking(need, present) ? providerOf(need) : null;
                if (provider != null) {
                    present.add(provider.resource());
                    jars.add(download(provider, ""));
                    bring(provider.toString(), provider.resource(), present, jars);
                }
            }
        }
    }

    /** What a stopped or removed plugin has is not sought elsewhere. */
    private boolean isLacking(Requirement need, List<Resource> present) {
        Catalog catalog = plugins.catalog();
        return Requirements.isOnUse(need)
                && Requirements.isMandatory(need)
                && !Requirements.isMetByAny(need, present)
                && Stream.concat(
                                catalog.removed().values().stream(),
                                catalog.keys().stream().flatMap(key -> catalog.versions(key).stream()))
                        .noneMatch(jar -> jar.failure() == null && jar.meets(need));
    }

    private @Nullable Offer providerOf(Requirement need) {
        try {
            List<Offer> choices = offers().stream()
                    .filter(offer -> Requirements.isMetByAny(need, List.of(offer.resource())))
                    .toList();
            return choices.isEmpty() ? null : firstThatResolves(choices);
        } catch (CommandException e) {
            invocation.err().println("tappet: warning: " + e.getMessage());
            return null;
        }
    }

    private List<Offer> needs(Resource resource, List<Resource> present) {
        try {
            // Installing a file that needs nothing more must not depend on the network.
            List<Offer> none = Dependencies.of(resource, present, List.of(), resolver);
            if (resource.getRequirements(Requirements.SERVICE).stream()
                    .filter(need -> Requirements.isMandatory(need) && !Requirements.isOnUse(need))
                    .allMatch(need -> Requirements.isMetByAny(need, present))) {
                return none;
            }
        } catch (CommandException e) {
            // The repositories may have what is missing.
        }
        return Dependencies.of(resource, present, offers(), resolver);
    }

    private Installer.Candidate fetchOne(String source, String sha256) {
        if (source.matches("(?is)(\\w+://|file:).*")) {
            return fromAddress(Downloads.parse(source), sha256);
        }
        Path file = invocation.workingDirectory().resolve(source).normalize();
        Matcher coordinates = MavenArtifact.COORDINATES.matcher(source);
        if (Files.isRegularFile(file) || source.endsWith(".jar") || source.contains("/") || source.contains("\\")) {
            return fromAddress(file.toUri(), sha256);
        }
        if (coordinates.matches()) {
            return new Installer.Candidate(
                    MavenArtifact.fetch(coordinates.group(1), newFolder(), invocation),
                    "mvn:" + coordinates.group(1),
                    sha256);
        }
        return download(find(source), sha256);
    }

    private Offer find(String source) {
        String[] parts = source.split("@", 2);
        Names.requireValid(parts[0]);
        VersionRange range = Versions.range(parts.length > 1 ? parts[1] : "");
        List<Offer> all = offersOf(parts[0]);
        if (all.isEmpty()) {
            throw new CommandException("no repository has a plugin named " + parts[0]
                    + Names.guess(parts[0], offers().stream().map(Offer::name).toList()));
        }
        List<Offer> choices =
                all.stream().filter(offer -> range.includes(offer.version())).toList();
        if (choices.isEmpty()) {
            throw new CommandException("no repository has " + parts[0] + " in the range " + range + "; they have "
                    + all.stream()
                            .map(offer -> offer.version().toString())
                            .distinct()
                            .collect(Collectors.joining(", ")));
        }
        return firstThatResolves(choices);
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
        String actual = Downloads.save(address, file, invocation.err());
        if (expected.isEmpty()) {
            throw new CommandException("refused " + address
                    + ": there is no .sha256 file beside it to verify it by. If its publisher confirms this digest, add: --sha256 "
                    + actual);
        }
        return new Installer.Candidate(file, address.toString(), expected);
    }

    /** The digest in the file beside a jar, or empty if there is no such file. */
    private static String publishedDigest(URI jar) {
        URI address = URI.create(jar.toString().replaceFirst("(\\?.*)?(#.*)?$", ".sha256$1"));
        try {
            Matcher digest = SHA256.matcher(TextEncoding.read(Downloads.read(address, LARGEST_DIGEST_FILE)));
            if (!digest.find()) {
                throw new IOException("it holds no SHA-256");
            }
            return digest.group();
        } catch (NoSuchFileException e) {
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
