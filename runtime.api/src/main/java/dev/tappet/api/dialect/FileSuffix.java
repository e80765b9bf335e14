package dev.tappet.api.dialect;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.annotation.bundle.Attribute;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Says which files a {@link Dialect} component reads, both in its service properties and in its bundle's manifest. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@ComponentPropertyType
@Capability(namespace = FileSuffix.NAMESPACE)
public @interface FileSuffix {
    /** The capability's namespace, and its attribute that holds the suffix. */
    String NAMESPACE = "tappet.dialect";

    /** How their names end, in any case. Of two suffixes that fit a name, the longer wins. */
    @Attribute(NAMESPACE)
    String suffix();
}
