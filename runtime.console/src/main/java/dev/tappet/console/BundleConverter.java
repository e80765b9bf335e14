package dev.tappet.console;

import dev.tappet.core.plugins.Names;
import java.util.Comparator;
import java.util.stream.Stream;
import org.apache.felix.service.command.Converter;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Lets Felix's commands take a bundle by its number or its name, which Gogo leaves to the shell. */
@Component(property = Converter.CONVERTER_CLASSES + "=org.osgi.framework.Bundle")
public final class BundleConverter implements Converter {
    private final BundleContext context;

    @Activate
    public BundleConverter(BundleContext context) {
        this.context = context;
    }

    @Override
    public @Nullable Object convert(Class<?> type, Object value) {
        if (type != Bundle.class) {
            return null;
        }
        String text = value.toString();
        return Stream.of(context.getBundles())
                .filter(bundle -> text.equals(String.valueOf(bundle.getBundleId()))
                        || Names.key(text).equals(Names.key(String.valueOf(bundle.getSymbolicName()))))
                .max(Comparator.comparing(Bundle::getVersion))
                .orElse(null);
    }

    @Override
    public @Nullable CharSequence format(Object value, int level, Converter others) {
        return null;
    }
}
