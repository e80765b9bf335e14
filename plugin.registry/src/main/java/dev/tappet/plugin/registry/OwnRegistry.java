package dev.tappet.plugin.registry;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.system.RegistryService;
import dev.tappet.api.system.RegistryService.OpenKey;
import dev.tappet.api.system.RegistryService.Root;
import dev.tappet.api.system.RegistryService.Use;
import dev.tappet.api.system.RegistryService.Value;
import dev.tappet.api.system.SystemException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The registry where there is no Windows: the stored keys, over those that every Windows has. */
final class OwnRegistry implements RegistryService {
    static final int KEY_DELETED = 1018;
    static final int NO_MORE_ITEMS = 259;

    private static final int NO_NETWORK_PATH = 53;
    private static final int LONGEST_KEY_NAME = 255;
    private static final int LONGEST_VALUE_NAME = 16_383;
    private static final int DEEPEST = 512;
    private static final String CLASSES = "HKEY_CLASSES_ROOT";
    private static final String CONFIG = "HKEY_CURRENT_CONFIG";

    private final Store store;
    private final @Nullable ScriptContext context;
    private final Consumer<String> warnings;

    OwnRegistry(Store store, ScriptContext context) {
        this.store = store;
        this.context = context;
        this.warnings = context::warnOnce;
    }

    /** For a command, which sees only what is stored, and no facts of the machine. */
    OwnRegistry(Store store, Consumer<String> warnings) {
        this.store = store;
        this.context = null;
        this.warnings = warnings;
    }

    @Override
    public Key connect(String computer, Root root) throws SystemException {
        if (!computer.isEmpty() && !(context != null && MachineKeys.isThisComputer(context, computer))) {
            warnings.accept("another computer's registry can be reached only from Windows");
            throw new SystemException(NO_NETWORK_PATH, "cannot reach " + computer);
        }
        return new Key("HKEY_" + root);
    }

    /** Makes all of the changes or none. */
    void apply(List<Change> changes) throws SystemException {
        List<Change> placed = new ArrayList<>();
        for (Change change : changes) {
            Key key = new Key(change.key());
            List<String> places = key.places();
            String place = places.stream().filter(this::exists).findFirst().orElse(places.get(places.size() - 1));
            check(change.at(place));
            placed.add(change.at(place));
        }
        try {
            store.write(placed);
        } catch (SystemException e) {
            if (context != null) {
                warnings.accept(e.getMessage());
            }
            throw e;
        }
        placed.stream()
                .flatMap(change -> Effects.missed(change).stream())
                .distinct()
                .forEach(warnings);
    }

    void flush() throws SystemException {
        store.flush();
    }

    private static void check(Change change) throws SystemException {
        List<String> names = KeyName.split(change.key());
        if (names.size() > DEEPEST
                || names.stream().anyMatch(name -> name.length() > LONGEST_KEY_NAME)
                || change.name().length() > LONGEST_VALUE_NAME) {
            throw new SystemException(
                    SystemException.INVALID_PARAMETER,
                    "a key's name has at most 255 characters and 512 levels, and a value's name 16,383 characters");
        } else if (change.kind() == Change.Kind.DELETE_KEY && MachineKeys.has(change.key())) {
            throw new SystemException(SystemException.ACCESS_DENIED, change.key() + " cannot be deleted");
        }
    }

    private boolean exists(String place) {
        return MachineKeys.has(place) || store.read(root -> root.find(place) != null);
    }

    /** An open key is only a name, so there is nothing to close. */
    final class Key implements OpenKey {
        private final String name;

        private Key(String name) {
            this.name = name;
        }

        String name() {
            return name;
        }

        boolean exists() {
            return places().stream().anyMatch(OwnRegistry.this::exists);
        }

        /** The key at a path within this one, which need not exist. */
        Key within(String path) {
            return new Key(KeyName.join(name, path));
        }

        @Override
        public Key open(String path, Use use) throws SystemException {
            Key key = within(path);
            if (!key.exists()) {
                if (use != Use.CREATE) {
                    throw missing(key.name);
                }
                apply(List.of(Change.createKey(key.name)));
            }
            return key;
        }

        @Override
        public Value value(String valueName) throws SystemException {
            return find(valueName).orElseThrow(() -> missing("the value " + valueName));
        }

        Optional<Value> find(String valueName) {
            for (String place : places()) {
                Value value = stored(place, node -> node.value(valueName));
                value = value == null && context != null
                        ? MachineKeys.at(context, place).value(valueName)
                        : value;
                if (value != null) {
                    return Optional.of(value);
                }
            }
            return Optional.empty();
        }

        /** The changes that would make a copy of it under another name. Keys that were never written are left out. */
        List<Change> content(String copy) {
            List<Change> changes = new ArrayList<>(List.of(Change.createKey(copy)));
            valueNames()
                    .forEach(each -> find(each).ifPresent(value -> changes.add(Change.setValue(copy, each, value))));
            keyNames().stream()
                    .filter(each -> within(each).written() != 0)
                    .forEach(each -> changes.addAll(within(each).content(copy + "\\" + each)));
            return changes;
        }

        /** The user's own keys have a number that stands for no account. */
        String kernelName() {
            return places().get(places().size() - 1)
                    .replaceFirst("^HKEY_CURRENT_USER", "HKEY_USERS\\\\S-1-5-21-0-0-0-1000")
                    .replaceFirst("^HKEY_(?:LOCAL_(MACHINE)|(USER)S)", "\\\\REGISTRY\\\\$1$2");
        }

        @Override
        public void setValue(String valueName, Value value) throws SystemException {
            apply(List.of(Change.setValue(name, valueName, value)));
        }

        @Override
        public void deleteValue(String valueName) throws SystemException {
            value(valueName);
            for (String place : places()) {
                if (stored(place, node -> node.value(valueName)) != null) {
                    apply(List.of(Change.deleteValue(place, valueName)));
                    return;
                }
            }
            throw new SystemException(SystemException.ACCESS_DENIED, valueName + " is a fact of this machine");
        }

        @Override
        public void deleteTree(String path) throws SystemException {
            apply(List.of(Change.deleteKey(open(path, Use.CHANGE).name)));
        }

        @Override
        public String keyName(int index) throws SystemException {
            return item(keyNames(), index);
        }

        @Override
        public String valueName(int index) throws SystemException {
            return item(valueNames(), index);
        }

        List<String> keyNames() {
            return merged(Node::keyNames, MachineKeys::keysIn, new TreeMap<>());
        }

        List<String> valueNames() {
            return merged(
                    Node::valueNames,
                    place -> context == null
                            ? List.of()
                            : MachineKeys.at(context, place).valueNames(),
                    new LinkedHashMap<>());
        }

        /** When it last changed, in milliseconds since 1970, or 0 if it never has. */
        long written() {
            return places().stream()
                    .mapToLong(place -> Objects.requireNonNullElse(stored(place, Node::written), 0L))
                    .max()
                    .orElse(0);
        }

        @Override
        public void close() {}

        /** Where it is kept. The classes of the user lie over those of the machine. */
        private List<String> places() {
            if (name.startsWith(CLASSES)) {
                String path = "\\Software\\Classes" + name.substring(CLASSES.length());
                return List.of("HKEY_CURRENT_USER" + path, "HKEY_LOCAL_MACHINE" + path);
            }
            return List.of(name.startsWith(CONFIG) ? MachineKeys.PROFILE + name.substring(CONFIG.length()) : name);
        }

        private List<String> merged(
                Function<Node, List<String>> ofStore,
                Function<String, List<String>> ofMachine,
                Map<String, String> byFoldedName) {
            List<List<String>> parts = new ArrayList<>();
            for (String place : places()) {
                parts.add(ofMachine.apply(place));
                parts.add(Objects.requireNonNullElse(stored(place, ofStore), List.of()));
            }
            parts.removeIf(List::isEmpty);
            if (parts.size() == 1) {
                return parts.get(0);
            }
            parts.forEach(part -> part.forEach(each -> byFoldedName.putIfAbsent(Node.folded(each), each)));
            return List.copyOf(byFoldedName.values());
        }
    }

    private <T> @Nullable T stored(String place, Function<Node, @Nullable T> question) {
        return store.read(root -> Optional.ofNullable(root.find(place)).map(question))
                .orElse(null);
    }

    private static String item(List<String> names, int index) throws SystemException {
        if (index < 0 || index >= names.size()) {
            throw new SystemException(NO_MORE_ITEMS, "there are no more");
        }
        return names.get(index);
    }

    private static SystemException missing(String what) {
        return new SystemException(SystemException.NOT_FOUND, what + " does not exist");
    }
}
