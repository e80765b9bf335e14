/** Objects in the manner of COM automation, for the classes that {@code ObjCreate} makes; and structs. */
@Export
@Version("1.1.0")
@NullMarked
package dev.tappet.api.object;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
