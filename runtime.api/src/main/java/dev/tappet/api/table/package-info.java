/** Functions that wrap one DLL call or one window message, each declared by one row of a table. */
@Export
@Version("1.0.0")
@NullMarked
package dev.tappet.api.table;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
