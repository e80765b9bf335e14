package dev.tappet.api.command;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.annotation.bundle.Attribute;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Names a {@link Command} component, both in its service properties and in its bundle's manifest. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@ComponentPropertyType
@Capability(namespace = Subcommand.NAMESPACE)
public @interface Subcommand {
    /** The capability's namespace, and its attribute that holds the name. */
    String NAMESPACE = "tappet.command";

    /** The word after {@code tappet}. */
    @Attribute(NAMESPACE)
    String name();

    /** One sentence for {@code tappet --help}. */
    @Attribute
    String summary();
}
