/** A job as a workflow of Temporal, and what clients ask its server. */
@NullMarked
package dev.tappet.plugin.jobs.temporal;

import org.jspecify.annotations.NullMarked;
