/** Creates objects, hands their errors to the script, and provides the Scripting classes. */
@NullMarked
package dev.tappet.plugin.objects;

import org.jspecify.annotations.NullMarked;
