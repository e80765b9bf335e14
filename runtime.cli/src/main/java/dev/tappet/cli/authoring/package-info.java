/** Makes plugin projects, and packs AutoIt source into bundles. */
@NullMarked
package dev.tappet.cli.authoring;

import org.jspecify.annotations.NullMarked;
