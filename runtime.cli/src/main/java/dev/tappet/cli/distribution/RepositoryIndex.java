package dev.tappet.cli.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.io.AtomicFile;
import dev.tappet.core.home.Problems;
import dev.tappet.core.plugins.BundleManifest;
import dev.tappet.core.plugins.JarCheck;
import dev.tappet.core.plugins.Names;
import dev.tappet.core.plugins.Requirements;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipFile;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.felix.utils.repository.StaxParser;
import org.apache.felix.utils.resource.CapabilityImpl;
import org.apache.felix.utils.resource.RequirementImpl;
import org.apache.felix.utils.resource.ResourceImpl;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Version;
import org.osgi.framework.namespace.IdentityNamespace;
import org.osgi.resource.Capability;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;

/** Reads and writes indexes in the XML of the OSGi Repository specification. */
public final class RepositoryIndex {
    /** The name of the index within a published folder. */
    public static final String FILE_NAME = "index.xml";

    private static final int LARGEST = 64 << 20;
    private static final int MOST_INDEXES = 32;

    private RepositoryIndex() {}

    /**
     * Indexes every jar in a folder and below, by relative address, and returns how many there are.
     *
     * @param warnings is told of each version whose content is not what was published before
     */
    public static int write(Path folder, Consumer<String> warnings) {
        StaxParser.XmlRepository index = new StaxParser.XmlRepository();
        index.name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        index.increment = System.currentTimeMillis();
        try {
            Path root = folder.toRealPath();
            List<Offer> offers = published(root);
            for (Path jar : jarsIn(root)) {
                Resource resource = describe(jar, root.toUri().relativize(jar.toUri()));
                index.resources.add(resource);
                addOffer("", root.toUri(), root.toUri(), resource, offers);
            }
            Map<String, String> digests = new HashMap<>();
            offers.stream()
                    .filter(offer -> !digests.computeIfAbsent(offer.toString(), key -> offer.sha256())
                            .equals(offer.sha256()))
                    .forEach(offer ->
                            warnings.accept("the content of " + offer + " has changed since it was published, so"
                                    + " every lock that names it will refuse it; give the new content a new version"));
            StringWriter xml = new StringWriter();
            StaxParser.write(index, xml);
            AtomicFile.write(root.resolve(FILE_NAME), stream -> stream.write((xml + "\n").getBytes(UTF_8)));
            return index.resources.size();
        } catch (IOException | UncheckedIOException | XMLStreamException e) {
            throw Problems.cannot("index " + folder, e);
        }
    }

    /** The jar of a version in a folder or below, or {@code null}. */
    static @Nullable Path find(Path folder, String symbolicName, Version version) throws IOException {
        for (Path jar : jarsIn(folder)) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                BundleManifest manifest = BundleManifest.read(zip);
                if (manifest.symbolicName().equals(symbolicName)
                        && manifest.version().equals(version)) {
                    return jar;
                }
            } catch (IOException e) {
                throw Problems.cannot("index " + jar, e);
            }
        }
        return null;
    }

    /** The bundles in an index and in those that it refers to. */
    static List<Offer> read(String repository, URI address, Downloads downloads) {
        List<Offer> offers = new ArrayList<>();
        List<URI> indexes = new ArrayList<>(List.of(address));
        try {
            for (int i = 0; i < indexes.size(); i++) {
                Downloads.Content content = downloads.read(indexes.get(i), LARGEST);
                URI current = content.address();
                StaxParser.XmlRepository index = parse(content.bytes());
                for (Resource resource : index.resources) {
                    addOffer(repository, address, current, resource, offers);
                }
                index.referrals.stream()
                        .map(referral -> locate(current, referral.url))
                        .filter(next -> !indexes.contains(next))
                        .forEach(indexes::add);
                if (indexes.size() > MOST_INDEXES) {
                    throw new IOException("it refers to more than " + MOST_INDEXES + " indexes");
                }
            }
            return offers;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw Problems.cannot("read repository " + repository + " at " + address, e);
        }
    }

    private static List<Path> jarsIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new IOException("it is not a folder");
        }
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        }
    }

    /** What the folder's present index has. A damaged one is about to be replaced, and has nothing. */
    private static List<Offer> published(Path folder) {
        try {
            return read("", folder.resolve(FILE_NAME).toUri(), new Downloads(address -> null));
        } catch (CommandException e) {
            return new ArrayList<>();
        }
    }

    private static Resource describe(Path jar, URI address) throws IOException {
        try (InputStream in = Files.newInputStream(jar)) {
            String sha256 = JarCheck.copy(in, OutputStream.nullOutputStream());
            BundleManifest manifest = JarCheck.of(jar).manifest();
            ResourceImpl resource = new ResourceImpl();
            for (Capability capability : manifest.resource().getCapabilities(null)) {
                Map<String, Object> attributes = new TreeMap<>(capability.getAttributes());
                if (capability.getNamespace().equals(IdentityNamespace.IDENTITY_NAMESPACE)) {
                    attributes.put(IdentityNamespace.CAPABILITY_DESCRIPTION_ATTRIBUTE, manifest.description());
                }
                resource.addCapability(new CapabilityImpl(
                        resource, capability.getNamespace(), capability.getDirectives(), attributes));
            }
            Map<String, Object> content = new TreeMap<>(Map.of(
                    Offer.CONTENT,
                    sha256,
                    "url",
                    address.toASCIIString(),
                    "size",
                    Files.size(jar),
                    "mime",
                    "application/vnd.osgi.bundle"));
            resource.addCapability(new CapabilityImpl(resource, Offer.CONTENT, Map.of(), content));
            for (Requirement requirement : manifest.resource().getRequirements(null)) {
                resource.addRequirement(new RequirementImpl(
                        resource,
                        requirement.getNamespace(),
                        requirement.getDirectives(),
                        new TreeMap<>(requirement.getAttributes())));
            }
            return resource;
        } catch (CommandException e) {
            throw Problems.cannot("index " + jar, e);
        }
    }

    private static StaxParser.XmlRepository parse(byte[] content) throws IOException, XMLStreamException {
        byte[] xml = content;
        if (content.length > 1
                && (Byte.toUnsignedInt(content[0]) | Byte.toUnsignedInt(content[1]) << 8)
                        == GZIPInputStream.GZIP_MAGIC) {
            try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(content))) {
                xml = Downloads.readAtMost(in, LARGEST);
            }
        }
        requireIndex(xml);
        return StaxParser.parse(new ByteArrayInputStream(xml));
    }

    /** Reads as far as the root with a parser that fetches nothing, which Felix's cannot be told to be. */
    private static void requireIndex(byte[] xml) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        XMLStreamReader reader = factory.createXMLStreamReader(new ByteArrayInputStream(xml));
        try {
            reader.nextTag();
            reader.require(XMLStreamConstants.START_ELEMENT, null, StaxParser.REPOSITORY);
        } catch (XMLStreamException e) {
            throw new IOException("it is not an OSGi repository index", e);
        }
        String format = reader.getNamespaceURI();
        if (format != null && !format.startsWith(StaxParser.REPOSITORY_NAMESPACE.replace("1.0.0", "1."))) {
            throw new IOException("it is in the format " + format + ", which this Tappet does not read");
        }
    }

    private static void addOffer(String repository, URI root, URI index, Resource resource, List<Offer> offers) {
        List<Capability> identity = resource.getCapabilities(IdentityNamespace.IDENTITY_NAMESPACE);
        List<Capability> content = resource.getCapabilities(Offer.CONTENT);
        if (!identity.isEmpty() && !content.isEmpty()) {
            String name = Requirements.text(identity.get(0), IdentityNamespace.IDENTITY_NAMESPACE);
            Names.requireValid(name);
            Version version = Version.parseVersion(
                    Requirements.text(identity.get(0), IdentityNamespace.CAPABILITY_VERSION_ATTRIBUTE));
            URI address = locate(index, Requirements.text(content.get(0), "url"));
            offers.add(new Offer(
                    repository,
                    root.toString(),
                    resource,
                    name,
                    version,
                    address,
                    Requirements.text(content.get(0), Offer.CONTENT)));
        }
    }

    private static URI locate(URI index, String reference) {
        URI address =
                Downloads.parse(index.resolve(reference.replace(" ", "%20")).toString());
        if (Downloads.isRemote(index) && !Downloads.isRemote(address)) {
            throw new CommandException("it points to " + address + ", a file on this computer");
        }
        return address;
    }
}
