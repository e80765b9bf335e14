/** What the networking functions share. */
@NullMarked
package dev.tappet.plugin.net;

import org.jspecify.annotations.NullMarked;
