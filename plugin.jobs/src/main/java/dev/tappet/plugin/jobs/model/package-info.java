/** What a job is, and how it ended. These are stored in Temporal as JSON, so a field is never renamed. */
@NullMarked
package dev.tappet.plugin.jobs.model;

import org.jspecify.annotations.NullMarked;
