package dev.tappet.cli.distribution;

import dev.tappet.api.command.CommandException;
import dev.tappet.core.plugins.Requirements;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.resource.Capability;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;
import org.osgi.resource.Wiring;
import org.osgi.service.resolver.HostedCapability;
import org.osgi.service.resolver.ResolutionException;
import org.osgi.service.resolver.ResolveContext;
import org.osgi.service.resolver.Resolver;

/** Asks the framework's resolver which offered bundles a plugin needs beside those that are already here. */
final class Dependencies extends ResolveContext {
    private final Resource root;
    private final List<Resource> candidates = new ArrayList<>();
    private final Set<Resource> local = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<String, List<Capability>> providers = new HashMap<>();
    private final Map<Resource, Wiring> wirings = new HashMap<>();

    private Dependencies(Resource root, List<Resource> present, List<Offer> offers) {
        this.root = root;
        // The order is the order of preference.
        candidates.add(root);
        candidates.addAll(present);
        offers.stream()
                .map(Offer::resource)
                .filter(resource -> !resource.equals(root))
                .forEach(candidates::add);
        local.addAll(present);
        for (Resource resource : present) {
            if (resource instanceof BundleRevision revision && revision.getWiring() != null) {
                wirings.put(revision, revision.getWiring());
            }
        }
    }

    /**
     * The offers to install along with {@code root}.
     *
     * @throws CommandException with the cause alone
     */
    static List<Offer> of(Resource root, List<Resource> present, List<Offer> offers, Resolver resolver) {
        Dependencies context = new Dependencies(root, present, offers);
        try {
            Set<Resource> chosen = resolver.resolve(context).keySet();
            return offers.stream()
                    .filter(offer -> !offer.resource().equals(root) && chosen.contains(offer.resource()))
                    .toList();
        } catch (ResolutionException e) {
            throw new CommandException(context.explain(e), e);
        }
    }

    @Override
    public Collection<Resource> getMandatoryResources() {
        return List.of(root);
    }

    @Override
    public List<Capability> findProviders(Requirement requirement) {
        // Many versions of a bundle have the same requirements, so each is answered once.
        return new ArrayList<>(providers.computeIfAbsent(
                requirement.getNamespace() + requirement.getDirectives(), unused -> search(requirement)));
    }

    private List<Capability> search(Requirement requirement) {
        Predicate<Capability> meets = Requirements.matcherOf(requirement);
        return candidates.stream()
                // Nothing is downloaded for what a bundle can do without.
                .filter(resource -> Requirements.isMandatory(requirement) || local.contains(resource))
                .flatMap(resource -> resource.getCapabilities(requirement.getNamespace()).stream())
                .filter(meets)
                .toList();
    }

    @Override
    public int insertHostedCapability(List<Capability> capabilities, HostedCapability hosted) {
        capabilities.add(hosted);
        return capabilities.size() - 1;
    }

    /** A service counts only if someone declares it, since a bundle may also register one unannounced. */
    @Override
    public boolean isEffective(Requirement requirement) {
        return Requirements.isWired(requirement)
                || (Requirements.isServiceReference(requirement)
                        && Requirements.isMandatory(requirement)
                        && !findProviders(requirement).isEmpty());
    }

    @Override
    public Map<Resource, Wiring> getWirings() {
        return wirings;
    }

    private String explain(ResolutionException failure) {
        Deque<Requirement> suspects = new ArrayDeque<>(failure.getUnresolvedRequirements());
        Set<Resource> seen = new HashSet<>(wirings.keySet());
        for (Requirement need = suspects.poll(); need != null; need = suspects.poll()) {
            List<Capability> providers = findProviders(need);
            if (providers.isEmpty()) {
                return "it needs " + Requirements.describe(need) + ", which is neither here nor in a repository";
            }
            providers.stream()
                    .map(Capability::getResource)
                    .filter(seen::add)
                    .flatMap(provider -> provider.getRequirements(null).stream())
                    .filter(further -> isEffective(further) && Requirements.isMandatory(further))
                    .forEach(suspects::add);
        }
        return "what it needs cannot be had together: " + failure.getMessage();
    }
}
