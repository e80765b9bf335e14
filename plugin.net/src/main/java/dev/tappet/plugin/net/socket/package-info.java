/** TCP, UDP, names and Ping. */
@NullMarked
package dev.tappet.plugin.net.socket;

import org.jspecify.annotations.NullMarked;
