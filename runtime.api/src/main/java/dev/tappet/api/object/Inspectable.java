package dev.tappet.api.object;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** An object whose properties a debugger can list. */
@ConsumerType
public interface Inspectable {
    /** The members that take no arguments, and that can be read without changing anything. */
    List<String> properties();
}
