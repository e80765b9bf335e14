package dev.tappet.plugin.doc.model;

import java.util.List;

/**
 * One page: a function, a macro, a keyword or the like.
 *
 * @param library the file, folder or plugin under which the index lists it
 * @param description its first sentence stands alone in listings
 * @param hasMarkup whether its text may hold tags
 */
public record Topic(String name, String library, String description, List<Section> sections, boolean hasMarkup) {}
