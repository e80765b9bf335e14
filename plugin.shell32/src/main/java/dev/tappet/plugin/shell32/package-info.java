/** Paths, addresses and folders by the functions of Windows, on other systems. */
@NullMarked
package dev.tappet.plugin.shell32;

import org.jspecify.annotations.NullMarked;
